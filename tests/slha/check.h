/* What the unit tests of slha/ share. */
#ifndef TESTS_SLHA_CHECK_H
#define TESTS_SLHA_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>

#include "slha/line.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define TEST(name) static void name(void **state __attribute__((unused)))

static inline slha_span span(const char *text)
{
    return (slha_span){text, strlen(text)};
}

static inline void assert_span(slha_span found, const char *expected)
{
    assert_int_equal(found.size, strlen(expected));
    assert_memory_equal(found.start, expected, found.size);
}

/* SplitMix64, so that every machine draws the same cases. */
static inline uint64_t draw(uint64_t *seed)
{
    uint64_t z = *seed += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

/* ASCII as UTF-16, without a byte-order mark. Returns the number of bytes. */
static inline size_t widen(char *out, const char *text, bool big_endian)
{
    const size_t size = strlen(text);
    memset(out, 0, 2 * size);
    for (size_t i = 0; i < size; i++)
        out[2 * i + big_endian] = text[i];
    return 2 * size;
}

#endif
