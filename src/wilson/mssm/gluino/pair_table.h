/* The densities of two masses, at one block of nodes.
 *
 * phi is a divided difference of exp(-s m^2). Let a, b, c be the powers of the masses, and z be s
 * times the last mass squared less the first. Two identities relate the densities:
 *
 *     z phi(a, b, c) = phi(a, b, c - 1) - phi(a - 1, b, c),
 *     phi(a, b, c) = a phi(a + 1, b, c) + b phi(a, b + 1, c) + c phi(a, b, c + 1).
 *
 * For |z| >= 1 the first leads up from single masses. For |z| < 1 it leads down from Taylor's
 * series of the longest densities with c = 1, and the second raises c. Either way less than four
 * digits are lost. Every loop over powers is unrolled, and what is not needed then drops out. */
#ifndef WILSON_MSSM_GLUINO_PAIR_TABLE_H
#define WILSON_MSSM_GLUINO_PAIR_TABLE_H

#include <math.h>

#include "wilson/mssm/gluino/lanes.h"

/* The series are exact to rounding: the long one for |z| < 1, the short one in its range. */
enum { LONGEST = 6, SERIES_TERMS = 16, SHORT_TERMS = 8 };
#define SHORT_RANGE 0.04

static const double inverse_factorial[LONGEST - 1 + SERIES_TERMS] = {1.0 / 1,
                                                                     1.0 / 1,
                                                                     1.0 / 2,
                                                                     1.0 / 6,
                                                                     1.0 / 24,
                                                                     1.0 / 120,
                                                                     1.0 / 720,
                                                                     1.0 / 5040,
                                                                     1.0 / 40320,
                                                                     1.0 / 362880,
                                                                     1.0 / 3628800,
                                                                     1.0 / 39916800,
                                                                     1.0 / 479001600,
                                                                     1.0 / 6227020800.0,
                                                                     1.0 / 87178291200.0,
                                                                     1.0 / 1307674368000.0,
                                                                     1.0 / 20922789888000.0,
                                                                     1.0 / 355687428096000.0,
                                                                     1.0 / 6402373705728000.0,
                                                                     1.0 / 121645100408832000.0,
                                                                     1.0 / 2432902008176640000.0};

/* The difference of two masses squared at one block of nodes. |z| grows from lane to lane. */
typedef struct {
    lanes z, inverse; /* z where |z| < 1, and 1 / z */
    lane_bits small;
    double least, most; /* of |z| */
} splitting;

INLINED splitting splitting_at(lanes s, lanes inverse_s, double gap, double inverse_gap)
{
    const lane_bits small = s * fabs(gap) < 1;
    return (splitting){lanes_choose(small, s * gap, lanes_all(0)), inverse_s * inverse_gap, small,
                       s[0] * fabs(gap), s[LANES - 1] * fabs(gap)};
}

static inline double inverse_of(double gap)
{
    return gap == 0 ? 0 : 1 / gap;
}

INLINED lanes series(const double *coefficient, const splitting *x)
{
    return x->most < SHORT_RANGE ? lanes_polynomial(coefficient, SHORT_TERMS, -x->z)
                                 : lanes_polynomial(coefficient, SERIES_TERMS, -x->z);
}

/* phi(a, c) for a + c <= LONGEST. */
typedef lanes pair_table[LONGEST + 1][LONGEST + 1];

INLINED void pair_upwards(const splitting *x, pair_table phi)
{
    UNROLLED
    for (int a = 1; a < LONGEST; a++) {
        UNROLLED
        for (int c = 1; a + c <= LONGEST; c++)
            phi[a][c] = (phi[a][c - 1] - phi[a - 1][c]) * x->inverse;
    }
}

/* phi(n - 1, 1) is phi(1, 0) times the sum of (-z)^k / (n - 1 + k)!. */
INLINED void pair_downwards(const splitting *x, pair_table phi)
{
    phi[LONGEST - 1][1] = phi[1][0] * series(inverse_factorial + LONGEST - 1, x);
    UNROLLED
    for (int a = LONGEST - 1; a > 1; a--)
        phi[a - 1][1] = phi[a][0] - x->z * phi[a][1];
    UNROLLED
    for (int c = 1; c < LONGEST - 1; c++) {
        UNROLLED
        for (int a = 1; a + c < LONGEST; a++)
            phi[a][c + 1] = (phi[a][c] - (double)a * phi[a + 1][c]) * (1.0 / c);
    }
}

INLINED void set_single_masses(lanes first, lanes last, pair_table phi)
{
    UNROLLED
    for (int n = 1; n <= LONGEST; n++) {
        phi[n][0] = first * inverse_factorial[n - 1];
        phi[0][n] = last * inverse_factorial[n - 1];
    }
}

INLINED void fill_pair(lanes first, lanes last, const splitting *x, pair_table phi)
{
    set_single_masses(first, last, phi);
    if (x->most < 1) {
        pair_downwards(x, phi);
        return;
    }
    pair_upwards(x, phi);
    if (x->least >= 1)
        return;
    pair_table near;
    set_single_masses(first, last, near);
    pair_downwards(x, near);
    UNROLLED
    for (int a = 1; a < LONGEST; a++) {
        UNROLLED
        for (int c = 1; a + c <= LONGEST; c++)
            phi[a][c] = lanes_choose(x->small, near[a][c], phi[a][c]);
    }
}

#endif
