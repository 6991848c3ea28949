/* The Hermitian eigenproblem up to 6x6. */
#ifndef NUMERICS_HERMITIAN6_H
#define NUMERICS_HERMITIAN6_H

#include <complex.h>

typedef struct {
    double complex m[6][6];
} hermitian6;

/* x M x^+ = diag(m2), in no particular order. */
typedef struct {
    double m2[6];
    double complex x[6][6];
} eigensystem6;

/* Reads the lower triangle of the leading n x n block. */
eigensystem6 diagonalise_hermitian6(const hermitian6 *matrix, int n);

#endif
