/* The threshold corrections to the Higgs-quark couplings. The manual's H2(a/c, b/c) / c is
 * written -triangle(a, b, c), which stays finite for mu = 0. */
#include "model/epsilons.h"

#include <math.h>

#include "numerics/elementary.h"
#include "numerics/integrals.h"

enum { MAX_ITERATIONS = 60 };

/* alpha_s / (3 pi) times -2 H2(a / mg^2, b / mg^2) / mg: the gluino loop with two squarks. */
static double gluino_loop(const running_sm *at, double mg, double a, double b)
{
    return at->alphas / (3 * M_PI) * 2 * mg * triangle(a, b, mg * mg);
}

/* h^2 / (16 pi^2) times -H2(mq^2 / mu^2, mr^2 / mu^2) / mu: the higgsino loop with two unmixed
 * squarks. A soft mass squared may be negative for a sound spectrum; it then counts as light. */
static double higgsino_loop(double yukawa, double mu, double mq, double mr)
{
    return square(yukawa / (4 * M_PI)) * mu *
           triangle(fmax(signed_square(mq), 1), fmax(signed_square(mr), 1), mu * mu);
}

/* Eq. (epsbt). */
static double epsilon_b_top(const running_sm *at, const mssm_spectrum *s)
{
    const double ht = M_SQRT2 * at->mt / (HIGGS_VEV * s->sinb);
    return s->susy.At * higgsino_loop(ht, s->susy.mu, s->susy.msq3, s->susy.mstr);
}

double epsilon_t_bottom(const running_sm *at, const mssm_spectrum *s)
{
    const double hb = M_SQRT2 * at->mb * s->eps.kappa / (HIGGS_VEV * s->cosb);
    return -s->susy.Ab * higgsino_loop(hb, s->susy.mu, s->susy.msq3, s->susy.msbr);
}

/* Builds the sbottoms with the mass mb, evaluates eq. (epsbs), and gives the mass that follows.
 * A trial mass may leave a sbottom tachyonic where the solution does not. */
static double next_bottom_mass(const running_sm *at, mssm_spectrum *s, double mb)
{
    s->mb_sbottom = mb;
    s->sbottom = diagonalise_sbottoms(s, mb);
    s->eps.strong = s->susy.mu * gluino_loop(at, s->susy.mg, fmax(s->sbottom.m2[0], 0),
                                             fmax(s->sbottom.m2[1], 1));
    s->eps.total = s->eps.strong + s->eps.top;
    s->eps.kappa = 1 / (1 + s->eps.total * s->susy.tanb);
    return at->mb * s->eps.kappa;
}

/* The resummation is to blame where the sbottoms are sound with the SM's bottom mass. */
static susybsg_status why_tachyonic(const running_sm *at, const mssm_spectrum *s)
{
    return diagonalise_sbottoms(s, at->mb).m2[0] > 0 ? SUSYBSG_LARGE_BOTTOM_YUKAWA
                                                     : SUSYBSG_TACHYONIC_SBOTTOM;
}

/* The secant method, started from unmixed sbottoms. */
susybsg_status solve_bottom_sector(const running_sm *at, mssm_spectrum *s)
{
    s->eps.top = epsilon_b_top(at, s);
    double previous = 0, mb = next_bottom_mass(at, s, 0), previous_residual = mb;
    for (int i = 0; i < MAX_ITERATIONS && isfinite(mb); i++) {
        const double residual = next_bottom_mass(at, s, mb) - mb;
        if (fabs(residual) <= 1e-13 * fabs(mb))
            return s->sbottom.m2[0] > 0 ? SUSYBSG_OK : why_tachyonic(at, s);
        const double step = residual * (mb - previous) / (previous_residual - residual);
        previous = mb;
        previous_residual = residual;
        mb += step;
    }
    return SUSYBSG_NO_BOTTOM_YUKAWA;
}

double delta_b(const running_sm *at, const mssm_spectrum *s)
{
    const double mg = s->susy.mg, *m2 = s->sbottom.m2;
    const double wave_function = two_point_functions(0, mg * mg, m2[0], square(at->mu)).B1 +
                                 two_point_functions(0, mg * mg, m2[1], square(at->mu)).B1;
    return -s->susy.Ab * gluino_loop(at, mg, m2[0], m2[1]) -
           at->alphas / (3 * M_PI) * wave_function;
}

double epsilon_b_prime(const running_sm *at, const mssm_spectrum *s)
{
    double sum = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            sum += square(s->stop.x[i][0] * s->sbottom.x[j][1]) *
                   gluino_loop(at, s->susy.mg, s->stop.m2[i], s->sbottom.m2[j]);
    return s->susy.mu * sum;
}

double epsilon_t_prime(const running_sm *at, const mssm_spectrum *s)
{
    double sum = 0;
    for (int i = 0; i < 2; i++)
        sum +=
            square(s->stop.x[i][1]) * gluino_loop(at, s->susy.mg, s->stop.m2[i], s->sstrange_left2);
    return s->susy.mu * sum;
}
