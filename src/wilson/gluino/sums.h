/* The sums over the diagrams. */
#ifndef WILSON_GLUINO_SUMS_H
#define WILSON_GLUINO_SUMS_H

#include <math.h>

#include "wilson/gluino/formula_inputs.h"

/* The real or the imaginary parts of the results, and the sum of their terms' absolute values. */
typedef struct {
    double part[PART_COUNT][2], size;
} real_sums;

/* One diagram for one choice of mass eigenstates. */
static inline void add_call(real_sums *sums, int part, double first, double second)
{
    sums->part[part][0] += first;
    sums->part[part][1] += second;
    sums->size += fabs(first) + fabs(second);
}

#endif
