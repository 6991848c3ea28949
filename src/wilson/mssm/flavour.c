/* Puts together the one-loop terms for general squark mass matrices. */
#include "wilson/mssm/flavour.h"

#include <stddef.h>

#include "wilson/mssm/thresholds/higgs_vertices.h"
#include "wilson/mssm/thresholds/squark_loops.h"

#define SMALLEST_VTD 1e-6

susybsg_status read_flavour_inputs(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                                   flavour_inputs *in)
{
    const susybsg_status status = read_generated_terms(flavour, spectrum, &in->generated);
    in->has_measured = flavour->lambda != 0;
    return status || !in->has_measured ? status : measured_ckm(flavour, &in->measured);
}

matrix3 measured_like_generator(const flavour_inputs *in)
{
    if (!in->has_measured)
        return in->generated.ckm;
    const ckm_convention convention = convention_of(&in->generated.ckm);
    return in_convention(&in->measured, &convention);
}

static transition transition_to(int quark, const threshold_model *m, const quark_basis *basis,
                                const flavour_terms *terms)
{
    return (transition){basis, quark, reciprocal(ckm_factor(&terms->measured, quark)), m->at->mb};
}

static int first_quark(const flavour_terms *terms)
{
    return terms->has_b_to_d ? DOWN : STRANGE;
}

static void add_loop(const threshold_model *m, const quark_basis *basis, const bare_dipoles *loop,
                     held_loop held, flavour_terms *terms)
{
    for (int q = first_quark(terms); q <= STRANGE; q++) {
        const transition to = transition_to(q, m, basis, terms);
        tally_loop(&terms->to[q], &to, loop, &held);
    }
}

/* Starts *terms with the gluino and the charginos, and gives the down-type squarks. */
static susybsg_status add_gluino_and_charginos(const threshold_model *m, const squark_sector *s,
                                               const quark_basis *basis, const matrix3 *measured,
                                               const held_terms *held, squark_state down_states[6],
                                               flavour_terms *terms)
{
    eigensystem6 up, down;
    susybsg_status status = diagonalise_squarks(&s->up, &up);
    if (!status)
        status = diagonalise_squarks(&s->down, &down);
    if (status)
        return status;
    *terms = (flavour_terms){
        .has_b_to_d = abs_squared(ckm_factor(measured, DOWN)) > square(SMALLEST_VTD),
        .largest_insertion = fmax(largest_insertion(&s->up), largest_insertion(&s->down)),
        .bottom_yukawa = m->yukawa_per_mass * s->down.quark[BOTTOM],
        .measured = *measured};

    squark_state up_states[6];
    up_squark_states(m, &up, s->down.quark, &s->ckm, up_states);
    down_squark_states(m, &down, s->down.quark, down_states);
    fermion gluino = make_gluino(m), charginos[CHARGINOS];
    make_charginos(m, charginos);
    bare_dipoles loop = sum_loops(&gluino, 1, down_states);
    set_trilinear_share(&gluino, &s->down, &loop);
    add_loop(m, basis, &loop, (held_loop){.rotated = held->gluino}, terms);
    loop = sum_loops(charginos, CHARGINOS, up_states);
    add_loop(m, basis, &loop, (held_loop){.direct = held->chargino}, terms);
    return SUSYBSG_OK;
}

susybsg_status full_flavour_terms(const threshold_model *m, const flavour_inputs *in,
                                  const held_terms *held, flavour_terms *terms)
{
    bare_solution bare;
    squark_state down_states[6];
    susybsg_status status =
        solve_bare(m, &in->generated, in->has_measured ? &in->measured : NULL, &bare);
    if (!status)
        status = add_gluino_and_charginos(m, &bare.squarks, &bare.down, &bare.measured, held,
                                          down_states, terms);
    if (status)
        return status;
    terms->slip = bare.slip;

    fermion neutralinos[NEUTRALINOS];
    make_neutralinos(m, neutralinos);
    const bare_dipoles loop = sum_loops(neutralinos, NEUTRALINOS, down_states);
    add_loop(m, &bare.down, &loop, (held_loop){0}, terms);

    const top_vertices vertices = charged_higgs_vertices(m, &bare);
    for (int q = first_quark(terms); q <= STRANGE; q++) {
        const transition to = transition_to(q, m, &bare.down, terms);
        tally_higgs(&terms->to[q], &to, &vertices, held->higgs);
    }
    return SUSYBSG_OK;
}

susybsg_status appendix_b_terms(const threshold_model *m, const flavour_inputs *in,
                                const matrix3 *measured, const held_terms *held,
                                flavour_terms *terms)
{
    const mssm_spectrum *s = m->spectrum;
    const soft_terms soft = soft_terms_for(&in->generated, measured);
    const double masses[3] = {0, 0, sqrt(abs_squared(s->mb_sbottom))};
    const squark_sector squarks = {.ckm = *measured,
                                   .up = up_squark_blocks(&soft, s, measured),
                                   .down = down_squark_blocks(&soft, s, masses)};

    /* The Yukawa coupling is real, so b_R takes the phase that makes mb real. */
    quark_basis basis = {.left = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}};
    basis.right = basis.left;
    basis.right.at[BOTTOM][BOTTOM] = conj(unit_phase(s->eps.kappa));
    const held_terms chargino_alone = {.chargino = held->chargino};
    squark_state down_states[6];
    return add_gluino_and_charginos(m, &squarks, &basis, measured, &chargino_alone, down_states,
                                    terms);
}
