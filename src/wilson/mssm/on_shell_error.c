/* Pole masses hold the corrections that grow as the square of a heavy mass. What is left of the
 * next order has logarithms at most, and is judged from the terms that are known. */
#include "wilson/mssm/on_shell_error.h"

#include "wilson/missing_orders.h"
#include "wilson/term_size.h"

/* A Yukawa coupling's own one-loop correction, over its square. */
#define YUKAWA_LOOP (3 / (16 * M_PI * M_PI))

/* The logarithm of a mass squared over the stops', where it is the heavier. */
static double logarithm_above(const mssm_spectrum *s, double mass)
{
    const double ratio = fabs(mass) / stop_scale(s);
    return ratio > 1 ? 2 * log(ratio) : 0;
}

/* The series goes on as it began, and below the gluino the charginos' couplings run without
 * supersymmetry. `gluino` is that running. */
static double next_order2(const mssm_point *p, double one_loop, double two_loop, double gluino)
{
    if (p->model->imod == SUSYBSG_IMOD_EFFECTIVE)
        return square(gluino * one_loop);
    const double size2 = square(one_loop) + square(two_loop);
    return (size2 > 0 ? square(square(two_loop)) / size2 : 0) + square(gluino * two_loop) +
           square(square(gluino) / 2 * one_loop);
}

/* The epsilons are of leading order, with this relative error, and kappa passes it on. */
static double resummation_error2(const mssm_point *p, double relative)
{
    const bottom_threshold *eps = &p->spectrum.eps;
    return square(relative * abs_squared(eps->kappa) * p->spectrum.susy.tanb) *
           (abs_squared(eps->strong) + abs_squared(eps->top)) *
           (complex_dipole_size2(p->chargino.yukawa) + dipole_size2(p->higgs->order[0].yukawa));
}

/* The Yukawa couplings correct the stops' share of the wino's term and not that of the other
 * squarks, against which it cancels. Below a heavy H+ they run without supersymmetry too. */
static double yukawa_error2(const mssm_point *p, double one_loop)
{
    const mssm_spectrum *s = &p->spectrum;
    const double top2 = 2 * square(p->heavy->at.mt / (HIGGS_VEV * s->sinb));
    const double bottom2 = 2 * abs_squared(s->mb_sbottom / (HIGGS_VEV * s->cosb));
    const double heavy2 = top2 * square(s->cosb) + bottom2 * square(s->sinb);
    return square(YUKAWA_LOOP * (top2 + bottom2)) * abs_squared(s->eps.kappa) *
               complex_dipole_size2(p->chargino.light) +
           square(YUKAWA_LOOP / 2 * heavy2 * logarithm_above(s, s->susy.mHp) * one_loop);
}

/* Definitions of the stop mixing angle, to which the higgsino's term is proportional, differ at
 * order alpha_s. So that term has the error of one of leading order. */
static double angle_error2(const mssm_point *p, double a)
{
    return square(a * (DIPOLE_RUNNING + COUPLING_RUNNING) * SCALE_VARIATION) *
           abs_squared(p->spectrum.eps.kappa) * complex_dipole_size2(p->chargino.higgsino);
}

double on_shell_error(const mssm_point *p, double one_loop, double two_loop)
{
    const mssm_spectrum *s = &p->spectrum;
    const double a = p->heavy->at.alphas / (4 * M_PI), running = a * COUPLING_RUNNING;
    const double gluino = running * logarithm_above(s, s->susy.mg);
    const double scale =
        running * (SCALE_VARIATION + fabs(2 * log(p->heavy->at.mu / stop_scale(s))));
    return sqrt(next_order2(p, one_loop, two_loop, gluino) + resummation_error2(p, scale + gluino) +
                yukawa_error2(p, one_loop) + angle_error2(p, a));
}
