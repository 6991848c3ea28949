/* Complex 3x3 matrices, such as those in flavour space. */
#ifndef NUMERICS_MATRIX3_H
#define NUMERICS_MATRIX3_H

#include "numerics/elementary.h"

typedef struct {
    double complex at[3][3];
} matrix3;

/* z / |z|, and 1 for 0. */
static inline double complex unit_phase(double complex z)
{
    const double size2 = abs_squared(z);
    return size2 > 0 ? z / sqrt(size2) : 1;
}

matrix3 matrix_product(const matrix3 *a, const matrix3 *b);
matrix3 matrix_adjoint(const matrix3 *m);

/* x a + y b, and x a */
matrix3 matrix_combined(double complex x, const matrix3 *a, double complex y, const matrix3 *b);
matrix3 matrix_scaled(double complex x, const matrix3 *a);

/* left m right^+ */
matrix3 matrix_rotated(const matrix3 *left, const matrix3 *m, const matrix3 *right);

/* left^+ m right */
matrix3 matrix_in_basis(const matrix3 *left, const matrix3 *m, const matrix3 *right);

/* Entry (i, j) of that alone. */
double complex entry_in_basis(const matrix3 *left, int i, const matrix3 *m, const matrix3 *right,
                              int j);

#endif
