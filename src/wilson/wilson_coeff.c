/* WilsonCoeff, the manual's first module: a model in, the matching conditions at mu0 out. */
#include "model/ranges.h"
#include "model/running.h"
#include "susybsg.h"
#include "wilson/charged_higgs.h"
#include "wilson/diagnostics.h"
#include "wilson/mssm.h"
#include "wilson/sm.h"
#include "wilson/term_size.h"

static susybsg_status match_new_physics(const susybsg_sminputs *sm, const susybsg_model *model,
                                        const running_sm *weak, susybsg_wilson *wilson)
{
    const int type = model->imod == SUSYBSG_IMOD_THDM ? model->thdm_type : SUSYBSG_TYPE_II;
    const charged_higgs_terms higgs =
        charged_higgs_matching(weak, model->susy.mHp, model->susy.tanb, type);
    susybsg_coefficients *thdm = &wilson->source[SUSYBSG_SOURCE_CHARGED_HIGGS];
    thdm->ci[3] = higgs.c4;
    for (int i = 0; i < 2; i++)
        add_to_order(thdm, i, 1, dipole_sum(higgs.order[i].rest, higgs.order[i].yukawa));

    if (model->imod != SUSYBSG_IMOD_THDM) {
        const susybsg_status status = mssm_matching(sm, model, weak, &higgs, wilson);
        if (status)
            return status;
    }
    wilson->term_size = sqrt(square(wilson->term_size) + coefficients_size2(thdm, weak->alphas));
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        coefficients_add(&wilson->np, 1, &wilson->source[i]);
    return coefficients_are_finite(&wilson->np) && isfinite(wilson->term_size) ? SUSYBSG_OK
                                                                               : SUSYBSG_NOT_FINITE;
}

static susybsg_status match(const susybsg_sminputs *sm, const susybsg_model *model,
                            susybsg_wilson *wilson)
{
    const running_sm weak = running_five(sm, weak_scale(sm, model->mu0));
    wilson->mu0 = weak.mu;
    wilson->alphas = weak.alphas;
    wilson->sm = sm_matching(&weak);
    const susybsg_status status =
        model->imod == SUSYBSG_IMOD_SM ? SUSYBSG_OK : match_new_physics(sm, model, &weak, wilson);
    describe_point(model, &weak, wilson);
    return status;
}

susybsg_status susybsg_wilson_coeff(const susybsg_sminputs *sm, const susybsg_model *model,
                                    susybsg_wilson *wilson)
{
    *wilson = (susybsg_wilson){0};
    susybsg_status status = check_sminputs(sm);
    if (!status)
        status = check_model(model);
    if (!status)
        status = match(sm, model, wilson);
    if (status)
        *wilson = (susybsg_wilson){0};
    return status;
}
