/* The couplings and triangle functions of the quarks' self-energies. */
#include "wilson/mssm/thresholds/kernels.h"

#include "numerics/elementary.h"
#include "numerics/integrals.h"

#define LOOP (1 / (16 * M_PI * M_PI))
#define DOUBLET_HYPERCHARGE (1.0 / 6)

threshold_model make_threshold_model(const running_sm *at, const mssm_spectrum *s)
{
    const double tan2 = square(at->mz / at->mw) - 1, g = 2 * at->mw / HIGGS_VEV;
    return (threshold_model){.at = at,
                             .spectrum = s,
                             .g = g,
                             .g_prime = g * sqrt(tan2),
                             .M1 = s->susy.M1 != 0 ? with_phase(s->susy.M1, s->susy.phase_M1)
                                                   : 5.0 / 3 * tan2 * s->M2,
                             .yt = M_SQRT2 * at->mt / (HIGGS_VEV * s->sinb),
                             .yukawa_per_mass = M_SQRT2 / (HIGGS_VEV * s->cosb)};
}

double complex gluino_kernel(const threshold_model *m, double left, double right)
{
    const double complex M3 = m->spectrum->M3;
    return 2 * m->at->alphas / (3 * M_PI) * triangle(abs_squared(M3), left, right) * M3;
}

double complex bino_kernel(const threshold_model *m, quark_kind kind, double left, double right)
{
    return LOOP * 2 * square(m->g_prime) * DOUBLET_HYPERCHARGE * kind.hypercharge *
           triangle(abs_squared(m->M1), left, right) * m->M1;
}

double complex higgsino_kernel(const threshold_model *m, double left, double right)
{
    const double complex mu = m->spectrum->mu;
    return LOOP * triangle(abs_squared(mu), left, right) * mu;
}

/* g^2 mu M I(M, mu, squark) / (16 pi^2), which vanishes with either mass. */
static double complex gaugino_higgsino(const threshold_model *m, double g, double complex M,
                                       double squark)
{
    const double complex mu = m->spectrum->mu, masses = mu * M;
    if (abs_squared(masses) == 0)
        return 0;
    return LOOP * g * g * triangle(abs_squared(M), abs_squared(mu), squark) * masses;
}

double complex wino_kernel(const threshold_model *m, double left)
{
    return -gaugino_higgsino(m, m->g, m->spectrum->M2, left);
}

double complex left_epsilon(const threshold_model *m, quark_kind kind, double left)
{
    return kind.winos * wino_kernel(m, left) +
           kind.isospin * DOUBLET_HYPERCHARGE * gaugino_higgsino(m, m->g_prime, m->M1, left);
}

double complex right_epsilon(const threshold_model *m, quark_kind kind, double right)
{
    return -kind.isospin * kind.hypercharge * gaugino_higgsino(m, m->g_prime, m->M1, right);
}

double complex electroweak_epsilon(const threshold_model *m, quark_kind kind, double left,
                                   double right)
{
    return m->spectrum->mu * bino_kernel(m, kind, left, right) + left_epsilon(m, kind, left) +
           right_epsilon(m, kind, right);
}
