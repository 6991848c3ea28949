/* The branching ratio with its uncertainty and its anchored value: docs/uncertainty.md. */
#include <math.h>

#include "model/ranges.h"
#include "model/running.h"
#include "numerics/elementary.h"
#include "rate/workspace.h"

#define SMALL_RATE 0.25     /* of the SM's: half of the amplitude has cancelled */
#define ENDPOINT_REGION 2.0 /* GeV */
#define SAME 1e-9           /* relative, for two inputs that must agree */

static const susybsg_coefficients no_new_physics;

/* Parametric errors of the rate, of the SM's rate, and of their difference. */
typedef struct {
    double total, sm, shift;
} parametric_errors;

static parametric_errors propagate(const susybsg_workspace *w, const susybsg_errors *errors,
                                   const susybsg_coefficients *np,
                                   const susybsg_prediction *central)
{
    parametric_errors sum = {0, 0, 0};
    for (variant v = CENTRAL + 1; v < VARIANT_COUNT; v++) {
        const double steps = variant_error(errors, v) / VARIANT_STEP;
        const double total = steps * (variant_rate(w, v, np).br - central->br);
        const double sm = steps * (variant_rate(w, v, &no_new_physics).br - central->br_sm);
        sum.total += square(total);
        sum.sm += square(sm);
        sum.shift += square(total - sm);
    }
    return (parametric_errors){sqrt(sum.total), sqrt(sum.sm), sqrt(sum.shift)};
}

/* The rise of the rate when each amplitude grows by its error. The second-order term keeps this
 * from vanishing where K does. */
static double new_physics_error(const susybsg_workspace *w, const rate_terms *rate, double relative,
                                double term_size)
{
    const double dK = relative * term_size * w->k[CENTRAL].weights.order[0].c7;
    return w->norm[CENTRAL].factor *
           hypot(dK * (2 * sqrt(rate->K2) + dK), relative * (2 + relative) * rate->K2_primed);
}

static bool same(double a, double b)
{
    return fabs(a - b) <= SAME * fabs(b);
}

static void anchor(const susybsg_rate_settings *settings, double parametric_shift,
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
    p->anchored_error =
        sqrt(square(reference->sm_error) + square(settings->errors.intrinsic * shift) +
             square(parametric_shift) + square(p->error_new_physics));
    p->pull =
        (p->anchored - reference->measured) / hypot(p->anchored_error, reference->measured_error);
}

static susybsg_status predict(const susybsg_workspace *w, const susybsg_rate_settings *settings,
                              const susybsg_wilson *wilson, susybsg_prediction *p)
{
    const susybsg_errors *errors = &settings->errors;
    const rate_terms rate = variant_rate(w, CENTRAL, &wilson->np);
    p->br = rate.br;
    p->br_sm = variant_rate(w, CENTRAL, &no_new_physics).br;
    const susybsg_status status = check_rate(p->br) ? check_rate(p->br) : check_rate(p->br_sm);
    if (status)
        return status;

    const parametric_errors parametric = propagate(w, errors, &wilson->np, p);
    p->error_intrinsic = errors->intrinsic * p->br;
    p->error_parametric = parametric.total;
    p->error_new_physics = new_physics_error(w, &rate, errors->new_physics, wilson->term_size);
    p->br_error =
        sqrt(square(p->error_intrinsic) + square(parametric.total) + square(p->error_new_physics));
    p->br_sm_error = sqrt(square(errors->intrinsic * p->br_sm) + square(parametric.sm));
    anchor(settings, parametric.shift, p);

    if (p->br < SMALL_RATE * p->br_sm)
        p->warnings |= SUSYBSG_WARN_SMALL_RATE;
    if (settings->scales.E0 > ENDPOINT_REGION)
        p->warnings |= SUSYBSG_WARN_ENDPOINT;
    return isfinite(p->br_error + p->anchored_error) ? SUSYBSG_OK : SUSYBSG_NOT_FINITE;
}

static susybsg_status check_prediction_inputs(const susybsg_sminputs *sm,
                                              const susybsg_rate_settings *settings,
                                              const susybsg_wilson *wilson)
{
    susybsg_status status =
        check_rate_inputs(sm, &settings->brinputs, &settings->scales, &wilson->np);
    if (!status)
        status = check_errors(&settings->errors);
    if (!status)
        status = check_reference(&settings->reference);
    if (!status && !same(wilson->mu0, weak_scale(sm, settings->scales.mut)))
        status = SUSYBSG_SCALE_MISMATCH;
    return status;
}

susybsg_status susybsg_predict(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                               const susybsg_wilson *wilson, susybsg_workspace *workspace,
                               susybsg_prediction *prediction)
{
    susybsg_workspace own;
    own.filled = false;
    if (!workspace)
        workspace = &own;
    *prediction = (susybsg_prediction){.muw = weak_scale(sm, settings->scales.muw),
                                       .mut = weak_scale(sm, settings->scales.mut)};
    susybsg_status status = check_prediction_inputs(sm, settings, wilson);
    if (!status)
        status = update_workspace(workspace, sm, &settings->brinputs, &settings->scales);
    if (!status)
        status = predict(workspace, settings, wilson, prediction);
    if (status)
        *prediction = (susybsg_prediction){0};
    return status;
}
