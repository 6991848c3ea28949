/* From Schwinger's parameter s to the distance squared u: a product with the matrices of
 * matrices.h.
 */
#ifndef WILSON_GLUINO_TRANSFORM_H
#define WILSON_GLUINO_TRANSFORM_H

#include "wilson/gluino/densities.h"
#include "wilson/gluino/matrices.h"
#include "wilson/gluino/tables.h"

/* At one block of the nodes u, the lines of gluino_line_groups. */
typedef lanes line_values[GLUINO_LINES];

/* The kernels of the lines that are transformed together. */
typedef enum {
    ONE_AND_OVER_S,     /* one line of each */
    FOUR_S_AND_TWO_ONE, /* four lines with TIMES_S, and two with TIMES_ONE */
    FOUR_SUBTRACTED,
    SIX_SUBTRACTED
} kernel_set;

/* Sums the first `blocks` of densities, which have their weights and powers of s, into the lines
 * from `first` on. */
void FOR_LANES(gluino_transform)(const transform *t, kernel_set set, densities *weighted,
                                 int blocks, line_values *line, int first);

#endif
