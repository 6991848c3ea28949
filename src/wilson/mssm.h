/* The supersymmetric contributions of imod 2, 3 and 4. */
#ifndef WILSON_MSSM_H
#define WILSON_MSSM_H

#include "susybsg.h"
#include "wilson/charged_higgs.h"
#include "wilson/matched_terms.h"

/* Adds to `top` the superpartners' corrections to the loops of the top quark, for which `higgs` is
 * the type II term. Adds to `heavy` the loops of superpartners alone, with their size; with the
 * resummation, it first moves heavy->at to muheavy. Fills in *wilson the superpartners' masses,
 * scales, epsilons and warnings. */
susybsg_status mssm_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                             const charged_higgs_terms *higgs, matched_terms *top,
                             matched_terms *heavy, susybsg_wilson *wilson);

#endif
