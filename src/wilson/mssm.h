/* The supersymmetric contributions of imod 2, 3 and 4. */
#ifndef WILSON_MSSM_H
#define WILSON_MSSM_H

#include "model/running.h"
#include "susybsg.h"
#include "wilson/charged_higgs.h"

/* Fills the superpartners' sources, masses, scales, epsilons and warnings of *wilson, and sets
 * term_size for their terms. `weak` is the SM at mu0, and `higgs` the type II term there. */
susybsg_status mssm_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                             const running_sm *weak, const charged_higgs_terms *higgs,
                             susybsg_wilson *wilson);

#endif
