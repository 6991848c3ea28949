/* Where the nodes of a quadrature lie. grid.h has the rule. */
#ifndef WILSON_MSSM_GLUINO_SHAPES_H
#define WILSON_MSSM_GLUINO_SHAPES_H

/* Every width of vector gets the same nodes. */
enum { NODES_AT_A_TIME = 8, MOST_NODES = 384, MOST_MERGED = 128 };

/* ln x = t - b exp((t0 - t) / b) + c exp((t - t1) / c), at equal steps of t. With b and c, the
 * softnesses, the steps in ln x grow in the tails. c may be 0. */
typedef struct {
    double first, step;
    double t0, b, t1, c;
    double count; /* a multiple of NODES_AT_A_TIME */
} grid_shape;

/* For Schwinger's parameter and the distance squared, in units where the heaviest mass is about 1.
 * Few differ, so their matrices are worth keeping. */
typedef struct {
    grid_shape s, u;
    double merged;     /* the count of further nodes before those of s: see matrices.c */
    double negligible; /* exp(-x) counts as zero in a line for x above this */
} line_shapes;

#endif
