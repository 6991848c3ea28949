/* The new-physics coefficients of imod 1 to 4. */
#ifndef WILSON_NEW_PHYSICS_H
#define WILSON_NEW_PHYSICS_H

#include "model/running.h"
#include "susybsg.h"
#include "wilson/by_products.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/mssm/gluino/known.h"

/* Fills np, its sources and term_size, and what *wilson says of the superpartners. `weak` is the SM
 * at wilson->mu0. `known` may be NULL, and *more starts as zeros. */
susybsg_status new_physics_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                                    const running_sm *weak, known_integrals *known,
                                    susybsg_wilson *wilson, by_products *more);

/* Adds the term of imod 1 to *wilson, for these couplings in place of the model's. */
void match_charged_scalar(const susybsg_sminputs *sm, const susybsg_model *model,
                          const running_sm *weak, higgs_couplings g, susybsg_wilson *wilson);

#endif
