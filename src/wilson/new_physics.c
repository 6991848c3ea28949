/* Which new-physics terms are matched at which scale.
 *
 * At fixed order, all are matched at mu0. With the resummation, the loops of superpartners alone
 * are matched at muheavy and those with a top quark at top_loop_scale, and both are run to mu0. */
#include "wilson/new_physics.h"

#include <math.h>

#include "wilson/charged_higgs.h"
#include "wilson/matched_terms.h"
#include "wilson/mssm.h"
#include "wilson/term_size.h"

/* The logarithm of the H+ loop builds up evenly between mt and mHp, so its NLO value is stationary
 * about their geometric mean. */
static double top_loop_scale(const susybsg_sminputs *sm, double mHp)
{
    return sqrt(sm->mtpole * fmax(mHp, sm->mtpole));
}

static charged_higgs_terms add_charged_higgs(const susybsg_model *model, matched_terms *terms)
{
    const int type = model->imod == SUSYBSG_IMOD_THDM ? model->thdm_type : SUSYBSG_TYPE_II;
    const charged_higgs_terms higgs =
        charged_higgs_matching(&terms->at, model->susy.mHp, model->susy.tanb, type);
    susybsg_coefficients *c = &terms->source[SUSYBSG_SOURCE_CHARGED_HIGGS];
    c->ci[3] = higgs.c4;
    for (int i = 0; i < 2; i++)
        add_to_order(c, i, 1, dipole_sum(higgs.order[i].rest, higgs.order[i].yukawa));
    return higgs;
}

susybsg_status new_physics_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                                    const running_sm *weak, susybsg_wilson *wilson)
{
    matched_terms top = {.at = model->resum ? running_six(sm, top_loop_scale(sm, model->susy.mHp))
                                            : *weak};
    const charged_higgs_terms higgs = add_charged_higgs(model, &top);
    if (model->imod != SUSYBSG_IMOD_THDM) {
        matched_terms heavy = {.at = *weak};
        const susybsg_status status = mssm_matching(sm, model, &higgs, &top, &heavy, wilson);
        if (status)
            return status;
        if (model->resum)
            run_terms(sm, weak->mu, &heavy);
        add_terms(&heavy, wilson);
    }
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        top.size2 += coefficients_size2(&top.source[i], top.at.alphas);
    if (model->resum)
        run_terms(sm, weak->mu, &top);
    add_terms(&top, wilson);
    return coefficients_are_finite(&wilson->np) && isfinite(wilson->term_size) ? SUSYBSG_OK
                                                                               : SUSYBSG_NOT_FINITE;
}
