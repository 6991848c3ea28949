/* Polynomials whose coefficients are an array, from the constant term up. */
#ifndef NUMERICS_POLYNOMIAL_H
#define NUMERICS_POLYNOMIAL_H

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

/* Horner's rule in two chains, since one would wait for each product. */
static inline double polynomial(const double *c, int length, double x)
{
    if (length == 1)
        return c[0];
    double upper = c[length - 1], lower = c[length - 2];
    for (int k = length - 3; k >= 0; k--) {
        const double next = upper * (x * x) + c[k];
        upper = lower;
        lower = next;
    }
    return lower + upper * x;
}

#define POLYNOMIAL(c, x) polynomial(c, LENGTH(c), x)

/* The sum of c[j][k] y^j x^k, for rows of `length` numbers. */
static inline double polynomial_of_two(int rows, int length, const double c[rows][length], double y,
                                       double x)
{
    double sum = 0;
    for (int j = rows - 1; j >= 0; j--)
        sum = sum * y + polynomial(c[j], length, x);
    return sum;
}

#define POLYNOMIAL_OF_TWO(c, y, x) polynomial_of_two(LENGTH(c), LENGTH((c)[0]), c, y, x)

#endif
