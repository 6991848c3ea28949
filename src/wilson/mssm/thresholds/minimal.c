/* Without flavour mixing of their own, the squarks' thresholds come down to kappa and to the turns
 * of turns.h (hep-ph/0210145, as quoted in NMSSMTools). The share of b_L in the physical s_L takes
 * part in the flavour-diagonal dipoles. */
#include "wilson/mssm/thresholds/minimal.h"

#include "model/epsilons.h"

/* Beyond this many Vts the angle is a quarter of a radian, and first order fails. */
#define LARGEST_TURN 6.0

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

static first_order_dipoles with_sbottoms(const threshold_model *m, const mssm_spectrum *s,
                                         const fermion *fermions, int count)
{
    const double complex yukawa = m->yukawa_per_mass * s->mb_sbottom;
    return sum_to_first_order(fermions, count,
                              &(unmixed_squarks){&s->sbottom, s->sstrange_left2, yukawa, yukawa},
                              m->at->mb);
}

static first_order_dipoles gluino_dipoles(const threshold_model *m, const mssm_spectrum *s)
{
    const fermion gluino = make_gluino(m);
    return with_sbottoms(m, s, &gluino, 1);
}

static flips inserted_charginos(const threshold_model *m, const mssm_spectrum *s)
{
    fermion charginos[CHARGINOS];
    make_charginos(m, charginos);
    const unmixed_squarks stops = {&s->stop, s->sup_left2, m->yt,
                                   m->yukawa_per_mass * s->mb_sbottom};
    return sum_to_first_order(charginos, CHARGINOS, &stops, m->at->mb).inserted;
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
    return flips_times(-m->changing * s->susy.tanb * conj(s->eps.kappa),
                       gluino_dipoles(m->model, s).turned);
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
    fermion neutralinos[NEUTRALINOS];
    make_neutralinos(m->model, neutralinos);
    solution->gluino = gluino_dipoles(m->model, s);
    solution->neutralinos = with_sbottoms(m->model, s, neutralinos, NEUTRALINOS);
    solution->bottom_vertex =
        m->gluino[1] + electroweak_epsilon(m->model, UP_VERTEX, left_sbottom2(s), right_stop2(s));
    return SUSYBSG_OK;
}

/* With the alignment `up`, the partner of t_L has the third doublet's mass whatever its flavour. */
static higgs_factors full_higgs_vertices(const minimal_model *m, const minimal_solution *solution,
                                         const quark_turns *turns, int alignment)
{
    const mssm_spectrum *s = &solution->spectrum;
    const bool up = alignment == SUSYBSG_ALIGNMENT_UP;
    const double left = up ? third_doublet2(s) : s->sstrange_left2, right = right_stop2(s);
    const double complex strange =
        (up ? s->mu * gluino_kernel(m->model, left, right) : m->gluino[0]) +
        electroweak_epsilon(m->model, UP_VERTEX, left, right);
    return higgs_vertices(s, turns->bare * strange + turns->down * solution->bottom_vertex,
                          solution->bottom_vertex);
}

/* The stops have the down quarks' share of Vts too, and the other squarks only the bare one. */
static void tally_charginos(half_tally *t, const minimal_model *m, const mssm_spectrum *s,
                            const quark_turns *turns, flips held, int alignment)
{
    const flips unturned = unturned_chargino(m->chargino, s);
    tally_add_difference(t, unturned, held);
    tally_add(t, dipole_times(-turns->down * conj(s->eps.kappa), m->chargino->light));
    if (alignment != SUSYBSG_ALIGNMENT_DOWN)
        return;
    const flips inserted = inserted_charginos(m->model, s);
    tally_add_flips(t, -turns->bare * doublet_splitting(&s->susy), &inserted);
    tally_add_flips(t, -turns->up, &unturned);
}

susybsg_status minimal_terms(const minimal_model *m, const minimal_solution *solution,
                             const held_terms *held, squark_basis basis, half_tally *t)
{
    const mssm_spectrum *s = &solution->spectrum;
    const quark_turns turns = turns_of(m->model, s, m->changing, basis.alignment);
    if (!(abs_squared(1 - turns.bare) <= square(LARGEST_TURN)))
        return SUSYBSG_NO_THRESHOLDS;
    const higgs_factors higgs = full_higgs_vertices(m, solution, &turns, basis.alignment);
    *t = (half_tally){.higgs = {higgs.rest - held->higgs.rest, higgs.yukawa - held->higgs.yukawa}};
    tally_charginos(t, m, s, &turns, held->chargino, basis.alignment);
    if (basis.alignment == SUSYBSG_ALIGNMENT_UP) {
        const double complex entry =
            (basis.physical ? 1 : turns.bare) * doublet_splitting(&s->susy);
        tally_add_flips(t, entry, &solution->gluino.inserted);
        tally_add_flips(t, entry, &solution->neutralinos.inserted);
    }
    if (!basis.physical) {
        tally_add_difference(t, flips_times(turns.down, solution->gluino.turned), held->gluino);
        tally_add_flips(t, turns.down, &solution->neutralinos.turned);
    }
    return SUSYBSG_OK;
}

half_tally minimal_appendix_b(const threshold_model *m, int alignment)
{
    const mssm_spectrum *s = m->spectrum;
    const bool up = alignment == SUSYBSG_ALIGNMENT_UP;
    const flips inserted = up ? gluino_dipoles(m, s).inserted : inserted_charginos(m, s);
    half_tally t = {0};
    tally_add_flips(&t, (up ? 1 : -1) * doublet_splitting(&s->susy), &inserted);
    return t;
}
