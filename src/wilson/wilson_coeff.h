/* WilsonCoeff, with what one matching leaves to the next. */
#ifndef WILSON_WILSON_COEFF_H
#define WILSON_WILSON_COEFF_H

#include "susybsg.h"
#include "wilson/by_products.h"
#include "wilson/mssm/gluino/known.h"

/* Starts as zeros, and ends with forget_matching. */
typedef struct {
    bool filled; /* `wilson` belongs to these inputs */
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour; /* for imod 4 */
    susybsg_wilson wilson;
    alignment_change other_alignment;

    known_integrals integrals;
} last_matching;

susybsg_status match_once(const susybsg_sminputs *sm, const susybsg_model *model,
                          susybsg_wilson *wilson);

/* The same, reusing what it can of *kept. */
susybsg_status match_again(last_matching *kept, const susybsg_sminputs *sm,
                           const susybsg_model *model, susybsg_wilson *wilson);

void forget_matching(last_matching *kept);

#endif
