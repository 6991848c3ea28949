/* Evaluates points: document and settings -> model -> coefficients -> rate. */
#ifndef POINT_EVALUATE_H
#define POINT_EVALUATE_H

#include "point/point.h"
#include "slha/document.h"

/* Where a setting that a spectrum may supply stands in the table, and in `parameters`. */
typedef struct {
    uint16_t index, offset;
} open_setting;

/* What one thread needs. Starts as {0}, and keeps its memory from point to point. */
typedef struct {
    slha_document document;
    slha_status status;
    bool has_results, is_wcxf; /* for WCxf, the document is empty and the status not SLHA_OK */
    text without_results;
    slha_document with_results;
    slha_span wcxf;
    struct wcxf_file *parsed_wcxf;
    struct spectrum_file *file; /* what the reader keeps of the document */
    bool file_is_open;
    open_setting open[SETTINGS_MAX]; /* spares each point a pass over the table */
    size_t open_count;
    susybsg_workspace *workspace;
} evaluator;

void evaluator_free(evaluator *e);

/* Parses a spectrum or WCxf, less any results of an earlier run. `bytes` must outlive the points,
 * and *e must stay in its place. Each block is read once, however many points follow. `marks` may
 * be NULL. */
void evaluator_load(evaluator *e, const char *bytes, size_t size, const slha_marks *marks);

/* Both fill all of *p but its label. With `strict`, a warning is an error. */
void evaluate_spectrum(evaluator *e, const settings *s, bool strict, point *p);
void evaluate_settings(evaluator *e, const settings *s, bool strict, point *p);

/* Their first halves, which fill p->used and the notes. */
void take_spectrum(evaluator *e, const settings *s, point *p);
void take_settings(const settings *s, point *p);

#endif
