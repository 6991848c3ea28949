/* The sums over the diagrams, with the lanes still apart. */
#ifndef WILSON_MSSM_GLUINO_SUMS_H
#define WILSON_MSSM_GLUINO_SUMS_H

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/lanes.h"

/* The real or the imaginary parts of the results, and the sum of their terms' absolute values. */
typedef struct {
    lanes part[PART_COUNT][2], size;
} lane_sums;

static inline void add_terms(lane_sums *sums, int part, lanes first, lanes second)
{
    sums->part[part][0] += first;
    sums->part[part][1] += second;
    sums->size += lanes_abs(first) + lanes_abs(second);
}

#endif
