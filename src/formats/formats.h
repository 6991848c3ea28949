/* The output formats that hold results alone. For SLHA, see formats/merge.h. */
#ifndef FORMATS_FORMATS_H
#define FORMATS_FORMATS_H

#include "point/point.h"

void csv_write_header(text *out, const point_label *label);
void csv_write(text *out, const point *p);
void json_write(text *out, const point *p);
void wcxf_write(text *out, const point *p);
void report_write(text *out, const point *p);

#endif
