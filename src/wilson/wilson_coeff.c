/* WilsonCoeff, the manual's first module: a model in, the matching conditions at mu0 out. */
#include "model/ranges.h"
#include "model/running.h"
#include "susybsg.h"
#include "wilson/diagnostics.h"
#include "wilson/missing_orders.h"
#include "wilson/new_physics.h"
#include "wilson/sm.h"

static susybsg_status match(const susybsg_sminputs *sm, const susybsg_model *model,
                            susybsg_wilson *wilson)
{
    const running_sm weak = running_five(sm, weak_scale(sm, model->mu0));
    wilson->mu0 = weak.mu;
    wilson->alphas = weak.alphas;
    wilson->sm = sm_matching(&weak);
    const susybsg_status status = model->imod == SUSYBSG_IMOD_SM
                                      ? SUSYBSG_OK
                                      : new_physics_matching(sm, model, &weak, wilson);
    wilson->has_b_to_d |= model->imod != SUSYBSG_IMOD_FLAVOUR;
    return status ? status : describe_point(model, &weak, wilson);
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
    if (!status && model->estimate)
        add_missing_orders(model, wilson);
    if (status)
        *wilson = (susybsg_wilson){0};
    return status;
}

susybsg_status susybsg_match(const susybsg_sminputs *sm, const susybsg_model *model,
                             susybsg_workspace *workspace, susybsg_wilson *wilson)
{
    (void)workspace;
    return susybsg_wilson_coeff(sm, model, wilson);
}
