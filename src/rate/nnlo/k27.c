/* K17(2) and K27(2) of arXiv:1503.01791. They are known at mc = 0 and for a heavy charm quark, and
 * the functions F1 and F2 interpolate between the two. */
#include "numerics/polynomial.h"
#include "rate/charm_loop.h"
#include "rate/nnlo/fits.h"
#include "rate/nnlo/second_order.h"

#define AT_ZERO_17 22.604961348 /* A1 and A2, from the calculation at mc = 0 */
#define AT_ZERO_27 75.602816072

/* z d/dz of Re r2. */
static double two_body_slope(double z)
{
    const double step = 1e-4, above = z * (1 + step), below = z * (1 - step);
    return creal(charm_loop_a(above) + charm_loop_b(above) - charm_loop_a(below) -
                 charm_loop_b(below)) /
           step;
}

/* f_NLO = Re r2 + 2 phi27 */
static with_slopes f_nlo(with_slopes r2, with_slopes phi27)
{
    return (with_slopes){r2.value + 2 * phi27.value, r2.by_z + 2 * phi27.by_z, 2 * phi27.by_delta};
}

/* F1 and F2 are sums of f_q, f_NLO and z df_NLO/dz at delta = 1. They vanish at z = 0, and have the
 * known behaviour at large z. */
static charm_interference interpolation(double f_q, with_slopes f)
{
    return (charm_interference){
        -23.746970618 + 35.0 / 12 * f_q + (2129.0 / 936 - 9.0 / 52 * PI2) * f.value -
            0.8444138663 * f.by_z,
        -3.006537368 - 592.0 / 81 * f_q - 10.344289655 * f.value - 9.550817515 * f.by_z};
}

charm_interference k17_k27_second(const kinematics *d, const first_order *k)
{
    const double z = d->z, root = sqrt(z), L = log(z), Lb = d->Lb, xm = d->xm;
    const with_slopes r2 = {.value = creal(k->r2), .by_z = two_body_slope(z)};
    const with_slopes f = f_nlo(r2, k->moments.phi27);
    const double r2_beta0 = POLYNOMIAL_OF_TWO(expansion_r2, L, root);
    const double f_q = r2_beta0 - 4.0 / 3 * POLYNOMIAL_OF_TWO(fit_h27, root, d->delta);
    const charm_interference F =
        interpolation(r2_beta0 - 4.0 / 3 * POLYNOMIAL_OF_TWO(fit_h27_uncut, L, root),
                      f_nlo(r2, k->moments.phi27_uncut));

    const double quark_loops = -27.0 / 2 * f_q + POLYNOMIAL_OF_TWO(fit_f_b, L, z) +
                               POLYNOMIAL_OF_TWO(fit_f_c, L, z) + 4.0 / 3 * k->phi.phi27 * L;
    const double mass_schemes = (8 * d->Lc - 2 * xm) * f.by_z + xm * (f.by_delta + 416.0 / 81);
    const double logarithm = 10.0 / 3 * k->K[Q2][Q7] - 2.0 / 3 * k->K[Q4][Q7] -
                             208.0 / 81 * k->K[Q7][Q7] - 35.0 / 27 * k->K[Q7][Q8] - 254.0 / 81;
    const double k27 =
        AT_ZERO_27 + F.k27 + quark_loops + mass_schemes + (logarithm - 5948.0 / 729 * Lb) * Lb;
    const double k17 = -k27 / 6 + AT_ZERO_17 + F.k17 +
                       (94.0 / 81 - 1.5 * k->K[Q2][Q7] - 0.75 * k->K[Q7][Q8] - 34.0 / 27 * Lb) * Lb;
    return (charm_interference){k17, k27};
}
