/* Compares a file's two sets of parameters: the running blocks, and the pole masses with their
 * mixing matrices. People edit one of them to scan. */
#ifndef SPECTRUM_CHECKS_CROSS_CHECKS_H
#define SPECTRUM_CHECKS_CROSS_CHECKS_H

#include "spectrum/checks/misfits.h"
#include "spectrum/checks/mixing_checks.h"

/* What a setting replaces is not compared. */
typedef struct {
    const table *soft; /* MSOFT, or EXTPAR where that stands in */
    const soft_terms *running;
    misfits squarks, charginos;
    implied At, M2, mu;
    bool gluino_misfits;
} comparison;

/* Which parameters the result has. */
typedef enum { USES_RUNNING, USES_POLES, USES_POLE_MASSES_ALONE } used_set;

/* Says nothing. */
comparison compare_parameters(reader *r, const table *soft, const soft_terms *running);

/* Only of the stop mixing, for a reading that has no use for the other running parameters. */
comparison compare_trilinear(reader *r, const table *soft, const soft_terms *running);

/* Masses that differ from the soft terms are taken for edited, and their mixing for stale if it
 * contradicts At. Where only the mixing differs, it is the running blocks that were edited. */
used_set trusted_set(const comparison *c);

void report_comparison(reader *r, const comparison *c, used_set used);

#endif
