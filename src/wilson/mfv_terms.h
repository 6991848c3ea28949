/* The superpartners' terms under minimal flavour violation. */
#ifndef WILSON_MFV_TERMS_H
#define WILSON_MFV_TERMS_H

#include "wilson/mssm_point.h"

/* Adds them to p->top and p->heavy, and the size of the one-loop terms to the latter. Fills in the
 * epsilons of *wilson. */
susybsg_status add_mfv_terms(const mssm_point *p, susybsg_wilson *wilson);

#endif
