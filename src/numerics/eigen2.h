/* Real 2x2 eigenproblems in closed form. */
#ifndef NUMERICS_EIGEN2_H
#define NUMERICS_EIGEN2_H

/* x M x^T = diag(m2), in ascending order. x is a rotation, and its rows are the eigenvectors. */
typedef struct {
    double m2[2];
    double x[2][2];
} eigensystem2;

eigensystem2 diagonalise_symmetric2(double m11, double m12, double m22);

/* u M v^T = diag(m), with 0 <= m[0] <= m[1] and orthogonal u and v. */
typedef struct {
    double m[2];
    double u[2][2], v[2][2];
} singular_system2;

/* M must not be zero. */
singular_system2 diagonalise_general2(double m11, double m12, double m21, double m22);

#endif
