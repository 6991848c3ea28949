/* The solution of the renormalisation group, from the matrices that write_mode_table.py writes. */
#include "wilson/three_loop/modes.h"

#include <math.h>
#include <string.h>

#include "wilson/evolution.h"
#include "wilson/three_loop/generated/mode_table.h"

mode_factors mode_factors_of(double eta)
{
    const double L = log(eta);
    mode_factors f = {.eta = eta};
    for (int i = 0; i < OPERATORS; i++)
        f.power[i] = exp(mode_exponent[i] * L);
    return f;
}

/* A series of matrices, stored by columns, times a series of vectors. Most vectors are sparse. */
static real_orders series_product(const double matrix[ORDERS][OPERATORS][OPERATORS],
                                  const real_orders *x)
{
    real_orders y;
    for (int n = 0; n < ORDERS; n++) {
        double sum[OPERATORS] = {0};
        for (int m = 0; m <= n; m++)
            for (int j = 0; j < OPERATORS; j++) {
                const double factor = x->c[m][j];
                if (factor == 0)
                    continue;
#pragma GCC unroll 8
                for (int i = 0; i < OPERATORS; i++)
                    sum[i] += matrix[n - m][j][i] * factor;
            }
        memcpy(y.c[n], sum, sizeof sum);
    }
    return y;
}

real_orders to_modes(const real_orders *plain)
{
    return series_product(plain_to_modes, plain);
}

real_orders run_modes(const mode_factors *f, const real_orders *modes)
{
    const double of_order[ORDERS] = {1, f->eta, f->eta * f->eta};
    real_orders moved;
    for (int n = 0; n < ORDERS; n++)
        for (int i = 0; i < OPERATORS; i++)
            moved.c[n][i] = modes->c[n][i] * f->power[i] * of_order[n];
    return series_product(modes_to_effective, &moved);
}

real_orders run_plain(const mode_factors *factors, const real_orders *plain)
{
    const real_orders modes = to_modes(plain);
    real_orders x = run_modes(factors, &modes);
    for (int n = 0; n < ORDERS; n++)
        for (int i = Q3; i <= Q6; i++) {
            x.c[n][Q7] -= effective_c7_shift[i] * x.c[n][i];
            x.c[n][Q8] -= effective_c8_shift[i] * x.c[n][i];
        }
    return x;
}
