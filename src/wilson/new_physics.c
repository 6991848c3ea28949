/* Which new-physics terms are matched at which scale.
 *
 * At fixed order, all are matched at mu0. With the resummation, the loops of superpartners alone
 * are matched at muheavy and those with a top quark at top_loop_scale, and both are run to mu0. */
#include "wilson/new_physics.h"

#include <math.h>

#include "wilson/matched_terms.h"
#include "wilson/mssm/doublet_limit.h"
#include "wilson/mssm/mssm.h"
#include "wilson/term_size.h"

/* The logarithm of the H+ loop builds up evenly between mt and mHp, so its NLO value is stationary
 * about their geometric mean. */
static double top_loop_scale(const susybsg_sminputs *sm, double mHp)
{
    return sqrt(sm->mtpole * fmax(mHp, sm->mtpole));
}

static void add_top_loops(bool run, matched_terms *top, susybsg_wilson *wilson)
{
    add_source_sizes(top);
    if (run)
        run_terms(top);
    add_terms(top, wilson);
}

/* The three-loop terms go with the couplings of the NNLO rate, and need no resummation. */
void match_charged_scalar(const susybsg_sminputs *sm, const susybsg_model *model,
                          const running_sm *weak, higgs_couplings g, susybsg_wilson *wilson)
{
    const bool nnlo = model->order == SUSYBSG_NNLO, run = model->resum && !nnlo;
    matched_terms top = {.at = nnlo ? running_four_loops(sm, weak->mu) : *weak};
    if (run)
        match_at_scale(sm, top_loop_scale(sm, model->susy.mHp), weak->mu, &top);
    top.source[SUSYBSG_SOURCE_CHARGED_HIGGS] = thdm_matching(&top.at, model, g);
    add_top_loops(run, &top, wilson);
}

static susybsg_status match_mssm(const susybsg_sminputs *sm, const susybsg_model *model,
                                 const running_sm *weak, known_integrals *known,
                                 susybsg_wilson *wilson, by_products *more)
{
    matched_terms top = {.at = *weak}, heavy = {.at = *weak};
    if (model->resum)
        match_at_scale(sm, top_loop_scale(sm, model->susy.mHp), weak->mu, &top);
    const charged_higgs_terms higgs =
        charged_higgs_matching(&top.at, model->susy.mHp, model->susy.tanb, SUSYBSG_TYPE_II);
    susybsg_coefficients *c = &top.source[SUSYBSG_SOURCE_CHARGED_HIGGS];
    c->ci[3] = higgs.c4;
    for (int i = 0; i < 2; i++)
        add_to_order(c, i, 1, dipole_sum(higgs.order[i].rest, higgs.order[i].yukawa));

    mssm_point p = {.sm = sm,
                    .model = model,
                    .higgs = &higgs,
                    .top = &top,
                    .heavy = &heavy,
                    .known = known,
                    .more = more};
    const susybsg_status status = mssm_matching(&p, wilson);
    if (status)
        return status;
    if (model->resum)
        run_terms(&heavy);
    add_terms(&heavy, wilson);
    add_top_loops(model->resum, &top, wilson);
    more->counterpart = top.counterpart;
    judge_doublet_limit(p.left_over, wilson);
    return SUSYBSG_OK;
}

susybsg_status new_physics_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                                    const running_sm *weak, known_integrals *known,
                                    susybsg_wilson *wilson, by_products *more)
{
    susybsg_status status = SUSYBSG_OK;
    if (model->imod == SUSYBSG_IMOD_THDM)
        match_charged_scalar(sm, model, weak, couplings_of(model), wilson);
    else
        status = match_mssm(sm, model, weak, known, wilson, more);
    if (status)
        return status;
    return coefficients_are_finite(&wilson->np) && isfinite(wilson->term_size) ? SUSYBSG_OK
                                                                               : SUSYBSG_NOT_FINITE;
}
