/* K22(2), K28(2) and K88(2): the products of the two-body amplitudes, and the terms in beta0
 * (arXiv:1009.5685 ). */
#include "numerics/dilog.h"
#include "numerics/elementary.h"
#include "numerics/polynomial.h"
#include "rate/nnlo/fits.h"
#include "rate/nnlo/second_order.h"

static double complex amplitude_of_q2(const kinematics *d, const first_order *k)
{
    return k->r2 - 208.0 / 81 * d->Lb;
}

static double complex amplitude_of_q8(const kinematics *d, const first_order *k)
{
    return k->r8 + 16.0 / 9 * d->Lb;
}

/* phi(2) from phi(1) and the term h that comes with beta0 = 9 of three light quarks. The rest is
 * the logarithm of the two heavy ones, and the change from the pole mass to the kinetic one. */
static double second_phi(const kinematics *d, with_slopes phi, double h)
{
    return 9 * (phi.value * d->Lb + h) + 4.0 / 3 * phi.value * (log(d->z) / 2 - d->Lb) +
           d->xm * (phi.by_delta - 2 * phi.by_z);
}

double k22_second(const kinematics *d, const first_order *k)
{
    const double h22 = POLYNOMIAL_OF_TWO(fit_h22, sqrt(d->z), d->delta);
    return abs_squared(amplitude_of_q2(d, k)) + 4 * second_phi(d, k->moments.phi22, h22);
}

double k28_second(const kinematics *d, const first_order *k)
{
    const with_slopes p = k->moments.phi27, phi28 = {-p.value / 3, -p.by_z / 3, -p.by_delta / 3};
    const double h28 = POLYNOMIAL_OF_TWO(fit_h28, sqrt(d->z), d->delta);
    return creal(amplitude_of_q2(d, k) * conj(amplitude_of_q8(d, k))) +
           2 * second_phi(d, phi28, h28);
}

static double h88(double d, double rbs)
{
    const double L = log(d), L1 = log1p(-d), Li2 = dilog_one_minus(d) - PI2 / 6, p = d * (2 + d);
    const double collinear = Li2 + 3 * L1 - p * L / 4 + d * (8.0 / 3 + d * (5.0 / 6 - d / 18));
    return 4.0 / 27 *
           (-2 * collinear * log(rbs) - 2 * trilog(d) + (5 - 2 * L) * Li2 + (p / 4 - L1) * L * L -
            PI2 / 12 * p + (151.0 / 18 - PI2 / 3) * L1 -
            d * (53 + d * (19 - 8.0 / 3 * d)) / 12 * L + d * (787 + d * (227 - 41 * d)) / 72);
}

/* (1 - delta) d phi88 / d delta */
static double phi88_slope(double d, double rbs)
{
    return (2 * (1 + d * d) * log(rbs * rbs * d) - 8 + (1 - d) * (5 + d * (5 - 2 * d))) / 27;
}

double k88_second(const kinematics *d, const first_order *k)
{
    const with_slopes phi88 = {.value = k->phi.phi88, .by_delta = phi88_slope(d->delta, d->rbs)};
    return abs_squared(amplitude_of_q8(d, k)) + 4 * second_phi(d, phi88, h88(d->delta, d->rbs));
}

/* Each function is linear in the logarithm, and without it at mb / mq = 1. */
void k88_collinear(const kinematics *d, double terms[2])
{
    const double x = d->delta, L = log(d->rbs);
    const with_slopes phi88 = {.value = -2.0 / 27 * L * (x * (2 + x) + 4 * log1p(-x)),
                               .by_delta = phi88_slope(x, d->rbs) - phi88_slope(x, 1)};
    terms[0] = 4 * phi88.value;
    terms[1] = 4 * second_phi(d, phi88, h88(x, d->rbs) - h88(x, 1));
}
