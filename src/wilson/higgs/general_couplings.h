/* The two-doublet model with general Yukawa matrices. */
#ifndef WILSON_HIGGS_GENERAL_COUPLINGS_H
#define WILSON_HIGGS_GENERAL_COUPLINGS_H

#include "model/further_models.h"
#include "wilson/three_loop/orders.h"

/* *wilson comes with the masses and scales of the model's aligned scalar, and gets the new physics
 * of the general one in its place. */
susybsg_status match_general(const susybsg_sminputs *sm, const susybsg_model *model,
                             const scalar_sector *sector, susybsg_wilson *wilson,
                             complex_orders *extra);

#endif
