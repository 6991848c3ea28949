/* phi is a divided difference of exp(-s m^2). Let a, b, c be the powers of the masses, and z be s
 * times the last mass squared less the first. Two identities relate the densities:
 *
 *     z phi(a, b, c) = phi(a, b, c - 1) - phi(a - 1, b, c),
 *     phi(a, b, c) = a phi(a + 1, b, c) + b phi(a, b + 1, c) + c phi(a, b, c + 1).
 *
 * For |z| >= 1 the first leads up from single masses. For |z| < 1 it leads down from Taylor's
 * series of the longest densities with c = 1, and the second raises c. Either way less than four
 * digits are lost. Every loop over powers is unrolled, and what is not needed then drops out. */
#include "wilson/gluino/densities.h"

#include <math.h>
#include <stddef.h>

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

INLINED splitting splitting_at(const schwinger_nodes *at, int block, double gap, double inverse_gap)
{
    const lanes s = at->s[block];
    const lane_bits small = s * fabs(gap) < 1;
    return (splitting){lanes_choose(small, s * gap, lanes_all(0)),
                       at->inverse_s[block] * inverse_gap, small, s[0] * fabs(gap),
                       s[LANES - 1] * fabs(gap)};
}

static double inverse_of(double gap)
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

INLINED void pair_of(int n, const schwinger_nodes *at, const line_mass mass[2], densities *phi)
{
    const double gap = mass[1].m2 - mass[0].m2, inverse_gap = inverse_of(gap);
    for (int block = 0; block < at->blocks; block++) {
        const splitting x = splitting_at(at, block, gap, inverse_gap);
        pair_table table;
        fill_pair(mass[0].decay[block], mass[1].decay[block], &x, table);
        UNROLLED
        for (int i = 0; i < 4; i++)
            phi[block][i] = table[4 - i][n - 4 + i];
    }
}

void FOR_LANES(gluino_pair_of_five)(const schwinger_nodes *at, const line_mass mass[2],
                                    densities *phi)
{
    pair_of(5, at, mass, phi);
}

void FOR_LANES(gluino_pair_of_six)(const schwinger_nodes *at, const line_mass mass[2],
                                   densities *phi)
{
    pair_of(6, at, mass, phi);
}

/* phi(a, b, c) for b > 0 and a + b + c <= LONGEST, with the second mass between the others. */
typedef lanes triple_table[LONGEST][LONGEST][LONGEST];

/* phi(5 - b, b, 1) is phi(1, 0, 0) times the sum of (-z)^k h_k / (5 + k)!. Here h_k is the complete
 * symmetric polynomial of 1 and b copies of r, the second mass's share of z. */
typedef double triple_series[LONGEST - 2][SERIES_TERMS];

static void fill_series(double r, triple_series coefficient)
{
    double h[LONGEST - 2] = {0};
    for (int k = 0; k < SERIES_TERMS; k++) {
        double fewer = 1;
        UNROLLED
        for (int i = 0; i < LONGEST - 2; i++) {
            fewer = h[i] = fewer + r * h[i];
            coefficient[i][k] = h[i] * inverse_factorial[LONGEST - 1 + k];
        }
    }
}

/* `low` has the first two masses, and `high` the last two. */
INLINED void triple_upwards(const splitting *x, pair_table low, pair_table high, triple_table phi)
{
    UNROLLED
    for (int b = 1; b < LONGEST - 1; b++) {
        UNROLLED
        for (int a = 1; a + b < LONGEST; a++) {
            UNROLLED
            for (int c = 1; a + b + c <= LONGEST; c++)
                phi[a][b][c] = ((c == 1 ? low[a][b] : phi[a][b][c - 1]) -
                                (a == 1 ? high[b][c] : phi[a - 1][b][c])) *
                               x->inverse;
        }
    }
}

INLINED void triple_downwards(const splitting *x, triple_series coefficient, pair_table low,
                              triple_table phi)
{
    UNROLLED
    for (int b = 1; b < LONGEST - 1; b++) {
        phi[LONGEST - 1 - b][b][1] = low[1][0] * series(coefficient[b - 1], x);
        UNROLLED
        for (int a = LONGEST - 1 - b; a > 1; a--)
            phi[a - 1][b][1] = low[a][b] - x->z * phi[a][b][1];
    }
    UNROLLED
    for (int c = 1; c < LONGEST - 2; c++) {
        UNROLLED
        for (int b = 1; b + c < LONGEST - 1; b++) {
            UNROLLED
            for (int a = 1; a + b + c < LONGEST; a++)
                phi[a][b][c + 1] =
                    (phi[a][b][c] - (double)a * phi[a + 1][b][c] - (double)b * phi[a][b + 1][c]) *
                    (1.0 / c);
        }
    }
}

/* The longest densities, by their first two powers. */
typedef lanes longest_triples[LONGEST - 1][LONGEST - 1];

INLINED void choose_longest(lane_bits where, triple_table phi, longest_triples yes_or_no,
                            longest_triples chosen)
{
    UNROLLED
    for (int a = 1; a < LONGEST - 1; a++) {
        UNROLLED
        for (int b = 1; a + b < LONGEST; b++)
            chosen[a][b] = yes_or_no
                               ? lanes_choose(where, phi[a][b][LONGEST - a - b], yes_or_no[a][b])
                               : phi[a][b][LONGEST - a - b];
    }
}

static void sort_masses(const line_mass mass[3], int order[3])
{
    int lightest = 0, heaviest = 2;
    for (int i = 0; i < 3; i++) {
        lightest = mass[i].m2 < mass[lightest].m2 ? i : lightest;
        heaviest = mass[i].m2 > mass[heaviest].m2 ? i : heaviest;
    }
    order[0] = lightest;
    order[1] = 3 - lightest - heaviest;
    order[2] = heaviest;
}

void FOR_LANES(gluino_triple_of_six)(const schwinger_nodes *at, const line_mass mass[3],
                                     densities *phi)
{
    static const int power[MOST_DENSITIES][3] = {{4, 1, 1}, {3, 2, 1}, {3, 1, 2},
                                                 {2, 3, 1}, {2, 2, 2}, {2, 1, 3}};
    int order[3];
    sort_masses(mass, order);
    const line_mass first = mass[order[0]], second = mass[order[1]], last = mass[order[2]];
    const double gap[3] = {last.m2 - first.m2, second.m2 - first.m2, last.m2 - second.m2};
    const double inverse[3] = {inverse_of(gap[0]), inverse_of(gap[1]), inverse_of(gap[2])};
    triple_series coefficient;
    fill_series(gap[1] * inverse[0], coefficient);

    for (int block = 0; block < at->blocks; block++) {
        const splitting x = splitting_at(at, block, gap[0], inverse[0]);
        const splitting below = splitting_at(at, block, gap[1], inverse[1]);
        pair_table low, high;
        triple_table table;
        longest_triples longest;
        fill_pair(first.decay[block], second.decay[block], &below, low);
        if (x.most < 1) {
            triple_downwards(&x, coefficient, low, table);
            choose_longest(x.small, table, NULL, longest);
        } else {
            const splitting above = splitting_at(at, block, gap[2], inverse[2]);
            fill_pair(second.decay[block], last.decay[block], &above, high);
            triple_upwards(&x, low, high, table);
            choose_longest(x.small, table, NULL, longest);
            if (x.least < 1) {
                triple_downwards(&x, coefficient, low, table);
                choose_longest(x.small, table, longest, longest);
            }
        }
        UNROLLED
        for (int i = 0; i < MOST_DENSITIES; i++)
            phi[block][i] = longest[power[i][order[0]]][power[i][order[1]]];
    }
}
