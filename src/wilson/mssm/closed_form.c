/* The terms to first order in Vts, for the point's thresholds and for either alignment. */
#include "wilson/mssm/closed_form.h"

#include "wilson/diagnostics.h"
#include "wilson/mssm/added_terms.h"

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

static void note_change(const closed_form *c, const tally *own, double mu0)
{
    const mssm_point *p = c->point;
    const bool up = p->model->susy.alignment == SUSYBSG_ALIGNMENT_UP;
    tally other;
    if (chosen_terms(c, up ? SUSYBSG_ALIGNMENT_DOWN : SUSYBSG_ALIGNMENT_UP, &other))
        return;
    const complex_dipole change = difference_at_mu0(p, c->minimal->model, &other, own, mu0).plain;
    p->more->other_alignment = (alignment_change){true, to_public(change.c7), to_public(change.c8)};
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

static closed_form solve_closed_form(const mssm_point *p, const minimal_model *minimal,
                                     const held_terms *held)
{
    closed_form c = {.point = p, .minimal = minimal, .held = held};
    c.status = solve_minimal(minimal, &c.solution);
    return c;
}

susybsg_status add_closed_form(const mssm_point *p, const minimal_model *minimal,
                               const held_terms *held, susybsg_wilson *wilson)
{
    const closed_form c = solve_closed_form(p, minimal, held);
    const int alignment = p->model->susy.alignment;
    tally own;
    const susybsg_status status = chosen_terms(&c, alignment, &own);
    if (status)
        return status;
    const threshold_model *m = minimal->model;
    const bool full = has_full_thresholds(p->model);
    const mssm_spectrum *s = full ? &c.solution.spectrum : m->spectrum;
    const double yukawa = m->yukawa_per_mass * sqrt(abs_squared(s->mb_sbottom));
    add_tally(p, m, &own, yukawa, 0, wilson);
    if (alignment != SUSYBSG_ALIGNMENT_MANUAL)
        note_change(&c, &own, wilson->mu0);
    if (alignment != SUSYBSG_ALIGNMENT_MANUAL && doublet_splitting(&s->susy) != 0) {
        judge_mixing(&own, 0, wilson);
        if (!full)
            judge_aligned_appendix_b(&c, &own, wilson);
    }
    return full ? judge_yukawa(yukawa, wilson) : SUSYBSG_OK;
}

void note_other_alignment(const mssm_point *p, const minimal_model *minimal, const held_terms *held,
                          double mu0)
{
    const closed_form c = solve_closed_form(p, minimal, held);
    tally own;
    if (!chosen_terms(&c, p->model->susy.alignment, &own))
        note_change(&c, &own, mu0);
}
