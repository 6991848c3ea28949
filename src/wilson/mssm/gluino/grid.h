/* The trapezoidal rule in the logarithm of a positive variable, with steps that grow in the tails.
 *
 * Where the integrand is analytic within d of the real axis of that logarithm, the error falls as
 * exp(-2 pi d / step), wherever the masses lie. */
#ifndef WILSON_MSSM_GLUINO_GRID_H
#define WILSON_MSSM_GLUINO_GRID_H

#include "wilson/mssm/gluino/lanes.h"
#include "wilson/mssm/gluino/shapes.h"

enum { MOST_BLOCKS = (NODES_AT_A_TIME + MOST_NODES) / LANES };

/* The integral of f(x) dx / x is the sum of weight f(x). The nodes increase. */
typedef struct {
    int blocks;
    lanes x[MOST_BLOCKS], weight[MOST_BLOCKS];
} grid;

static inline int blocks_of(const grid_shape *shape)
{
    return (int)shape->count / LANES;
}

void FOR_LANES(gluino_make_grid)(const grid_shape *shape, grid *nodes);

#endif
