/* The superpartners' terms under minimal flavour violation. */
#ifndef WILSON_MSSM_MFV_TERMS_H
#define WILSON_MSSM_MFV_TERMS_H

#include "wilson/mssm/mssm_point.h"

/* Adds them to p->top and p->heavy, and the size of the one-loop terms to the latter. Fills in
 * p->chargino, and the epsilons and c1_im of *wilson. */
susybsg_status add_mfv_terms(mssm_point *p, susybsg_wilson *wilson);

#endif
