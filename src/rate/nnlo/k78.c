/* K78(2), from the functions Y of arXiv:0805.3911 and arXiv:1005.5587. In these, z0 = 1 - delta and
 * L = ln(mub / mb). */
#include "numerics/dilog.h"
#include "numerics/polynomial.h"
#include "rate/nnlo/fits.h"
#include "rate/nnlo/second_order.h"

#define CLAUSEN_PI_THIRDS 1.0149416064096536

typedef struct {
    double z0, log_delta, Li2; /* Li2(z0) */
    double dY1;                /* what the cut takes from Y(1) */
    double L;
} y_arguments;

static double abelian(const y_arguments *y)
{
    const double z0 = y->z0;
    const double logarithm = -112.464 + z0 * (96 + z0 * (-48 + 56 * z0)) / 9 - 32 * y->Li2 +
                             16.0 / 3 * (z0 * (z0 - 4) - 4 - 2 * y->log_delta) * y->log_delta;
    return POLYNOMIAL_OF_TWO(fit_y2_cf, y->log_delta, z0) + (logarithm - 128.0 / 3 * y->L) * y->L;
}

static double non_abelian(const y_arguments *y)
{
    return POLYNOMIAL_OF_TWO(fit_y2_ca, y->log_delta, y->z0) +
           (76.5729 - 34.0 / 3 * y->dY1 + 272.0 / 9 * y->L) * y->L;
}

/* The dependence on mub that the loops of all five quarks share. */
static double quark_logarithm(const y_arguments *y)
{
    return (-64.0 / 27 * (18 - PI2) + 8.0 / 3 * y->dY1 - 64.0 / 9 * y->L) * y->L;
}

static double light_quark(const y_arguments *y)
{
    const double z0 = y->z0, Ld = y->log_delta;
    return -16.0 / 81 * (328 - 13 * PI2) + 4.0 / 27 * z0 * (238 + z0 * (7 * z0 - 17)) -
           8.0 / 27 * (6 * PI2 - 75 + z0 * (80 + z0 * (z0 - 6))) * Ld +
           16.0 / 3 * (z0 - 1 + log(z0)) * Ld * Ld + 32.0 / 27 * (3 * z0 - 8 + 9 * Ld) * y->Li2 -
           32.0 / 9 * trilog(z0) + 32.0 / 3 * (trilog(1 - z0) + ZETA3);
}

/* For z < 1/4. */
static double charm_quark(const y_arguments *y, double z)
{
    const double v = sqrt(1 - 4 * z), x = (1 - v) / (1 + v), Lx = log(x), Lz = log(z);
    const double z2 = z * z, z32 = z * sqrt(z);
    const double Phi1 = Lx * Lx - PI2, Phi2 = v * Lx;
    const double Phi3 = v * (dilog(-x) + Lx * Lx / 4 + PI2 / 12);
    const double Phi4 = trilog(-x) + Lx * (Lx * Lx + PI2) / 12;
    return -16.0 / 81 * (157 - 279 * z - PI2 * (5 + 9 * z2 - 42 * z32)) +
           16.0 / 27 * (22 - PI2 + 10 * z + (8 + 9 * z2 - Lz) * Lz) * Lz -
           8.0 / 9 * (1 - 6 * z2) * Phi1 - 8.0 / 27 * (19 - 46 * z) * Phi2 -
           32.0 / 27 * (13 + 14 * z) * Phi3 +
           32.0 / 27 * (5 + 9 * z2 + 14 * z32 - 3 * Lz) * dilog_one_minus(z) -
           1792.0 / 27 * z32 * dilog_one_minus(sqrt(z)) +
           64.0 / 9 * (trilog(1 - z) + trilog(1 - 1 / z) - Phi4) - 4.0 / 3 * Lz * y->dY1;
}

static double bottom_quark(void)
{
    return 8.0 / 81 * (244 - 27 * sqrt(3) * M_PI - 61 * PI2) - 64.0 / 27 * ZETA3 +
           32 * sqrt(3) * CLAUSEN_PI_THIRDS;
}

double k78_second(const kinematics *decay)
{
    const double d = decay->delta, z0 = 1 - d;
    y_arguments y = {.z0 = z0, .log_delta = log(d), .Li2 = dilog_one_minus(d), .L = decay->Lb / 2};
    y.dY1 = 2.0 / 9 * z0 * (z0 * z0 + 24) + 8.0 / 3 * (d * y.log_delta - y.Li2);
    const double Y1 = 4.0 / 9 * (29 - 2 * PI2) + 16.0 / 3 * y.L - y.dY1;
    const double quarks =
        3 * light_quark(&y) + charm_quark(&y, decay->z) + bottom_quark() + 5 * quark_logarithm(&y);
    const double Y2 = 4.0 / 3 * abelian(&y) + 3 * non_abelian(&y) + quarks / 2;
    return 2.0 / 3 * Y2 + (16 * PI2 - 164 - 96 * y.L) / 9 * Y1 -
           4.0 / 9 * decay->xm * (3 + d * (7 + d * (d - 3) - 4 * y.log_delta));
}
