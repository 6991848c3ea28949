/* The on-shell scheme has the one-loop term at the pole masses. The DRbar scheme has it at the
 * running masses, and its two-loop terms add the first order in the strong shift between the two.
 * The rest of the two-loop terms is common to both, so their difference needs one loop alone. */
#include "wilson/mssm/scheme_dependence.h"

#include "model/mass_shifts.h"
#include "numerics/integrals.h"
#include "wilson/term_size.h"

/* A shifted mass squared is kept above this share of the given one. */
#define LIGHTEST 0.1
/* The share of the strong shift over which the first order is taken. */
#define SMALL_STEP 1e-4
/* Calibrated. It allows for the higher orders of the shifts. */
#define HIGHER_ORDERS 2.0

static eigensystem2 stops_of(const mssm_point *p, const squark_matrices *m)
{
    eigensystem2 stop = diagonalise_hermitian2(m->left, m->mixed, m->right);
    for (int i = 0; i < 2; i++)
        stop.m2[i] = fmax(stop.m2[i], LIGHTEST * p->spectrum.stop.m2[i]);
    return stop;
}

/* The terms of C7 + C8/4 that depend on the squarks at one loop. */
static double complex one_loop(const mssm_point *p, const chargino_terms *c, double complex kappa)
{
    const dipole higgs = p->higgs->order[0].yukawa;
    return dipole_amplitude(c->rest.c7, c->rest.c8) +
           conj(kappa) * dipole_amplitude(c->yukawa.c7 + higgs.c7, c->yukawa.c8 + higgs.c8);
}

static double complex one_loop_with(const mssm_point *p, const eigensystem2 *stop, double light,
                                    double complex kappa)
{
    mssm_spectrum s = p->spectrum;
    s.stop = *stop;
    s.sup_left2 = fmax(light, LIGHTEST * s.sup_left2);
    const chargino_terms chargino = chargino_matching(&p->heavy->at, &s);
    return one_loop(p, &chargino, kappa);
}

/* The factor by which a loop of the left squark, a right one and a fermion changes. */
static double loop_ratio(double left0, double right0, double left, double right, double fermion)
{
    return triangle(fmax(left, LIGHTEST * left0), fmax(right, LIGHTEST * right0), fermion) /
           triangle(left0, right0, fermion);
}

/* kappa for other squark masses, to first order in its logarithm, so that it has no pole. */
static double complex kappa_with(const mssm_spectrum *s, const squark_matrices *given,
                                 const squark_matrices *m)
{
    const double strong =
        loop_ratio(given->left, given->bottom_right, m->left, m->bottom_right, abs_squared(s->M3));
    const double top = loop_ratio(given->left, given->right, m->left, m->right, abs_squared(s->mu));
    const double complex change = s->eps.strong * (strong - 1) + s->eps.top * (top - 1);
    return s->eps.kappa * (1 - s->eps.kappa * s->susy.tanb * change);
}

/* What the DRbar scheme's two-loop terms hold of the strong shift. */
static double complex first_order(const mssm_point *p, const squark_matrices *running,
                                  const squark_matrices *strong, double complex kappa,
                                  double complex at_running)
{
    const squark_matrices m = shifted_matrices(running, SMALL_STEP, strong);
    const eigensystem2 stop = stops_of(p, &m);
    return (one_loop_with(p, &stop, m.light, kappa) - at_running) / SMALL_STEP;
}

static double largest_shift(const squark_matrices *given, const squark_matrices *shift)
{
    return fmin(1, fmax(fmax(fabs(shift->left) / given->left, fabs(shift->light) / given->light),
                        fabs(shift->bottom_right) / given->bottom_right));
}

scheme_change scheme_dependence(const mssm_point *p, double mususy)
{
    const mssm_spectrum *s = &p->spectrum;
    const mass_shifts shifts = one_loop_mass_shifts(&p->heavy->at, s, mususy);
    const squark_matrices given = squark_matrices_of(s);
    const squark_matrices total = shifted_matrices(&shifts.strong, 1, &shifts.weak);
    const squark_matrices other = shifted_matrices(&given, 1, &total);
    const double complex kappa = kappa_with(s, &given, &other);
    const eigensystem2 stop = stops_of(p, &other);

    const double complex at_given = one_loop(p, &p->chargino, s->eps.kappa);
    const double complex at_other = one_loop_with(p, &stop, other.light, kappa);
    const double complex difference =
        at_given + first_order(p, &given, &shifts.strong, s->eps.kappa, at_given) - at_other;

    /* Generators differ on whether the stop mixing angle is the pole's or the running one. */
    eigensystem2 unturned = s->stop;
    for (int i = 0; i < 2; i++)
        unturned.m2[i] = stop.m2[i];
    const double complex angle = one_loop_with(p, &unturned, other.light, kappa) - at_other;
    return (scheme_change){HIGHER_ORDERS * sqrt(abs_squared(difference) + abs_squared(angle)),
                           largest_shift(&given, &total)};
}
