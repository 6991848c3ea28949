/* One point: a spectrum and settings in, a result or a reason out. */
#ifndef POINT_POINT_H
#define POINT_POINT_H

#include "settings/settings.h"
#include "spectrum/entries/remedies.h"
#include "wilson/three_loop/orders.h"

enum { NOTE_SIZE = 800, NOTES_MAX = 32, SCAN_MAX_AXES = 16 };

typedef struct {
    long line; /* within the spectrum, or 0 */
    bool error;
    warning_kind kind;    /* which --strict leaves as it is */
    unsigned remedies;    /* REMEDY_* bits that are still to be tried */
    char text[NOTE_SIZE]; /* may repeat input, so escape it */
} note;

/* Where a point stands in its run. */
typedef struct {
    unsigned long long number;   /* among all shards, from 1 */
    const char *source;          /* the file's name */
    unsigned long long spectrum; /* within the file, from 1 */
    size_t axes;
    const setting *scanned[SCAN_MAX_AXES];
    double scan_value[SCAN_MAX_AXES];
} point_label;

typedef struct {
    point_label label;
    susybsg_status failure; /* why the point is not ok, or 0 where only its notes tell */
    bool ok;                /* the next four hold only if so */
    parameters used;
    susybsg_flavour flavour;  /* to which used.model points in imod 4, until it is computed */
    scalar_sector scalars;    /* in imod 1 */
    given_coefficients given; /* in imod 5 */
    squark_origin squarks_from;
    bool overrules_accord; /* as the reader says */
    susybsg_wilson wilson;
    bool has_extra;
    complex_orders extra; /* the new physics for which `wilson` has no room */
    susybsg_prediction prediction;
    later_results later;
    susybsg_workspace *workspace; /* the evaluator's */
    size_t note_count;
    note notes[NOTES_MAX];
} point;

/* Makes the point ok, and free of notes. */
void point_start(point *p);

susybsg_status point_status(const point *p);

/* Starts the point anew, with this one error. */
void point_fail(point *p, susybsg_status status, long line, const char *reason);
void point_fail_for_memory(point *p);

/* Likewise, or with SUSYBSG_NO_MEMORY if `why` has failed. */
void point_fail_with(point *p, susybsg_status status, long line, text *why);

/* Likewise, for the errno of the spectrum's file, whose path may be NULL; and for a spectrum whose
 * ends in its stream are unclear. */
void point_fail_to_read(point *p, const char *path, int error);
void point_fail_as_unclear(point *p);

/* Clears p->ok. */
note *point_error(point *p, long line, const char *format, ...)
    __attribute__((cold, format(printf, 3, 4)));

/* Joins an earlier warning of its kind, and gives NULL if p->used ignores the kind. */
note *point_warn(point *p, warning_kind kind, unsigned remedies, long line, const char *message);

/* These append what fits. */
void note_append(note *n, const char *words);
void note_add(note *n, const char *format, ...) __attribute__((format(printf, 2, 3)));

static inline const complex_orders *point_extra_terms(const point *p)
{
    return p->has_extra ? &p->extra : NULL;
}

/* The scale of the coefficients in the output. */
double point_output_scale(const point *p);

/* The coefficients at that scale. They are run on demand, since CSV has no use for them. */
void point_coefficients(const point *p, susybsg_evolved *coefficients);

/* Likewise for b -> d, where wilson.has_b_to_d. Only `np` differs. */
void point_down_coefficients(const point *p, susybsg_evolved *coefficients);

/* The sum of the orders of one operator's coefficient. */
susybsg_complex sum_of_orders(const susybsg_series *series, int which, double alphas);

#endif
