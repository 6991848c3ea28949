/* Chooses the terms that go beyond an imod's own, and says how far they can be trusted. */
#include "wilson/mssm/beyond_mfv.h"

#include "model/epsilons.h"
#include "wilson/diagnostics.h"
#include "wilson/mssm/flavour.h"
#include "wilson/mssm/thresholds/joining.h"
#include "wilson/mssm/thresholds/minimal.h"
#include "wilson/mssm/thresholds/relative_error.h"

/* api/messages.c states the first two in words. The last two are in C7 + C8/4, where 0.1 is about
 * a quarter of the SM's amplitude, and 0.005 moves the rate by 1%. */
#define LARGE_INSERTION 0.1
#define LARGE_TERM 0.1
#define MISLEADING 0.005

static void add_in_quadrature(double *error, double more2)
{
    *error = sqrt(square(*error) + more2);
}

static double chiral_size2(chiral_dipole d)
{
    return complex_dipole_size2(d.plain) + complex_dipole_size2(d.primed);
}

static void add_tally(const mssm_point *p, const threshold_model *m, const tally *t,
                      double bottom_yukawa, double slip, susybsg_wilson *wilson)
{
    join_tally(p, m->at, t, wilson->mu0);
    if (!p->model->estimate)
        return;
    const weak_tally weak = tally_at_mu0(p, m->at, t, wilson->mu0);
    const double error2 = square(leading_order_error(m, wilson->mususy, bottom_yukawa, slip));
    add_in_quadrature(&wilson->missing, error2 * weak.size2);
    add_in_quadrature(&wilson->missing_primed, error2 * weak.primed_size2);
}

static chiral_dipole difference_at_mu0(const mssm_point *p, const threshold_model *m,
                                       const tally *a, const tally *b, double mu0)
{
    return chiral_combination(tally_at_mu0(p, m->at, a, mu0).sum, -1,
                              tally_at_mu0(p, m->at, b, mu0).sum);
}

static void add_flavour_terms(const mssm_point *p, const threshold_model *m,
                              const flavour_terms *terms, susybsg_wilson *wilson)
{
    const tally *strange = &terms->to[STRANGE];
    add_tally(p, m, strange, terms->bottom_yukawa, terms->slip, wilson);
    if (terms->largest_insertion > LARGE_INSERTION ||
        chiral_size2(squark_dipoles(*strange)) > square(LARGE_TERM))
        wilson->warnings |= SUSYBSG_WARN_LARGE_MIXING;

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

static susybsg_status add_minimal(const mssm_point *p, const minimal_model *minimal,
                                  const held_terms *held, susybsg_wilson *wilson)
{
    minimal_solution solution;
    const susybsg_status status = solve_minimal(minimal, &solution);
    if (status)
        return status;
    const threshold_model *m = minimal->model;
    const tally t = {
        .plain = minimal_terms(minimal, &solution, held, p->model->scheme_mfv == SUSYBSG_ONSHELL)};
    const double yukawa = m->yukawa_per_mass * sqrt(abs_squared(solution.spectrum.mb_sbottom));
    add_tally(p, m, &t, yukawa, 0, wilson);
    return judge_yukawa(yukawa, wilson);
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

/* The full result gives the measured matrix's phases, and shows what appendix B misses. Without
 * one, the whole of appendix B is in doubt. */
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

    const chiral_dipole missed = difference_at_mu0(p, m, solved ? &full.to[STRANGE] : &(tally){0},
                                                   &terms.to[STRANGE], wilson->mu0);
    if (!solved || chiral_size2(missed) > square(MISLEADING))
        wilson->warnings |= SUSYBSG_WARN_THRESHOLDS;
    if (p->model->estimate) {
        add_in_quadrature(&wilson->missing, complex_dipole_size2(missed.plain));
        add_in_quadrature(&wilson->missing_primed, complex_dipole_size2(missed.primed));
    }
    return SUSYBSG_OK;
}

static bool has_full_thresholds(const susybsg_model *model)
{
    return model->thresholds == SUSYBSG_THRESHOLDS_AUTO
               ? model->imod == SUSYBSG_IMOD_FLAVOUR
               : model->thresholds == SUSYBSG_THRESHOLDS_FULL;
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
        return add_minimal(p, &minimal, &held, wilson);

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
    if (!full && p->model->imod != SUSYBSG_IMOD_FLAVOUR)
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
