/* The threshold corrections to the Higgs-quark couplings. The manual's H2(a/c, b/c) / c is
 * written -triangle(a, b, c), which stays finite for mu = 0. */
#include "model/epsilons.h"

#include <math.h>

#include "numerics/elementary.h"
#include "numerics/integrals.h"

enum { MAX_ITERATIONS = 60 };

/* alpha_s / (3 pi) times -2 H2(a / mg^2, b / mg^2) / M3: the gluino loop with two squarks. */
static double complex gluino_loop(const running_sm *at, const mssm_spectrum *s, double a, double b)
{
    return at->alphas / (3 * M_PI) * 2 * triangle(a, b, square(s->susy.mg)) * conj(s->M3);
}

/* h^2 / (16 pi^2) times -H2(mq^2 / |mu|^2, mr^2 / |mu|^2) / mu, for h = sqrt(2) mass / v: the
 * higgsino loop with two unmixed squarks. A soft mass squared may be negative for a sound spectrum;
 * it then counts as light. */
static double complex higgsino_loop(const mssm_spectrum *s, double complex mass, double mr)
{
    const double left = fmax(signed_square(s->susy.msq3), 1), right = fmax(signed_square(mr), 1);
    return 2 * abs_squared(mass) / square(4 * M_PI * HIGGS_VEV) *
           triangle(left, right, square(s->susy.mu)) * conj(s->mu);
}

/* Eq. (epsbt). */
static double complex epsilon_b_top(const running_sm *at, const mssm_spectrum *s)
{
    return conj(s->At) * higgsino_loop(s, at->mt / s->sinb, s->susy.mstr);
}

double complex epsilon_t_bottom(const running_sm *at, const mssm_spectrum *s)
{
    return -conj(s->Ab) * higgsino_loop(s, at->mb / s->cosb * s->eps.kappa, s->susy.msbr);
}

/* Builds the sbottoms with the mass mb, evaluates eq. (epsbs), and gives the mass that follows.
 * A trial mass may leave a sbottom tachyonic where the solution does not. */
static double complex next_bottom_mass(const running_sm *at, mssm_spectrum *s, double complex mb)
{
    s->mb_sbottom = mb;
    s->sbottom = diagonalise_sbottoms(s, mb);
    s->eps.strong =
        conj(s->mu) * gluino_loop(at, s, fmax(s->sbottom.m2[0], 0), fmax(s->sbottom.m2[1], 1));
    s->eps.total = s->eps.strong + s->eps.top;
    s->eps.kappa = reciprocal(1 + s->eps.total * s->susy.tanb);
    return at->mb * s->eps.kappa;
}

/* The resummation is to blame where the sbottoms are sound with the SM's bottom mass. */
static susybsg_status why_tachyonic(const running_sm *at, const mssm_spectrum *s)
{
    return diagonalise_sbottoms(s, at->mb).m2[0] > 0 ? SUSYBSG_LARGE_BOTTOM_YUKAWA
                                                     : SUSYBSG_TACHYONIC_SBOTTOM;
}

/* Negative where z points away from `reference`. */
static double signed_modulus(double complex z, double complex reference)
{
    return copysign(sqrt(abs_squared(z)), creal(z * conj(reference)));
}

/* The secant method, started from unmixed sbottoms. Their masses do not depend on the phase of mb,
 * so one real number is solved for, and the phase follows at the end. */
susybsg_status solve_bottom_yukawa(const running_sm *at, mssm_spectrum *s)
{
    const double complex unmixed = next_bottom_mass(at, s, 0);
    double previous = 0, mb = sqrt(abs_squared(unmixed)), previous_residual = mb;
    for (int i = 0; i < MAX_ITERATIONS && isfinite(mb); i++) {
        const double complex next = next_bottom_mass(at, s, mb);
        const double residual = signed_modulus(next, unmixed) - mb;
        if (fabs(residual) <= 1e-13 * fabs(mb)) {
            if (s->is_complex || creal(unmixed) < 0)
                next_bottom_mass(at, s, next);
            return s->sbottom.m2[0] > 0 ? SUSYBSG_OK : why_tachyonic(at, s);
        }
        const double step = residual * (mb - previous) / (previous_residual - residual);
        previous = mb;
        previous_residual = residual;
        mb += step;
    }
    return SUSYBSG_NO_BOTTOM_YUKAWA;
}

susybsg_status solve_bottom_sector(const running_sm *at, mssm_spectrum *s)
{
    s->eps.top = epsilon_b_top(at, s);
    return solve_bottom_yukawa(at, s);
}

double complex delta_b(const running_sm *at, const mssm_spectrum *s)
{
    const double mg = s->susy.mg, *m2 = s->sbottom.m2;
    const double wave_function = two_point_functions(0, mg * mg, m2[0], square(at->mu)).B1 +
                                 two_point_functions(0, mg * mg, m2[1], square(at->mu)).B1;
    return -s->Ab * gluino_loop(at, s, m2[0], m2[1]) - at->alphas / (3 * M_PI) * wave_function;
}

double complex epsilon_b_prime(const running_sm *at, const mssm_spectrum *s)
{
    double complex sum = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            sum += abs_squared(s->stop.x[i][0]) * abs_squared(s->sbottom.x[j][1]) *
                   gluino_loop(at, s, s->stop.m2[i], s->sbottom.m2[j]);
    return conj(s->mu) * sum;
}

double complex epsilon_t_prime(const running_sm *at, const mssm_spectrum *s)
{
    double complex sum = 0;
    for (int i = 0; i < 2; i++)
        sum += abs_squared(s->stop.x[i][1]) * gluino_loop(at, s, s->stop.m2[i], s->sstrange_left2);
    return conj(s->mu) * sum;
}
