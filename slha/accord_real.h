/* A short way for numbers in the accord's own format, such as -1.23456789E+02. */
#ifndef SLHA_ACCORD_REAL_H
#define SLHA_ACCORD_REAL_H

#include <float.h>
#include <string.h>

#include "slha/characters.h"

/* Of eight digits, the first of which is the lowest byte, less '0' each. */
static inline uint32_t slha_eight_digits(uint64_t n)
{
    n = (10 * n + (n >> 8)) & 0x00ff00ff00ff00ff;
    n = (100 * n + (n >> 16)) & 0x0000ffff0000ffff;
    return (uint32_t)(10000 * n + (n >> 32));
}

/* As slha_scan_real, where a space follows and one division by an exact power of ten rounds
 * correctly. Otherwise NULL. */
static inline const char *slha_scan_accord_real(const char *p, const char *end, double *value)
{
#if defined(__SSE2__) && FLT_EVAL_METHOD == 0
    /* By the exponent's sign, "+" or "-", and its last digit. A comma lies between the signs. */
    static const double divisor[3][8] = {{1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 1e2, 1e1},
                                         {0},
                                         {1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}};
    static const double sign[2] = {1, -1};
    if (end - p < 17)
        return NULL;
    const bool negative = *p == '-';
    p += negative;
    const __m128i small = _mm_setr_epi8(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x20, 0, 0, 0, 0, 0);
    const __m128i chars = _mm_loadu_si128((const void *)p) | small;
    const __m128i wrong = _mm_cmplt_epi8(chars, _mm_loadu_si128((const void *)"0.00000000e+00 ")) |
                          _mm_cmpgt_epi8(chars, _mm_loadu_si128((const void *)"9.99999999e-07 "));
    if ((_mm_movemask_epi8(wrong) & 0x7fff) != 0 || p[11] == ',')
        return NULL;
    uint64_t decimals;
    memcpy(&decimals, p + 2, sizeof decimals);
    const int n = 100000000 * (p[0] - '0') + (int)slha_eight_digits(decimals - 0x3030303030303030);
    *value = sign[negative] * n / divisor[p[11] - '+'][p[13] - '0'];
    return p + 14;
#else
    (void)p, (void)end, (void)value;
    return NULL;
#endif
}

#endif
