/* The calculations on structures, shielded from the caller's floating-point state. */
#include "numerics/arithmetic.h"
#include "rate/calculations.h"

susybsg_status susybsg_match(const susybsg_sminputs *sm, const susybsg_model *model,
                             susybsg_workspace *workspace, susybsg_wilson *wilson)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const susybsg_status status = match_with(sm, model, workspace, wilson);
    restore_arithmetic(&callers);
    return status;
}

susybsg_status susybsg_wilson_coeff(const susybsg_sminputs *sm, const susybsg_model *model,
                                    susybsg_wilson *wilson)
{
    return susybsg_match(sm, model, NULL, wilson);
}

susybsg_status susybsg_evolve(const susybsg_sminputs *sm, const susybsg_wilson *wilson, int order,
                              double mu, susybsg_workspace *workspace, susybsg_evolved *evolved)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const susybsg_status status =
        evolve_coefficients(sm, wilson, NULL, order, mu, workspace, evolved);
    restore_arithmetic(&callers);
    return status;
}

susybsg_status susybsg_get_br(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                              const susybsg_scales *scales, const susybsg_coefficients *np,
                              double *br)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const susybsg_status status = get_br(sm, b, scales, np, br);
    restore_arithmetic(&callers);
    return status;
}

susybsg_status susybsg_get_br_nnlo(const susybsg_sminputs *sm,
                                   const susybsg_rate_settings *settings,
                                   const susybsg_coefficients *np, double *br)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const susybsg_status status = get_br_nnlo(sm, settings, np, br);
    restore_arithmetic(&callers);
    return status;
}

susybsg_status susybsg_predict(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                               const susybsg_wilson *wilson, susybsg_workspace *workspace,
                               susybsg_prediction *prediction)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const later_terms terms = terms_of_2015();
    later_results unused;
    const susybsg_status status =
        predict(sm, settings, &terms, wilson, NULL, workspace, prediction, &unused);
    restore_arithmetic(&callers);
    return status;
}
