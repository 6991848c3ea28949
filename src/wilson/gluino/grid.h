/* The trapezoidal rule in the logarithm of a positive variable, with steps that grow in the tails.
 *
 * Where the integrand is analytic within d of the real axis of that logarithm, the error falls as
 * exp(-2 pi d / step), wherever the masses lie. */
#ifndef WILSON_GLUINO_GRID_H
#define WILSON_GLUINO_GRID_H

#include "wilson/gluino/lanes.h"

enum { MOST_NODES = 384, MOST_BLOCKS = MOST_NODES / LANES };

/* Beyond `start` the step grows by a factor e for each `softness` in the uniform variable. The
 * nodes reach `length` beyond it. A tail without softness is a plain end of the range. */
typedef struct {
    double start, softness, length;
} grid_tail;

/* In the logarithm of the variable. */
typedef struct {
    double step;
    grid_tail low, high;
} grid_shape;

/* The integral of f(x) dx / x is the sum of weight f(x). The nodes increase. */
typedef struct {
    int blocks;
    lanes x[MOST_BLOCKS], log_x[MOST_BLOCKS], weight[MOST_BLOCKS];
} grid;

/* Fills whole blocks, with a step no larger than the one asked for. Gives 0 if they do not fit. */
int FOR_LANES(gluino_make_grid)(const grid_shape *shape, grid *nodes);

/* The number of blocks that have a node below x. */
static inline int blocks_below(const grid *nodes, double x)
{
    int count = 0;
    for (int block = 0; block < nodes->blocks; block++)
        count += nodes->x[block][0] < x;
    return count;
}

#endif
