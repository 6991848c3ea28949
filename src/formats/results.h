/* A point's numbers, under the names that they have in CSV, JSON and the library. */
#ifndef FORMATS_RESULTS_H
#define FORMATS_RESULTS_H

#include "point/point.h"

typedef struct result_number result_number;

/* NULL for an unknown name. */
const result_number *result_named(const char *name);

/* The members of a JSON object from E0 on, and the CSV columns from `status` on; then NULL. */
const result_number *result_member(size_t index);
const result_number *result_column(size_t index);

/* The columns that CSV does not write as real numbers. */
enum { COLUMN_STATUS, COLUMN_IMOD, COLUMN_MESSAGE = 11, COLUMN_WARNING_NAMES = 18 };

const char *result_name(const result_number *which);

/* NaN where the point has no such number. Every point has a `status`, its susybsg_status. */
double result_value(const result_number *which, const point *p);

/* Appends the errors of a bad point, or the warnings of a good one. */
void result_message(text *out, const point *p);

/* Appends the names of the warnings, with spaces between them; also where --strict made them
 * errors. */
void result_warning_names(text *out, const point *p);

/* The observables that only some points have, for the formats that give each a line. */
typedef struct {
    const char *title;
    int entry; /* in FLAV; the error has the next one */
    bool present;
    double value, error, sm;
} further_result;

enum {
    RESULT_BR_D,
    RESULT_ACP,
    RESULT_R_GAMMA,
    RESULT_ACP_TOTAL,
    RESULT_DELTA_ACP,
    FURTHER_RESULTS
};

/* For a point that is ok. */
further_result further_result_of(const point *p, int which);

#endif
