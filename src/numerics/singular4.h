/* The singular values and vectors of a complex matrix up to 4x4. */
#ifndef NUMERICS_SINGULAR4_H
#define NUMERICS_SINGULAR4_H

#include <complex.h>

typedef struct {
    double complex at[4][4];
} matrix4;

/* M from = m to, for unit vectors. */
typedef struct {
    double m;
    double complex from[4], to[4];
} singular_triplet;

/* Of the leading n x n block, in ascending order. Where m vanishes, `to` is conj(from), which
 * completes the basis for a symmetric matrix. */
void singular_triplets(const matrix4 *matrix, int n, singular_triplet triplets[]);

#endif
