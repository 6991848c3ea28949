/* The output formats. */
#ifndef FORMATS_FORMATS_H
#define FORMATS_FORMATS_H

#include "point/point.h"
#include "slha/document.h"

typedef enum { FORMAT_SLHA, FORMAT_CSV, FORMAT_JSON, FORMAT_WCXF, FORMAT_REPORT } output_format;

/* In any letter case. False for an unknown name. */
bool format_named(const char *name, output_format *format);

/* Appends a point. The document is the one that it came from. */
void format_write(text *out, output_format format, const slha_document *document, const point *p);

void csv_write_header(text *out, const point_label *label);

/* The formats that hold results alone. For SLHA, see formats/merge.h. */
void csv_write(text *out, const point *p);
void json_write(text *out, const point *p);
void wcxf_write(text *out, const point *p);
void report_write(text *out, const point *p);

#endif
