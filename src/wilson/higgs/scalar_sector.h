/* Several charged scalars. */
#ifndef WILSON_HIGGS_SCALAR_SECTOR_H
#define WILSON_HIGGS_SCALAR_SECTOR_H

#include "model/further_models.h"

/* Adds the further scalars to *wilson, which holds the model's own. */
susybsg_status add_further_scalars(const susybsg_sminputs *sm, const susybsg_model *model,
                                   const scalar_sector *sector, susybsg_wilson *wilson);

#endif
