/* The matrices that take a density from Schwinger's parameter s to the distance squared u. */
#ifndef WILSON_GLUINO_MATRICES_H
#define WILSON_GLUINO_MATRICES_H

#include "wilson/gluino/grid.h"

/* The power of s that multiplies a density. The last goes with exp(-u / s) - 1 + u / s, and the
 * others with exp(-u / s). */
enum { OVER_S, TIMES_ONE, TIMES_S, SUBTRACTED, KERNELS };

/* The first nodes of s stand for many merged ones, and have matrices of their own. */
enum { MERGED_BLOCKS = NODES_AT_A_TIME / LANES };
typedef lanes merged_rows[KERNELS][NODES_AT_A_TIME];

/* What depends on the nodes alone. */
typedef struct {
    grid s, u; /* the weights of the first nodes of s are in their matrices */
    double negligible;
    lanes inverse_s[MOST_BLOCKS], inverse_u[MOST_BLOCKS];
    lanes ds[MOST_BLOCKS];        /* the weights of the integral of ds */
    int first_block[MOST_BLOCKS]; /* of s, where exp(-u / s) counts, for each block of u */
    merged_rows *merged;          /* [block of u] */
    lanes *plain, *subtracted;    /* [block of u][node of s], for the other nodes */
} transform;

static inline int schwinger_blocks(const line_shapes *shapes)
{
    return MERGED_BLOCKS + blocks_of(&shapes->s);
}

/* The size of `matrices`, in vectors for each block of u. */
static inline int matrix_rows(const line_shapes *shapes)
{
    return KERNELS * NODES_AT_A_TIME + 2 * LANES * schwinger_blocks(shapes);
}

void FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, lanes *matrices, transform *t);

#endif
