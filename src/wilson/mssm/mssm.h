/* The supersymmetric contributions of imod 2, 3 and 4. */
#ifndef WILSON_MSSM_MSSM_H
#define WILSON_MSSM_MSSM_H

#include "wilson/mssm/mssm_point.h"

/* Adds to p->top the superpartners' corrections to the loops of the top quark, for which p->higgs
 * is the type II term. Adds to p->heavy the loops of superpartners alone, with their size; with the
 * resummation, it first moves p->heavy->at to muheavy. Fills in the rest of *p, and in *wilson the
 * superpartners' masses, scales, epsilons and warnings. */
susybsg_status mssm_matching(mssm_point *p, susybsg_wilson *wilson);

#endif
