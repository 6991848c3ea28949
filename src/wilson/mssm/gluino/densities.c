/* Three masses follow the steps of pair_table.h, and start from its tables. */
#include "wilson/mssm/gluino/densities.h"

#include <stddef.h>

#include "wilson/mssm/gluino/pair_table.h"

void FOR_LANES(gluino_pair_densities)(const schwinger_nodes *at, const line_mass *mass,
                                      densities *phi, double integral[MOST_DENSITIES])
{
    const double gap = mass[1].m2 - mass[0].m2, inverse_gap = inverse_of(gap);
    densities sum;
    lanes_clear(sum, MOST_DENSITIES);
    for (int block = 0; block < at->blocks; block++) {
        const node_block s = at->s[block];
        const splitting x = splitting_at(s.x, s.inverse, gap, inverse_gap);
        pair_table table;
        fill_pair(mass[0].decay[block], mass[1].decay[block], &x, table);
        UNROLLED
        for (int i = 0; i < MOST_DENSITIES; i++) {
            const lanes density = table[4 - i % 4][1 + i % 4 + i / 4];
            phi[block][i] = density;
            sum[i] += s.measure * density;
        }
    }
    lanes_add_up(sum, MOST_DENSITIES, integral);
}

/* phi(a, b, c) for b > 0 and a + b + c <= LONGEST, with the second mass between the others. */
typedef lanes triple_table[LONGEST][LONGEST][LONGEST];

/* phi(5 - b, b, 1) is phi(1, 0, 0) times the sum of (-z)^k h_k / (5 + k)!. Here h_k is the complete
 * symmetric polynomial of 1 and b copies of r, the second mass's share of z. */
typedef double triple_series[LONGEST - 2][SERIES_TERMS];

static void fill_series(double r, triple_series coefficient)
{
    double h[LONGEST - 2] = {0};
    UNROLLED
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

/* Takes them from phi, but where `others` are given only in the lanes `where`. */
INLINED void choose_longest(lane_bits where, triple_table phi, longest_triples others,
                            longest_triples chosen)
{
    UNROLLED
    for (int a = 1; a < LONGEST - 1; a++) {
        UNROLLED
        for (int b = 1; a + b < LONGEST; b++)
            chosen[a][b] = others ? lanes_choose(where, phi[a][b][LONGEST - a - b], others[a][b])
                                  : phi[a][b][LONGEST - a - b];
    }
}

static void sort_masses(const line_mass mass[3], int order[3])
{
    for (int i = 0; i < 3; i++) {
        int place = i;
        for (; place > 0 && mass[order[place - 1]].m2 > mass[i].m2; place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
}

void FOR_LANES(gluino_triple_densities)(const schwinger_nodes *at, const line_mass *mass,
                                        densities *phi, double integral[MOST_DENSITIES])
{
    static const int power[TRIPLE_DENSITIES][3] = {{4, 1, 1}, {3, 2, 1}, {3, 1, 2},
                                                   {2, 3, 1}, {2, 2, 2}, {2, 1, 3}};
    int order[3];
    sort_masses(mass, order);
    const line_mass first = mass[order[0]], second = mass[order[1]], last = mass[order[2]];
    const double gap[3] = {last.m2 - first.m2, second.m2 - first.m2, last.m2 - second.m2};
    const double inverse[3] = {inverse_of(gap[0]), inverse_of(gap[1]), inverse_of(gap[2])};
    triple_series coefficient;
    fill_series(gap[1] * inverse[0], coefficient);

    densities sum;
    lanes_clear(sum, MOST_DENSITIES);
    for (int block = 0; block < at->blocks; block++) {
        const splitting x = splitting_at(at->s[block].x, at->s[block].inverse, gap[0], inverse[0]);
        const splitting below =
            splitting_at(at->s[block].x, at->s[block].inverse, gap[1], inverse[1]);
        pair_table low, high;
        triple_table table;
        longest_triples longest;
        fill_pair(first.decay[block], second.decay[block], &below, low);
        if (x.most < 1) {
            triple_downwards(&x, coefficient, low, table);
            choose_longest(x.small, table, NULL, longest);
        } else {
            const splitting above =
                splitting_at(at->s[block].x, at->s[block].inverse, gap[2], inverse[2]);
            fill_pair(second.decay[block], last.decay[block], &above, high);
            triple_upwards(&x, low, high, table);
            choose_longest(x.small, table, NULL, longest);
            if (x.least < 1) {
                triple_downwards(&x, coefficient, low, table);
                choose_longest(x.small, table, longest, longest);
            }
        }
        UNROLLED
        for (int i = 0; i < TRIPLE_DENSITIES; i++) {
            phi[block][i] = longest[power[i][order[0]]][power[i][order[1]]];
            sum[i] += at->s[block].measure * phi[block][i];
        }
    }
    lanes_add_up(sum, MOST_DENSITIES, integral);
}
