/* The branching ratio with its uncertainty and its anchored value: docs/uncertainty.md. */
#include <math.h>

#include "model/ranges.h"
#include "model/running.h"
#include "numerics/elementary.h"
#include "rate/calculations.h"
#include "rate/nnlo/observables.h"
#include "rate/uncertainty.h"
#include "rate/workspace.h"

#define SMALL_RATE 0.25     /* of the SM's: half of the amplitude has cancelled */
#define ENDPOINT_REGION 2.0 /* GeV */
#define LARGE_ERROR 0.23e-4 /* the SM's whole error in the prediction of 2015 */
#define SAME 1e-9           /* relative, for two inputs that must agree */

static const susybsg_coefficients no_new_physics;

static parametric_errors propagate(const susybsg_errors *errors, const rate_terms *rates,
                                   const rate_terms *sm_rates)
{
    parametric_errors sum = {0, 0, 0};
    for (variant v = CENTRAL + 1; v < VARIANT_COUNT; v++) {
        const double steps = variant_error(errors, v) / VARIANT_STEP;
        const double total = steps * (rates[v].br - rates[CENTRAL].br);
        const double sm = steps * (sm_rates[v].br - sm_rates[CENTRAL].br);
        sum.total += square(total);
        sum.sm += square(sm);
        sum.shift += square(total - sm);
    }
    return (parametric_errors){sqrt(sum.total), sqrt(sum.sm), sqrt(sum.shift)};
}

static susybsg_status predict_nlo(nlo_stages *w, const susybsg_sminputs *sm,
                                  const susybsg_rate_settings *settings,
                                  const susybsg_wilson *wilson, susybsg_prediction *p,
                                  error_budget *budget)
{
    const susybsg_status status = update_nlo_stages(w, sm, &settings->brinputs, &settings->scales);
    if (status)
        return status;
    const susybsg_errors *errors = &settings->errors;
    rate_terms rates[VARIANT_COUNT], sm_rates[VARIANT_COUNT];
    variant_rates(w, &wilson->np, rates);
    variant_rates(w, &no_new_physics, sm_rates);
    const rate_terms rate = rates[CENTRAL];
    const double factor = w->norm[CENTRAL].factor;
    const rate_shape shape = {.curvature = factor * square(w->k[CENTRAL].weights.order[0].c7),
                              .left = factor * rate.K2,
                              .primed = factor * rate.K2_primed};
    p->muw = weak_scale(sm, settings->scales.muw);
    p->br = rate.br;
    p->br_sm = sm_rates[CENTRAL].br;
    p->error_intrinsic = errors->intrinsic * p->br;
    p->error_new_physics = new_physics_error(shape, missing_orders_of(errors, wilson, shape));
    *budget = (error_budget){errors->intrinsic, propagate(errors, rates, sm_rates)};
    return SUSYBSG_OK;
}

static bool same(double a, double b)
{
    return fabs(a - b) <= SAME * fabs(b);
}

static void anchor(const susybsg_rate_settings *settings, const error_budget *budget,
                   susybsg_prediction *p)
{
    const susybsg_reference *reference = &settings->reference;
    p->has_anchored = same(settings->scales.E0, reference->E0);
    if (!p->has_anchored) {
        p->warnings |= SUSYBSG_WARN_REFERENCE_E0;
        return;
    }
    const double shift = p->br - p->br_sm;
    p->anchored = reference->sm + shift;
    if (p->anchored < 0) {
        p->anchored = 0;
        p->warnings |= SUSYBSG_WARN_ANCHORED_ZERO;
    }
    p->anchored_error = sqrt(square(reference->sm_error) + square(budget->intrinsic * shift) +
                             square(budget->parametric.shift) + square(p->error_new_physics));
    p->pull =
        (p->anchored - reference->measured) / hypot(p->anchored_error, reference->measured_error);
}

