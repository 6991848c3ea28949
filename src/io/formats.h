/* The output formats that hold results alone. For SLHA, see io/merge.h. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/point.h"

void csv_write_header(text *out, const point_label *label);
void csv_write(text *out, const point *p);
void json_write(text *out, const point *p);
void wcxf_write(text *out, const point *p);
void report_write(text *out, const point *p);

#endif
