/* From Schwinger's parameter s to the distance squared u: a product with a matrix. */
#ifndef WILSON_GLUINO_TRANSFORM_H
#define WILSON_GLUINO_TRANSFORM_H

#include "wilson/gluino/densities.h"
#include "wilson/gluino/grid.h"
#include "wilson/gluino/tables.h"

/* At one block of the nodes u, the lines of gluino_line_groups. */
typedef lanes line_values[GLUINO_LINES];

/* What depends on the nodes alone. */
typedef struct {
    grid s, u;
    double negligible;
    lanes inverse_s[MOST_BLOCKS], inverse_u[MOST_BLOCKS];
    int first_block[MOST_BLOCKS]; /* of s, where exp(-u / s) counts, for each block of u */
    lanes *plain, *subtracted; /* exp(-u / s), and that less 1 - u / s: [block of u][node of s] */
} transform;

/* The size of `matrices`, in vectors for each block of s and of u. */
enum { MATRIX_ROWS = 2 * LANES };

void FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, lanes *matrices, transform *t);

/* Sums the first `count` of the weighted densities over `nodes` nodes of s, into the lines from
 * `first` on. The count is 2, 4 or 6. */
void FOR_LANES(gluino_transform)(const transform *t, bool subtract, densities *weighted, int count,
                                 int nodes, line_values *line, int first);

#endif
