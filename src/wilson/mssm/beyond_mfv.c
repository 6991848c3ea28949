/* Chooses the terms that go beyond an imod's own, and the scale at which they are taken. */
#include "wilson/mssm/beyond_mfv.h"

#include "model/epsilons.h"
#include "wilson/diagnostics.h"
#include "wilson/mssm/added_terms.h"
#include "wilson/mssm/closed_form.h"
#include "wilson/mssm/flavour.h"

static void add_flavour_terms(const mssm_point *p, const threshold_model *m,
                              const flavour_terms *terms, susybsg_wilson *wilson)
{
    const tally *strange = &terms->to[STRANGE];
    add_tally(p, m, strange, terms->bottom_yukawa, terms->slip, wilson);
    judge_mixing(strange, terms->largest_insertion, wilson);

    wilson->has_b_to_d = terms->has_b_to_d;
    if (!terms->has_b_to_d)
        return;
    const chiral_dipole more = difference_at_mu0(p, m, &terms->to[DOWN], strange, wilson->mu0);
    const double complex c[4] = {more.plain.c7, more.plain.c8, more.primed.c7, more.primed.c8};
    for (int i = 0; i < 4; i++)
        wilson->b_to_d[i] = to_public(c[i]);
}

static held_terms held_by_imod(const susybsg_model *model, const minimal_model *minimal)
{
    held_terms held = terms_held(minimal);
    if (model->imod >= SUSYBSG_IMOD_FULL && model->scheme_mfv == SUSYBSG_DRBAR)
        held.gluino = gluino_held(minimal);
    return held;
}

static susybsg_status add_general(const mssm_point *p, const threshold_model *m,
                                  const flavour_inputs *inputs, const held_terms *held,
                                  susybsg_wilson *wilson)
{
    flavour_terms terms;
    const susybsg_status status = full_flavour_terms(m, inputs, held, &terms);
    if (status)
        return status;
    add_flavour_terms(p, m, &terms, wilson);
    return judge_yukawa(terms.bottom_yukawa, wilson);
}

/* The full result gives the measured matrix's phases, and shows what appendix B misses. */
static susybsg_status add_appendix_b(const mssm_point *p, const threshold_model *m,
                                     const flavour_inputs *inputs, const held_terms *held,
                                     susybsg_wilson *wilson)
{
    flavour_terms full, terms;
    const bool solved = full_flavour_terms(m, inputs, held, &full) == SUSYBSG_OK;
    const matrix3 measured = solved ? full.measured : measured_like_generator(inputs);
    const susybsg_status status = appendix_b_terms(m, inputs, &measured, held, &terms);
    if (status)
        return status;
    add_flavour_terms(p, m, &terms, wilson);
    judge_appendix_b(p, m, solved ? &full.to[STRANGE] : NULL, &terms.to[STRANGE], wilson);
    return SUSYBSG_OK;
}

/* The spectrum and the chargino's loop must have the couplings of `at`. */
static susybsg_status add_at_scale(const mssm_point *p, const running_sm *at,
                                   const mssm_spectrum *spectrum, const chargino_terms *chargino,
                                   susybsg_wilson *wilson)
{
    const threshold_model m = make_threshold_model(at, spectrum);
    const minimal_model minimal = make_minimal_model(&m, chargino);
    const held_terms held = held_by_imod(p->model, &minimal);
    if (p->model->imod != SUSYBSG_IMOD_FLAVOUR)
        return add_closed_form(p, &minimal, &held, wilson);
    if (p->model->susy.alignment != SUSYBSG_ALIGNMENT_MANUAL)
        note_other_alignment(p, &minimal, &held, wilson->mu0);

    flavour_inputs inputs;
    const susybsg_status status = read_flavour_inputs(p->model->flavour, spectrum, &inputs);
    if (status)
        return status;
    return (has_full_thresholds(p->model) ? add_general : add_appendix_b)(p, &m, &inputs, &held,
                                                                          wilson);
}

susybsg_status add_beyond_mfv(const mssm_point *p, susybsg_wilson *wilson)
{
    const bool full = has_full_thresholds(p->model);
    if (!full && p->model->imod != SUSYBSG_IMOD_FLAVOUR &&
        p->model->susy.alignment == SUSYBSG_ALIGNMENT_MANUAL)
        return SUSYBSG_OK;
    if (!full || p->model->resum)
        return add_at_scale(p, &p->heavy->at, &p->spectrum, &p->chargino, wilson);

    /* No two-loop term makes up for couplings at mu0 here, so even fixed order takes these terms
     * at the superpartners' scale. */
    const running_sm at = running_six(p->sm, fmax(stop_scale(&p->spectrum), p->sm->mtpole));
    mssm_spectrum spectrum = p->spectrum;
    const susybsg_status status = solve_bottom_sector(&at, &spectrum);
    if (status)
        return status;
    const chargino_terms chargino = chargino_rematching(&at, &spectrum, &p->chargino);
    return add_at_scale(p, &at, &spectrum, &chargino, wilson);
}
