/* The error of a one-loop term from its dependence on the scale: see docs/flavour.md. */
#include "wilson/mssm/thresholds/relative_error.h"

#include "numerics/elementary.h"

/* The gluino's term goes as alpha_s / mb, and is run down. So it changes by this times
 * alpha_s / (4 pi) when the scale grows by a factor e: 2 beta0 + gamma77 - gamma_m. */
#define SLOPE (14 + 32.0 / 3 - 8)

/* The logarithms that the next order has are those of the coloured masses over the scale. */
static double largest_logarithm(const threshold_model *m, double mususy)
{
    const mssm_spectrum *s = m->spectrum;
    const double gluino2 = square(s->susy.mg), scale2 = square(m->at->mu);
    const double high = fmax(fmax(gluino2, s->sup_left2), fmax(s->stop.m2[1], s->sbottom.m2[1]));
    const double low = fmin(fmin(gluino2, s->sup_left2), fmin(s->stop.m2[0], s->sbottom.m2[0]));
    return log(fmax(fmax(high, square(mususy)) / scale2, scale2 / fmin(low, square(mususy)))) / 2;
}

/* The epsilons have that error too, and pass it on through kappa and the phase of Vcb. */
double leading_order_error(const threshold_model *m, double mususy, double bottom_yukawa,
                           double slip)
{
    const mssm_spectrum *s = m->spectrum;
    const double enhancement = s->susy.tanb * bottom_yukawa / (m->yukawa_per_mass * m->at->mb);
    const double kappa2 =
        square(enhancement) * (abs_squared(s->eps.strong) + abs_squared(s->eps.top));
    return SLOPE * m->at->alphas / (4 * M_PI) *
           sqrt((1 + square(largest_logarithm(m, mususy))) * (1 + kappa2 + square(slip)));
}
