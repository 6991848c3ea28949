/* Decimal to binary. strtod alone knows no Fortran exponents, follows the locale and is slow. */
#include "slha/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "slha/accord_real.h"

/* No point halfway between two doubles has more significant digits than this. */
enum { DECISIVE_DIGITS = 768, HUGE_EXPONENT = 100000000 };

/* Returns whether there was a minus sign. */
static bool take_sign(const char **p, const char *end)
{
    return *p < end && (**p == '-' || **p == '+') && *(*p)++ == '-';
}

/* Wraps around beyond 19 digits, where the caller does not use *sum. */
static long take_digits(const char **p, const char *end, uint64_t *sum)
{
    const char *start = *p, *q = start;
    uint64_t n = *sum;
    for (; q < end && slha_is_digit(*q); q++)
        n = 10 * n + (uint64_t)(*q - '0');
    *sum = n;
    *p = q;
    return q - start;
}

/* The SLHA's format has eight decimals, which fit into one register. */
static long take_eight_digits(const char **p, const char *end, uint64_t *sum)
{
    if (end - *p < 8)
        return 0;
    const unsigned char *c = (const unsigned char *)*p;
    const uint64_t chars = (uint64_t)c[0] | (uint64_t)c[1] << 8 | (uint64_t)c[2] << 16 |
                           (uint64_t)c[3] << 24 | (uint64_t)c[4] << 32 | (uint64_t)c[5] << 40 |
                           (uint64_t)c[6] << 48 | (uint64_t)c[7] << 56;
    const uint64_t n = chars - 0x3030303030303030;
    if (((n | (chars + 0x4646464646464646)) & 0x8080808080808080) != 0)
        return 0;
    *sum = 100000000 * *sum + slha_eight_digits(n);
    *p += 8;
    return 8;
}

/* Returns its end, or p if there is none. Fortran drops the letter to make room for a third digit;
 * such an exponent needs a point before it and two digits, so that 1-2 is no number. */
static const char *scan_exponent(const char *p, const char *end, bool has_point, long *exponent)
{
    *exponent = 0;
    const int letter = p < end ? *p | 0x20 : 0;
    const bool has_letter = letter == 'e' || letter == 'd' || letter == 'q';
    const char *q = p + has_letter;
    const bool negative = take_sign(&q, end);
    const char *digits = q;
    long n = 0;
    for (; q < end && slha_is_digit(*q); q++)
        n = n < HUGE_EXPONENT ? 10 * n + (*q - '0') : n;
    if (has_letter ? q == digits : !has_point || q - digits < 2)
        return p;
    *exponent = negative ? -n : n;
    return q;
}

/* The digits from p to end, as an integer, times 10^exponent. Written without a point, the number
 * reads the same in every locale. */
static double convert_any(const char *p, const char *end, long exponent)
{
    char digits[DECISIVE_DIGITS + 32];
    size_t count = 0;
    bool inexact = false;
    for (; p < end; p++) {
        if (*p == '.' || (*p == '0' && count == 0))
            continue;
        if (count < DECISIVE_DIGITS) {
            digits[count++] = *p;
        } else {
            inexact = inexact || *p != '0';
            exponent++;
        }
    }
    (void)snprintf(digits + count, sizeof digits - count, "%de%ld", inexact, exponent - 1);
    return strtod(digits, NULL);
}

const char *slha_scan_real(const char *p, const char *end, double *value)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const bool negative = take_sign(&p, end);
    const char *mantissa = p;
    uint64_t n = 0;
    const long whole = take_digits(&p, end, &n);
    const bool has_point = p < end && *p == '.';
    p += has_point;
    long decimals = take_eight_digits(&p, end, &n), exponent;
    decimals += take_digits(&p, end, &n);
    if (whole + decimals == 0)
        return NULL;
    const char *stop = scan_exponent(p, end, has_point, &exponent);
    exponent -= decimals;

    /* Clinger's case: both factors are exact, so one operation rounds correctly. */
    double x;
    if (FLT_EVAL_METHOD == 0 && whole + decimals <= 19 && n >> 53 == 0 && labs(exponent) <= 22)
        x = exponent < 0 ? (double)n / powers[-exponent] : (double)n * powers[exponent];
    else
        x = convert_any(mantissa, p, exponent);
    *value = negative ? -x : x;
    return isinf(x) ? NULL : stop;
}

bool slha_real(slha_span field, double *value)
{
    const char *end = field.start + field.size;
    double x;
    if (field.size == 0 || slha_scan_real(field.start, end, &x) != end)
        return false;
    *value = x;
    return true;
}

bool slha_integer(slha_span field, long *value)
{
    const char *p = field.start, *end = p + field.size;
    const bool negative = take_sign(&p, end);
    if (p == end)
        return false;
    long n = 0;
    for (; p < end; p++) {
        if (!slha_is_digit(*p) || n >= 100000000)
            return false;
        n = 10 * n + (*p - '0');
    }
    *value = negative ? -n : n;
    return true;
}
