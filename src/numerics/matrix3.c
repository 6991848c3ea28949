/* Products of complex 3x3 matrices. */
#include "numerics/matrix3.h"

matrix3 matrix_product(const matrix3 *a, const matrix3 *b)
{
    matrix3 out;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out.at[i][j] =
                a->at[i][0] * b->at[0][j] + a->at[i][1] * b->at[1][j] + a->at[i][2] * b->at[2][j];
    return out;
}

matrix3 matrix_adjoint(const matrix3 *m)
{
    matrix3 out;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out.at[i][j] = conj(m->at[j][i]);
    return out;
}

matrix3 matrix_rotated(const matrix3 *left, const matrix3 *m, const matrix3 *right)
{
    const matrix3 half = matrix_product(left, m), back = matrix_adjoint(right);
    return matrix_product(&half, &back);
}

matrix3 matrix_in_basis(const matrix3 *left, const matrix3 *m, const matrix3 *right)
{
    const matrix3 half = matrix_product(m, right), back = matrix_adjoint(left);
    return matrix_product(&back, &half);
}

double complex entry_in_basis(const matrix3 *left, int i, const matrix3 *m, const matrix3 *right,
                              int j)
{
    double complex sum = 0;
    for (int k = 0; k < 3; k++)
        sum +=
            conj(left->at[k][i]) * (m->at[k][0] * right->at[0][j] + m->at[k][1] * right->at[1][j] +
                                    m->at[k][2] * right->at[2][j]);
    return sum;
}

matrix3 matrix_combined(double complex x, const matrix3 *a, double complex y, const matrix3 *b)
{
    matrix3 sum;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            sum.at[i][j] = x * a->at[i][j] + y * b->at[i][j];
    return sum;
}

matrix3 matrix_scaled(double complex x, const matrix3 *a)
{
    return matrix_combined(x, a, 0, a);
}
