/* What the cached stages of both orders need for their variants of the inputs. */
#ifndef RATE_VARIANTS_H
#define RATE_VARIANTS_H

#include <stdbool.h>
#include <string.h>

/* Each uncertain input is moved by this step, in its own units. A step up moves the endpoint of the
 * spectrum away from E0. */
#define VARIANT_STEP 1e-6

/* For the inputs of a stage, which are doubles alone. Equal bits guarantee equal results. */
static inline bool same_bits(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

#endif
