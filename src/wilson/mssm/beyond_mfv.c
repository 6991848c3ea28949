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
    /* These terms go as 1 / m^2, and no two-loop term shifts their running masses. */
    const double error2 =
        square(leading_order_error(m, wilson->mususy, bottom_yukawa, slip)) + square(p->mass_shift);
    add_in_quadrature(&wilson->missing, error2 * weak.size2);
    add_in_quadrature(&wilson->missing_primed, error2 * weak.primed_size2);
}

static chiral_dipole difference_at_mu0(const mssm_point *p, const threshold_model *m,
                                       const tally *a, const tally *b, double mu0)
{
    const tally difference = tally_difference(a, b);
    return tally_at_mu0(p, m->at, &difference, mu0).sum;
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

static bool has_full_thresholds(const susybsg_model *model)
{
    return model->thresholds == SUSYBSG_THRESHOLDS_AUTO
               ? model->imod == SUSYBSG_IMOD_FLAVOUR
               : model->thresholds == SUSYBSG_THRESHOLDS_FULL;
}

/* The terms to first order in Vts, with the point's choice of thresholds. */
typedef struct {
    const mssm_point *point;
    const minimal_model *minimal;
    const held_terms *held;
    minimal_solution solution;
    susybsg_status status; /* of the solution */
} closed_form;

static susybsg_status full_terms(const closed_form *c, int alignment, tally *t)
{
    const susybsg_model *model = c->point->model;
    const squark_basis basis = {alignment, model->imod != SUSYBSG_IMOD_FLAVOUR &&
                                               model->scheme_mfv == SUSYBSG_ONSHELL};
    *t = (tally){0};
    return c->status ? c->status
                     : minimal_terms(c->minimal, &c->solution, c->held, basis, &t->plain);
}

static susybsg_status chosen_terms(const closed_form *c, int alignment, tally *t)
{
    if (has_full_thresholds(c->point->model))
        return full_terms(c, alignment, t);
    *t = (tally){.plain = minimal_appendix_b(c->minimal->model, alignment)};
    return SUSYBSG_OK;
}

/* In imod 4 this leaves out the products of Vts and the insertions. */
static void note_other_alignment(const closed_form *c, const tally *own, double mu0)
{
    const mssm_point *p = c->point;
    const bool up = p->model->susy.alignment == SUSYBSG_ALIGNMENT_UP;
    tally other;
    if (chosen_terms(c, up ? SUSYBSG_ALIGNMENT_DOWN : SUSYBSG_ALIGNMENT_UP, &other))
        return;
    const complex_dipole change = difference_at_mu0(p, c->minimal->model, &other, own, mu0).plain;
    p->more->other_alignment = (alignment_change){true, to_public(change.c7), to_public(change.c8)};
}

/* Warns of what appendix B misses of the full result, and adds it to the error. Without a full
 * result, the whole of appendix B is in doubt. */
static void judge_appendix_b(const mssm_point *p, const threshold_model *m, const tally *full,
                             const tally *own, susybsg_wilson *wilson)
{
    const chiral_dipole missed =
        difference_at_mu0(p, m, full ? full : &(tally){0}, own, wilson->mu0);
    if (!full || chiral_size2(missed) > square(MISLEADING))
        wilson->warnings |= SUSYBSG_WARN_THRESHOLDS;
    if (p->model->estimate) {
        add_in_quadrature(&wilson->missing, complex_dipole_size2(missed.plain));
        add_in_quadrature(&wilson->missing_primed, complex_dipole_size2(missed.primed));
    }
}

/* Of the full result, only what the alignment adds is compared. */
static void judge_aligned_appendix_b(const closed_form *c, const tally *own, susybsg_wilson *wilson)
{
    tally aligned, manual;
    const bool solved = !full_terms(c, c->point->model->susy.alignment, &aligned) &&
                        !full_terms(c, SUSYBSG_ALIGNMENT_MANUAL, &manual);
    if (solved)
        aligned = tally_difference(&aligned, &manual);
    judge_appendix_b(c->point, c->minimal->model, solved ? &aligned : NULL, own, wilson);
}

static susybsg_status add_closed_form(const closed_form *c, const tally *own,
                                      susybsg_wilson *wilson)
{
    const mssm_point *p = c->point;
    const threshold_model *m = c->minimal->model;
    const bool full = has_full_thresholds(p->model);
    const mssm_spectrum *s = full ? &c->solution.spectrum : m->spectrum;
    const double yukawa = m->yukawa_per_mass * sqrt(abs_squared(s->mb_sbottom));
    add_tally(p, m, own, yukawa, 0, wilson);
    if (p->model->susy.alignment != SUSYBSG_ALIGNMENT_MANUAL && doublet_splitting(&s->susy) != 0) {
        if (complex_dipole_size2(own->plain.squarks) > square(LARGE_TERM))
            wilson->warnings |= SUSYBSG_WARN_LARGE_MIXING;
        if (!full)
            judge_aligned_appendix_b(c, own, wilson);
    }
    return full ? judge_yukawa(yukawa, wilson) : SUSYBSG_OK;
}

/* All terms of imod 2 and 3, and the other alignment of any imod. */
static susybsg_status add_minimal(const mssm_point *p, const minimal_model *minimal,
                                  const held_terms *held, susybsg_wilson *wilson)
{
    closed_form c = {.point = p, .minimal = minimal, .held = held};
    c.status = solve_minimal(minimal, &c.solution);
    const int alignment = p->model->susy.alignment;
    tally own;
    const susybsg_status status = chosen_terms(&c, alignment, &own);
    if (!status && alignment != SUSYBSG_ALIGNMENT_MANUAL)
        note_other_alignment(&c, &own, wilson->mu0);
    if (p->model->imod == SUSYBSG_IMOD_FLAVOUR)
        return SUSYBSG_OK;
    return status ? status : add_closed_form(&c, &own, wilson);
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
    const bool mixing = p->model->imod == SUSYBSG_IMOD_FLAVOUR;
    if (!mixing || p->model->susy.alignment != SUSYBSG_ALIGNMENT_MANUAL) {
        const susybsg_status status = add_minimal(p, &minimal, &held, wilson);
        if (!mixing)
            return status;
    }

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
