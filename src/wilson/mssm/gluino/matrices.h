/* The matrices that take a density from Schwinger's parameter s to the distance squared u. */
#ifndef WILSON_MSSM_GLUINO_MATRICES_H
#define WILSON_MSSM_GLUINO_MATRICES_H

#include <stddef.h>

#include "wilson/mssm/gluino/grid.h"

/* The power of s that multiplies a density: -1, 0, 1 and 2. The last goes with
 * exp(-u / s) - 1 + u / s, and the others with exp(-u / s). */
enum { OVER_S, TIMES_ONE, TIMES_S, SUBTRACTED, KERNELS };

/* One block of nodes, with the weights of the integral of ds or of u du. */
typedef struct {
    lanes x, inverse, measure;
} node_block;

/* What depends on the nodes alone. */
typedef struct {
    int s_blocks, u_blocks;
    double negligible;
    node_block *s, *u;
    double unit[KERNELS];             /* the factor that each matrix lacks */
    lanes *matrix;                    /* [kernel][block of u][node of s], with the weights */
    uint8_t first_block[MOST_BLOCKS]; /* of s, where exp(-u / s) counts, for each block of u */
} transform;

/* The first nodes of s stand for many merged ones. */
static inline int schwinger_blocks(const line_shapes *shapes)
{
    return NODES_AT_A_TIME / LANES + blocks_of(&shapes->s);
}

static inline lanes *matrix_row(const transform *t, int kernel, int u_block)
{
    return t->matrix + (kernel * t->u_blocks + u_block) * t->s_blocks * LANES;
}

size_t FOR_LANES(gluino_transform_size)(const line_shapes *shapes);

/* Fills so many bytes, in the unit of the shapes. */
const transform *FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, void *memory);

/* The same for nodes that are `unit` times as large, which it writes to `nodes`. */
transform FOR_LANES(gluino_scale_transform)(const transform *t, double unit, node_block *nodes);

#endif
