/* With flavour-diagonal squarks, the thresholds come down to two numbers: kappa, and the ratio of
 * the bare to the measured Vts (hep-ph/0210145, as quoted in NMSSMTools).
 * The physical s_L has a share 1 - ratio, in units of Vts, of the Lagrangian's b_L. That share
 * takes part in the flavour-diagonal dipoles. */
#include "wilson/mssm/thresholds/minimal.h"

#include "model/epsilons.h"
#include "wilson/mssm/thresholds/fermions.h"

/* Beyond this |1 - ratio| the angle is a quarter of a radian, and first order fails. */
#define LARGEST_TURN 6.0

static double left_sbottom2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msq3) + abs_squared(s->mb_sbottom) + s->d.down_left;
}

static double right_sbottom2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msbr) + abs_squared(s->mb_sbottom) + s->d.down_right;
}

static double left_stop2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msq3) + square(s->mt_stop) + s->d.up_left;
}

static double right_stop2(const mssm_spectrum *s)
{
    return signed_square(s->susy.mstr) + square(s->mt_stop) + s->d.up_right;
}

minimal_model make_minimal_model(const threshold_model *model, const chargino_terms *chargino)
{
    const mssm_spectrum *s = model->spectrum;
    const double yukawas = model->yt * model->yukawa_per_mass * s->mt_stop / s->susy.tanb;
    const double complex charged =
        yukawas * s->At * higgsino_kernel(model, s->stop.m2[0], s->stop.m2[1]) +
        wino_kernel(model, left_stop2(s));
    return (minimal_model){
        .model = model,
        .chargino = chargino,
        .charged = charged,
        .changing = charged - wino_kernel(model, s->sup_left2),
        .gluino = {s->mu * gluino_kernel(model, s->sstrange_left2, right_stop2(s)),
                   s->mu * gluino_kernel(model, left_sbottom2(s), right_stop2(s))}};
}

/* For the epsilons at the vertices of t_R with s_L and with b_L. */
static higgs_factors higgs_vertices(const mssm_spectrum *s, double complex strange,
                                    double complex bottom)
{
    const double tanb = s->susy.tanb, enhancement = tanb + 1 / tanb;
    const double complex s_left = 1 - enhancement * strange;
    return (higgs_factors){s_left * conj(1 - enhancement * bottom),
                           s_left * (1 - enhancement / tanb * conj(1 - s->eps.kappa))};
}

/* The dipole of b less that of s, in units in which their share of b -> s is `turn`. */
static flips turned_dipole(const threshold_model *m, const mssm_spectrum *s, double complex turn,
                           const fermion *fermions, int count)
{
    const double complex yukawa = m->yukawa_per_mass * s->mb_sbottom;
    flips sum = {0};
    for (const fermion *f = fermions; f < fermions + count; f++) {
        for (int i = 0; i < 2; i++) {
            const double complex left = s->sbottom.x[i][0], right = s->sbottom.x[i][1];
            const double complex a = vertex(f->a, left, yukawa * right);
            const double complex b = vertex(f->b, right, conj(yukawa) * left);
            const split_dipole loop = f->loop(f->mass, s->sbottom.m2[i]);
            complex_dipole_add(&sum.outside, abs_squared(a), loop.rest);
            complex_dipole_add(&sum.inside, conj(a) * b, loop.yukawa);
        }
        complex_dipole_add(&sum.outside, -abs_squared(f->a.gauge),
                           f->loop(f->mass, s->sstrange_left2).rest);
    }
    return (flips){.outside = dipole_times(turn, sum.outside),
                   .inside = dipole_times(turn / m->at->mb, sum.inside)};
}

static flips unturned_chargino(const chargino_terms *chargino, const mssm_spectrum *s)
{
    return (flips){{chargino->rest.c7, chargino->rest.c8},
                   dipole_times(conj(s->eps.kappa), chargino->yukawa),
                   dipole_times(conj(s->eps.kappa), chargino->higgsino)};
}

held_terms terms_held(const minimal_model *m)
{
    const mssm_spectrum *s = m->model->spectrum;
    return (held_terms){.chargino = unturned_chargino(m->chargino, s),
                        .higgs = higgs_vertices(s, m->gluino[0], m->gluino[1])};
}

flips gluino_held(const minimal_model *m)
{
    const mssm_spectrum *s = m->model->spectrum;
    const fermion gluino = make_gluino(m->model);
    return turned_dipole(m->model, s, -m->changing * s->susy.tanb * conj(s->eps.kappa), &gluino, 1);
}

susybsg_status solve_minimal(const minimal_model *m, minimal_solution *solution)
{
    mssm_spectrum *s = &solution->spectrum;
    *s = *m->model->spectrum;
    s->eps.top = conj(
        m->charged + electroweak_epsilon(m->model, DOWN_MASS, left_sbottom2(s), right_sbottom2(s)));
    const susybsg_status status = solve_bottom_yukawa(m->model->at, s);
    if (status)
        return status;
    solution->ratio = reciprocal(1 - m->changing * s->susy.tanb * conj(s->eps.kappa));
    return abs_squared(1 - solution->ratio) <= square(LARGEST_TURN) ? SUSYBSG_OK
                                                                    : SUSYBSG_NO_THRESHOLDS;
}

static higgs_factors full_higgs_vertices(const minimal_model *m, const minimal_solution *solution)
{
    const mssm_spectrum *s = &solution->spectrum;
    const double stop = right_stop2(s);
    const double complex strange =
        m->gluino[0] + electroweak_epsilon(m->model, UP_VERTEX, s->sstrange_left2, stop);
    const double complex bottom =
        m->gluino[1] + electroweak_epsilon(m->model, UP_VERTEX, left_sbottom2(s), stop);
    return higgs_vertices(s, bottom + solution->ratio * (strange - bottom), bottom);
}

half_tally minimal_terms(const minimal_model *m, const minimal_solution *solution,
                         const held_terms *held, bool aligned)
{
    const mssm_spectrum *s = &solution->spectrum;
    const double complex turn = 1 - solution->ratio;
    const higgs_factors higgs = full_higgs_vertices(m, solution);
    half_tally t = {.higgs = {higgs.rest - held->higgs.rest, higgs.yukawa - held->higgs.yukawa}};

    /* The stops have the measured Vts, and the other squarks the bare one. */
    tally_add_difference(&t, unturned_chargino(m->chargino, s), held->chargino);
    tally_add(&t, dipole_times(-turn * conj(s->eps.kappa), m->chargino->light));
    if (aligned)
        return t;

    const fermion gluino = make_gluino(m->model);
    tally_add_difference(&t, turned_dipole(m->model, s, turn, &gluino, 1), held->gluino);
    fermion neutralinos[NEUTRALINOS];
    make_neutralinos(m->model, neutralinos);
    tally_add_difference(&t, turned_dipole(m->model, s, turn, neutralinos, NEUTRALINOS),
                         (flips){0});
    return t;
}
