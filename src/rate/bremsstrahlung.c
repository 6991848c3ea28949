/* The functions phi_ij of hep-ph/0104034, eqs. (E.2) to (E.8).
 *
 * phi22 and phi27 are integrals over t of the charm loop G(t). It is -2 w^2 below threshold, for
 * t = 4 sin^2 w, and 2 (w - i pi/2)^2 above, for t = 4 cosh^2 w. The integrands are analytic in w,
 * so one Gauss-Legendre rule for each stretch is exact to rounding. */
#include "rate/bremsstrahlung.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/dilog.h"
#include "numerics/elementary.h"

#define THRESHOLD 4.0

/* The positive half of the 16-point rule on (-1, 1). */
static const struct {
    double node, weight;
} gauss[8] = {
    {0.09501250983763744, 0.1894506104550685},   {0.28160355077925891, 0.18260341504492359},
    {0.45801677765722739, 0.16915651939500254},  {0.61787624440264375, 0.14959598881657673},
    {0.75540440835500303, 0.12462897125553387},  {0.86563120238783174, 0.095158511682492785},
    {0.94457502307323258, 0.062253523938647893}, {0.98940093499164993, 0.027152459411754095}};

typedef struct {
    double t, dt_dw;
    double complex G;
} charm_loop;

static charm_loop charm_loop_at(double w, bool above)
{
    if (!above)
        return (charm_loop){4 * square(sin(w)), 8 * sin(w) * cos(w), -2 * w * w};
    const double e = exp(2 * w);
    return (charm_loop){2 + e + 1 / e, 2 * (e - 1 / e),
                        2 * w * w - M_PI * M_PI / 2 - 2 * M_PI * w * I};
}

static double angle(double t, bool above)
{
    return above ? acosh(sqrt(t) / 2) : asin(sqrt(t) / 2);
}

/* Adds the integrals over low < t < high, a stretch without the threshold or the cut inside. */
static void add_stretch(bremsstrahlung *sum, double delta, double z, double low, double high)
{
    if (low >= high)
        return;
    const bool above = low >= THRESHOLD;
    const double start = angle(low, above), half = (angle(high, above) - start) / 2;
    for (int i = 0; i < 16; i++) {
        const double node = i < 8 ? gauss[i].node : -gauss[i - 8].node;
        const charm_loop loop = charm_loop_at(start + half * (1 + node), above);
        const double rest = 1 - z * loop.t;
        const double weight = half * gauss[i % 8].weight * loop.dt_dw * fmin(delta, rest);
        sum->phi22 += 16 * z / 27 * weight * rest * abs_squared(loop.G / loop.t + 0.5);
        sum->phi27 -= 8 * z * z / 9 * weight * (creal(loop.G) + loop.t / 2);
    }
}

bremsstrahlung bremsstrahlung_functions(double delta, double z, double rbs)
{
    const double d = delta, d2 = d * d, d3 = d2 * d, L = log(d), L1 = log1p(-d);
    const double dilog = dilog_one_minus(d) - M_PI * M_PI / 6;
    bremsstrahlung phi = {.phi77 = -2.0 / 3 * L * L - 7.0 / 3 * L - 31.0 / 9 + 10.0 / 3 * d +
                                   d2 / 3 - 2.0 / 9 * d3 + d * (d - 4) * L / 3,
                          .phi78 = 8.0 / 9 * (dilog - d * L + 9.0 / 4 * d - d2 / 4 + d3 / 12),
                          .phi88 = (-2 * log(rbs) * (d2 + 2 * d + 4 * L1) + 4 * dilog -
                                    d * (2 + d) * L + 8 * L1 - 2.0 / 3 * d3 + 3 * d2 + 7 * d) /
                                   27};
    const double cut = (1 - d) / z, first = fmin(cut, THRESHOLD), second = fmax(cut, THRESHOLD);
    add_stretch(&phi, d, z, 0, first);
    add_stretch(&phi, d, z, first, second);
    add_stretch(&phi, d, z, second, 1 / z);
    return phi;
}
