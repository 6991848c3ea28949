/* Complex 2x2 eigenproblems in closed form. A real matrix has real eigenvectors. */
#ifndef NUMERICS_EIGEN2_H
#define NUMERICS_EIGEN2_H

#include <complex.h>

/* x M x^+ = diag(m2), in ascending order, with unitary x. */
typedef struct {
    double m2[2];
    double complex x[2][2];
} eigensystem2;

eigensystem2 diagonalise_hermitian2(double m11, double complex m21, double m22);

/* conj(u) M v^+ = diag(m), with 0 <= m[0] <= m[1] and unitary u and v. */
typedef struct {
    double m[2];
    double complex u[2][2], v[2][2];
} singular_system2;

/* M must not be zero. */
singular_system2 diagonalise_general2(double complex m11, double complex m12, double complex m21,
                                      double complex m22);

#endif
