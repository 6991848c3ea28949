/* The buffer itself, and numbers. */
#include "text/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_free(text *t)
{
    free(t->bytes);
    *t = (text){0};
}

void text_free_part(text *part, text *whole)
{
    whole->failed = whole->failed || part->failed;
    text_free(part);
}

void text_clear(text *t)
{
    t->size = 0;
    t->failed = false;
}

char *text_reserve(text *t, size_t extra)
{
    if (t->bytes == NULL || extra > t->capacity - t->size) {
        const size_t capacity = t->size + t->size / 2 + extra + 256;
        char *bytes = t->failed ? NULL : realloc(t->bytes, capacity);
        if (bytes == NULL) {
            t->failed = true;
            return NULL;
        }
        t->bytes = bytes;
        t->capacity = capacity;
    }
    return t->bytes + t->size;
}

/* As text_reserve, and advances the size. */
static char *extend(text *t, size_t extra)
{
    char *to = text_reserve(t, extra);
    t->size += to != NULL ? extra : 0;
    return to;
}

void text_append(text *t, const void *bytes, size_t size)
{
    char *to = size > 0 ? extend(t, size) : NULL;
    if (to != NULL)
        memcpy(to, bytes, size);
}

void text_sink(void *t, const char *bytes, size_t size)
{
    text_append(t, bytes, size);
}

void text_char(text *t, char c)
{
    char *to = extend(t, 1);
    if (to != NULL)
        *to = c;
}

void text_string(text *t, const char *string)
{
    text_append(t, string, strlen(string));
}

const char *text_terminated(text *t)
{
    char *end = text_reserve(t, 1);
    if (t->failed)
        return "";
    *end = '\0';
    return t->bytes;
}

char text_last(const text *t)
{
    return (char)(t->size > 0 ? t->bytes[t->size - 1] : 0);
}

void text_printf(text *t, const char *format, ...)
{
    for (size_t room = 256; text_reserve(t, room) != NULL;) {
        va_list arguments;
        va_start(arguments, format);
        const size_t size = (size_t)vsnprintf(t->bytes + t->size, room, format, arguments);
        va_end(arguments);
        if (size < room) {
            t->size += size;
            return;
        }
        room = size + 1;
    }
}

/* The powers of ten that a double holds exactly. */
static const double power[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                               1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                               1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static inline void put_digits(char *to, int digits, unsigned long long value)
{
    for (int i = digits - 1; i >= 0; i--, value /= 10)
        to[i] = (char)('0' + value % 10);
}

/* Halves the groups of digits three times, all groups at once. The first is in the lowest byte. */
static inline void put_eight_digits(char *to, uint32_t value)
{
    uint64_t n = value / 10000 | (uint64_t)(value % 10000) << 32;
    const uint64_t hundreds = (n * 5243 >> 19) & 0x0000007f0000007f;
    n = hundreds | (n - 100 * hundreds) << 16;
    const uint64_t tens = (n * 103 >> 10) & 0x000f000f000f000f;
    n = (tens | (n - 10 * tens) << 8) + 0x3030303030303030;
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)
        to[i] = (char)(n >> 8 * i);
}

static void append_digits(text *t, int digits, unsigned long long value)
{
    char *to = extend(t, (size_t)digits);
    if (to != NULL)
        put_digits(to, digits, value);
}

void text_count(text *t, unsigned long long count)
{
    int digits = 1;
    for (unsigned long long rest = count; rest >= 10; rest /= 10)
        digits++;
    append_digits(t, digits, count);
}

/* printf takes 0.3 us a number, more than all else in a table's row. Scaling by an exact power of
 * ten rounds once, which can change the ninth digit only beside a tie; printf gets those. */
void text_real(text *t, double x)
{
    const double size = fabs(x);
    if (size == 0) {
        text_string(t, "0.00000000E+00");
        return;
    }
    if (!(size > 1e-13 && size < 1e8)) {
        text_printf(t, "%.8E", x);
        return;
    }
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    int exponent = (int)(((int)(bits >> 52) - 1023) * (M_LN2 / M_LN10) + 100) - 100;
    exponent += size * power[8 - exponent] >= 1e9;
    const double scaled = size * power[8 - exponent];
    const double fraction = scaled - (uint32_t)scaled;
    const uint32_t digits = (uint32_t)scaled + (fraction > 0.5);
    if (fabs(fraction - 0.5) < 1e-5 || digits >= 1000000000) {
        text_printf(t, "%.8E", x);
        return;
    }
    char *to = extend(t, 14 + (x < 0));
    if (to == NULL)
        return;
    *to = '-';
    to += x < 0;
    to[0] = (char)('0' + digits / 100000000);
    to[1] = '.';
    put_eight_digits(to + 2, digits % 100000000);
    to[10] = 'E';
    to[11] = exponent < 0 ? '-' : '+';
    put_digits(to + 12, 2, (unsigned)abs(exponent));
}

/* A quotient of exact numbers is rounded just as the reading of its decimal form is. */
static bool put_short_decimal(text *t, double x)
{
    const double size = fabs(x);
    for (int decimals = 0; decimals <= 15 && size * power[decimals] < 1e15; decimals++) {
        const unsigned long long digits = (unsigned long long)rint(size * power[decimals]);
        if ((double)digits / power[decimals] != size)
            continue;
        if (x < 0)
            text_char(t, '-');
        text_count(t, (unsigned long long)size);
        if (decimals > 0) {
            text_char(t, '.');
            append_digits(t, decimals, digits);
        }
        return true;
    }
    return false;
}

void text_exact(text *t, double x)
{
    if (put_short_decimal(t, x))
        return;
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, x);
        if (strtod(digits, NULL) == x)
            break;
    }
    const size_t mantissa = strcspn(digits, "e");
    text_append(t, digits, mantissa);
    if (digits[mantissa] == 'e' && strchr(digits, '.') == NULL)
        text_string(t, ".0");
    text_string(t, digits + mantissa);
}
