/* The buffer itself, and numbers. */
#include "text/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text/status.h"

void text_free(text *t)
{
    free(t->bytes);
    *t = (text){0};
}

char *text_reserve(text *t, size_t extra)
{
    if (t->bytes == NULL || extra > t->capacity - t->size) {
        t->capacity = t->size + t->size / 2 + extra + 256;
        t->bytes = allocated(realloc(t->bytes, t->capacity));
    }
    return t->bytes + t->size;
}

void text_append(text *t, const void *bytes, size_t size)
{
    if (size > 0)
        memcpy(text_reserve(t, size), bytes, size);
    t->size += size;
}

void text_char(text *t, char c)
{
    *text_reserve(t, 1) = c;
    t->size++;
}

void text_string(text *t, const char *string)
{
    text_append(t, string, strlen(string));
}

const char *text_terminated(text *t)
{
    *text_reserve(t, 1) = '\0';
    return t->bytes;
}

void text_printf(text *t, const char *format, ...)
{
    for (size_t room = 256;;) {
        va_list arguments;
        va_start(arguments, format);
        const size_t size = (size_t)vsnprintf(text_reserve(t, room), room, format, arguments);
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

static void put_digits(char *to, int digits, unsigned long long value)
{
    for (int i = digits - 1; i >= 0; i--, value /= 10)
        to[i] = (char)('0' + value % 10);
}

void text_count(text *t, unsigned long long count)
{
    int digits = 1;
    for (unsigned long long rest = count; rest >= 10; rest /= 10)
        digits++;
    put_digits(text_reserve(t, (size_t)digits), digits, count);
    t->size += (size_t)digits;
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
    int exponent = (int)floor(ilogb(size) * (M_LN2 / M_LN10));
    exponent += size * power[8 - exponent] >= 1e9;
    const double scaled = size * power[8 - exponent];
    const unsigned long digits = (unsigned long)scaled + (scaled - floor(scaled) > 0.5);
    if (fabs(scaled - floor(scaled) - 0.5) < 1e-5 || digits >= 1000000000) {
        text_printf(t, "%.8E", x);
        return;
    }
    if (x < 0)
        text_char(t, '-');
    char *to = text_reserve(t, 14);
    put_digits(to + 1, 9, digits);
    to[0] = to[1];
    to[1] = '.';
    to[10] = 'E';
    to[11] = exponent < 0 ? '-' : '+';
    put_digits(to + 12, 2, (unsigned)abs(exponent));
    t->size += 14;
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
            put_digits(text_reserve(t, (size_t)decimals), decimals, digits);
            t->size += (size_t)decimals;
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
