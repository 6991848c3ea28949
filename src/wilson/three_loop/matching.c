/* Order 2 of the SM (hep-ph/9910220, hep-ph/0401041). Every function is taken at the running mass
 * mt(mu). */
#include "wilson/three_loop/matching.h"

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/sm.h"
#include "wilson/three_loop/series.h"

/* T(x), the top quark's loop in the gluon of C1(2). */
static double top_loop_in_c1(const loop_argument *a)
{
    const double x = a->x;
    return -(16 * x + 8) * sqrt(4 * x - 1) * clausen(2 * asin(0.5 / sqrt(x))) +
           (16 * x + 20.0 / 3) * a->log + 32 * x + 112.0 / 9;
}

/* Lt = ln(mu^2 / mt^2) and L = ln(mu^2 / mW^2), here and below. */
static void four_quark_operators(const loop_argument *x, double Lt, double L, double c[OPERATORS])
{
    const double E0 = E0t(x), E1 = E1t(x) + E1t_log(x) * Lt, G1 = G1t(x) + G1t_log(x) * Lt;
    c[Q1] = -top_loop_in_c1(x) + 7987.0 / 72 + 17.0 / 3 * PI2 + (475.0 / 6 + 17 * L) * L;
    c[Q2] = 127.0 / 18 + 4.0 / 3 * PI2 + (46.0 / 3 + 4 * L) * L;
    c[Q3] = G1 - 680.0 / 243 - 20.0 / 81 * PI2 - (68.0 / 81 + 20.0 / 27 * L) * L;
    c[Q4] = E1 + 950.0 / 243 + 10.0 / 81 * PI2 + (124.0 / 27 + 10.0 / 27 * L) * L;
    c[Q5] = 2.0 / 15 * E0 - G1 / 10 + 68.0 / 243 + 2.0 / 81 * PI2 + (14.0 / 81 + 2.0 / 27 * L) * L;
    c[Q6] = E0 / 4 - 3.0 / 16 * G1 + 85.0 / 162 + 5.0 / 108 * PI2 + (35.0 / 108 + 5.0 / 36 * L) * L;
}

/* The top quark's part less the charm's. */
static void dipole_operators(const loop_argument *x, double Lt, double L, double c[OPERATORS])
{
    const double u = 1 / x->x;
    c[Q7] = sum_series(&three_loop_top_c7, u) + (C7t2_log(x) + C7t2_log2(x) * Lt) * Lt -
            sum_series(&three_loop_charm_c7, u) - (13763.0 / 2187 + 814.0 / 729 * L) * L;
    c[Q8] = sum_series(&three_loop_top_c8, u) + (C8t2_log(x) + C8t2_log2(x) * Lt) * Lt -
            sum_series(&three_loop_charm_c8, u) - (16607.0 / 5832 + 397.0 / 486 * L) * L;
}

susybsg_status sm_three_loops(const running_sm *at, real_orders *c)
{
    if (!(square(at->mw / at->mt) <= LARGEST_SERIES_RATIO))
        return SUSYBSG_BAD_MUT;
    const susybsg_coefficients lower = sm_matching(at);
    *c = part_of(&lower, 0, REAL);
    c->c[0][Q2] = 1;
    const loop_argument x = two_loop_argument(square(at->mt / at->mw));
    const double Lt = 2 * log(at->mu / at->mt), L = Lt + x.log;
    four_quark_operators(&x, Lt, L, c->c[2]);
    dipole_operators(&x, Lt, L, c->c[2]);
    return SUSYBSG_OK;
}
