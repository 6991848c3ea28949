/* The test by which a kept result is reused. */
#ifndef NUMERICS_SAME_BITS_H
#define NUMERICS_SAME_BITS_H

#include <stdbool.h>
#include <string.h>

/* For inputs without padding. Equal bits guarantee equal results. */
static inline bool same_bits(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

#endif
