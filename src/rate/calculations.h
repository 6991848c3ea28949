/* The calculations of susybsg.h, for callers whose floating-point state is the default one.
 * `extra` is NULL, or the new physics for which `wilson` has no room. The NLO rate ignores it. */
#ifndef RATE_CALCULATIONS_H
#define RATE_CALCULATIONS_H

#include <stdbool.h>

#include "rate/later_terms.h"
#include "susybsg.h"
#include "wilson/three_loop/orders.h"

susybsg_status match_with(const susybsg_sminputs *sm, const susybsg_model *model,
                          susybsg_workspace *workspace, susybsg_wilson *wilson);
susybsg_status evolve_coefficients(const susybsg_sminputs *sm, const susybsg_wilson *wilson,
                                   const complex_orders *extra, int order, double mu,
                                   susybsg_workspace *workspace, susybsg_evolved *evolved);
susybsg_status get_br(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                      const susybsg_scales *scales, const susybsg_coefficients *np, double *br);
susybsg_status get_br_nnlo(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                           const susybsg_coefficients *np, double *br);
susybsg_status predict(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                       const later_terms *terms, const susybsg_wilson *wilson,
                       const complex_orders *extra, susybsg_workspace *workspace,
                       susybsg_prediction *prediction, later_results *more);

/* Just after `predict` on the workspace's last matching. False where no alignment was assumed. */
bool rate_of_other_alignment(const susybsg_workspace *workspace, int order, double *br);

#endif
