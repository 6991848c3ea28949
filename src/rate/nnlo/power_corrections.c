/* N(E0) as in arXiv:1503.01791, and C of arXiv:1307.4551, as quoted in HEPfit. */
#include "rate/nnlo/power_corrections.h"

#include "numerics/elementary.h"

/* The charm mass that goes with the estimate of the remaining terms in arXiv:1003.5012. */
#define VOLOSHIN_CHARM_MASS 1.131

double n27(const susybsg_fit *fit)
{
    return -fit->muG2 / 27 / square(VOLOSHIN_CHARM_MASS);
}

/* f1 and f2 are the radiative terms of arXiv:0911.2175. The others come from the semileptonic rate
 * and from its product with K77(1). */
n77_weights compute_n77_weights(const kinematics *d, double K77)
{
    const double z = 1 - d->delta, L = log(d->delta);
    const double f1 = 16.0 / 9 * (4 - PI2) - 8.0 / 3 * L * L -
                      4 / (9 * square(d->delta)) *
                          (z * (30 + z * (-63 + z * (31 + 5 * z))) +
                           (30 + z * (-72 + z * (51 - z * (2 + 3 * z)))) * L);
    const double f2 =
        -2.0 / 9 * (87 + 32 * PI2) - 32.0 / 3 * L * L +
        2 / d->delta *
            ((162 + z * (-244 + z * (113 - 7 * z))) / 3 * L + z * (54 + z * (15 * z - 49)));
    return (n77_weights){(f1 - K77) / 8 - 4.0 / 3 * (d->Lb + 1) - (25 - 4 * PI2) / 12,
                         (f2 + 9 * K77) / 8 + 12 * (d->Lb + 1) + 3 * 4.98};
}

/* lambda_1 and rho_1 are the kinetic scheme's parameters without their perturbative parts. */
double n77(const susybsg_fit *fit, n77_weights w, double at_mub, double at_mb)
{
    const double mu = KINETIC_SCALE, mb = fit->mb, a = at_mb;
    const double second = 18 * (log(mb / (2 * mu)) + 8.0 / 3) - 2 * PI2 + 13;
    const double Lambda = 64.0 / 9 * a * mu * (1 + a * second);
    const double lambda1 = mu * (0.75 * Lambda - 48 * a * a * mu) - fit->mupi2;
    const double rho1 = fit->rhoD3 - mu * mu * (Lambda / 2 - 128.0 / 3 * a * a * mu);
    return (4 * at_mub * (w.lambda1 * lambda1 + w.lambda2 * fit->muG2 / 3) +
            (16 * M_LN2 - 44.0 / 3) * rho1 / mb) /
           (mb * mb);
}

double semileptonic_factor(const susybsg_fit *fit, double alphas)
{
    const double z = square(fit->mc / fit->mb);
    const double phase_space = 1 - z * (8 + z * (12 * log(z) - z * (8 - z)));
    return phase_space * (0.903 - 0.588 * (alphas - 0.22) + 0.0650 * (fit->mb - 4.55) -
                          0.1080 * (fit->mc - 1.05) - 0.0122 * fit->muG2 - 0.199 * fit->rhoD3 +
                          0.004 * fit->rhoLS3);
}
