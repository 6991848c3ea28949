/* The singular value decomposition from the eigenvectors of M^+ M. Equal singular values are no
 * special case, since each `to` is the image of its own `from`. */
#include "numerics/singular4.h"

#include "numerics/elementary.h"
#include "numerics/hermitian6.h"

/* An image this much shorter than the terms that cancel in it has no direction. */
#define CANCELLED 1e-8

static singular_triplet triplet_of(const matrix4 *matrix, int n, const double complex row[])
{
    singular_triplet t = {0};
    double length2 = 0, terms2 = 0;
    for (int i = 0; i < n; i++) {
        t.from[i] = conj(row[i]);
        for (int j = 0; j < n; j++) {
            const double complex term = matrix->at[i][j] * conj(row[j]);
            t.to[i] += term;
            terms2 += abs_squared(term);
        }
        length2 += abs_squared(t.to[i]);
    }
    t.m = sqrt(length2);
    for (int i = 0; i < n; i++)
        t.to[i] = length2 > square(CANCELLED) * terms2 ? t.to[i] * (1 / t.m) : row[i];
    return t;
}

void singular_triplets(const matrix4 *matrix, int n, singular_triplet triplets[])
{
    hermitian6 h = {0};
    for (int i = 0; i < n; i++)
        for (int j = 0; j <= i; j++)
            for (int k = 0; k < n; k++)
                h.m[i][j] += conj(matrix->at[k][i]) * matrix->at[k][j];
    const eigensystem6 e = diagonalise_hermitian6(&h, n);
    for (int i = 0; i < n; i++) {
        int rank = 0;
        for (int j = 0; j < n; j++)
            rank += j < i ? !(e.m2[j] > e.m2[i]) : e.m2[j] < e.m2[i];
        triplets[rank] = triplet_of(matrix, n, e.x[i]);
    }
}
