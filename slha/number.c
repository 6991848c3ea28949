/* Decimal to binary. strtod alone knows no Fortran exponents, follows the locale and is slow. */
#include "slha/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* No point halfway between two doubles has more significant digits than this. */
enum { DECISIVE_DIGITS = 768, HUGE_EXPONENT = 100000000 };

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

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
    for (; q < end && is_digit(*q); q++)
        n = 10 * n + (uint64_t)(*q - '0');
    *sum = n;
    *p = q;
    return q - start;
}

/* All that follows the mantissa. Fortran drops the letter to make room for a third digit; such an
 * exponent needs a point before it and two digits, so that 1-2 is no number. */
static bool read_exponent(const char *p, const char *end, bool has_point, long *exponent)
{
    *exponent = 0;
    if (p == end)
        return true;
    const int letter = *p | 0x20;
    if (letter == 'e' || letter == 'd' || letter == 'q')
        p++;
    else if (!has_point || (*p != '+' && *p != '-') || end - p < 3)
        return false;
    const bool negative = take_sign(&p, end);
    if (p == end)
        return false;
    long n = 0;
    for (; p < end && is_digit(*p); p++)
        n = n < HUGE_EXPONENT ? 10 * n + (*p - '0') : n;
    *exponent = negative ? -n : n;
    return p == end;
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

bool slha_real(slha_span field, double *value)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const char *p = field.start, *end = p + field.size;
    const bool negative = take_sign(&p, end);
    const char *mantissa = p;
    uint64_t n = 0;
    const long whole = take_digits(&p, end, &n);
    const bool has_point = p < end && *p == '.';
    p += has_point;
    const long decimals = take_digits(&p, end, &n);
    long exponent;
    if (whole + decimals == 0 || !read_exponent(p, end, has_point, &exponent))
        return false;
    exponent -= decimals;

    /* Clinger's case: both factors are exact, so one operation rounds correctly. */
    double x;
    if (FLT_EVAL_METHOD == 0 && whole + decimals <= 19 && n >> 53 == 0 && labs(exponent) <= 22)
        x = exponent < 0 ? (double)n / powers[-exponent] : (double)n * powers[exponent];
    else
        x = convert_any(mantissa, p, exponent);
    if (isinf(x))
        return false;
    *value = negative ? -x : x;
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
        if (!is_digit(*p) || n >= 100000000)
            return false;
        n = 10 * n + (*p - '0');
    }
    *value = negative ? -n : n;
    return true;
}