/* What the two orders have in common. */
static susybsg_status complete(const susybsg_rate_settings *settings, const error_budget *budget,
                               susybsg_prediction *p)
{
    const susybsg_status status = check_rate(p->br) ? check_rate(p->br) : check_rate(p->br_sm);
    if (status)
        return status;
    p->error_parametric = budget->parametric.total;
    p->br_error = sqrt(square(p->error_intrinsic) + square(p->error_parametric) +
                       square(p->error_new_physics));
    p->br_sm_error = sqrt(square(budget->intrinsic * p->br_sm) + square(budget->parametric.sm));
    anchor(settings, budget, p);

    if (p->br < SMALL_RATE * p->br_sm)
        p->warnings |= SUSYBSG_WARN_SMALL_RATE;
    if (p->error_new_physics > LARGE_ERROR)
        p->warnings |= SUSYBSG_WARN_LARGE_ERROR;
    if (settings->scales.E0 > ENDPOINT_REGION)
        p->warnings |= SUSYBSG_WARN_ENDPOINT;
    const double errors = p->br_error + p->anchored_error + p->br_d_error + p->acp_error;
    return isfinite(errors) ? SUSYBSG_OK : SUSYBSG_NOT_FINITE;
}

static susybsg_status check_prediction_inputs(const susybsg_sminputs *sm,
                                              const susybsg_rate_settings *settings,
                                              const susybsg_wilson *wilson)
{
    if (settings->order != SUSYBSG_NLO && settings->order != SUSYBSG_NNLO)
        return SUSYBSG_BAD_OPTION;
    susybsg_status status =
        check_rate_inputs(sm, &settings->brinputs, &settings->scales, &wilson->np);
    if (!status)
        status = check_errors(&settings->errors);
    if (!status)
        status = check_reference(&settings->reference);
    if (!status && !same(wilson->mu0, weak_scale(sm, settings->scales.mut)))
        status = SUSYBSG_SCALE_MISMATCH;
    if (!status && settings->errors.new_physics == SUSYBSG_AUTO && !wilson->has_missing)
        status = SUSYBSG_NEEDS_ESTIMATE;
    return status;
}

susybsg_status predict(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                       const later_terms *terms, const susybsg_wilson *wilson,
                       const complex_orders *extra, susybsg_workspace *workspace,
                       susybsg_prediction *prediction, later_results *more)
{
    susybsg_workspace own;
    own.nlo.filled = own.nnlo.filled = false;
    if (!workspace)
        workspace = &own;
    *prediction = (susybsg_prediction){.mut = weak_scale(sm, settings->scales.mut)};
    *more = (later_results){0};
    error_budget budget;
    susybsg_status status = check_prediction_inputs(sm, settings, wilson);
    if (!status)
        status = settings->order == SUSYBSG_NNLO
                     ? predict_nnlo(&workspace->nnlo, sm, settings, terms, wilson, extra,
                                    prediction, more, &budget)
                     : predict_nlo(&workspace->nlo, sm, settings, wilson, prediction, &budget);
    if (!status)
        status = complete(settings, &budget, prediction);
    if (status)
        *prediction = (susybsg_prediction){0};
    return status;
}

bool rate_of_other_alignment(const susybsg_workspace *workspace, int order, double *br)
{
    const last_matching *kept = &workspace->matching;
    if (!kept->other_alignment.is_known)
        return false;
    susybsg_coefficients np = kept->wilson.np;
    complex_add(&np.c7[0], 1, kept->other_alignment.c7);
    complex_add(&np.c8[0], 1, kept->other_alignment.c8);
    const nlo_stages *w = &workspace->nlo;
    *br = order == SUSYBSG_NNLO
              ? central_rate(&workspace->nnlo, &np, kept->wilson.c1_im)
              : compute_rate(&w->norm[CENTRAL], &w->low[CENTRAL], &w->k[CENTRAL], &np).br;
    return isfinite(*br);
}
