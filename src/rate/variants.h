/* What the cached stages of both orders need for their variants of the inputs. */
#ifndef RATE_VARIANTS_H
#define RATE_VARIANTS_H

#include "numerics/same_bits.h"

/* Each uncertain input is moved by this step, in its own units. A step up moves the endpoint of the
 * spectrum away from E0. */
#define VARIANT_STEP 1e-6

#endif
