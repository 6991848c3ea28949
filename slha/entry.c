/* Reads indices and values straight from the line: most of a reading's time is spent here. */
#include "slha/entry.h"

#include <float.h>
#include <math.h>

#include "slha/number.h"

/* Returns the end of the field at p, or NULL if that is no integer. */
static const char *scan_index(const char *p, const char *stop, long *index)
{
    const char *q = p;
    long n = 0;
    for (; q < stop && q - p < 9 && slha_is_digit(*q); q++)
        n = 10 * n + (*q - '0');
    *index = n;
    if (q > p && slha_ends_field(q, stop))
        return q;
    slha_span rest = {p, (size_t)(stop - p)}, field;
    return slha_next_field(&rest, &field) && slha_integer(field, index) ? rest.start : NULL;
}

/* The usual line: spaces and unsigned indices, and an LF, which ends every loop here. The 16
 * characters from there on must be readable. Returns the end of the indices, or NULL. */
static const char *scan_plain_indices(const char *p, int indices, long *index)
{
    for (int i = 0; i < indices; i++) {
        const char *digits = p = slha_skip_blanks(p, p + 16);
        unsigned long n = 0;
        for (unsigned digit; (digit = (unsigned char)*p - (unsigned)'0') <= 9; p++)
            n = 10 * n + digit;
        if (p == digits || p - digits > 9 || *p != ' ')
            return NULL;
        index[i] = (long)n;
    }
    return p;
}

static bool next_plain_entry(const slha_document *document, const slha_block *block,
                             slha_line *line, int indices, slha_entry *entry)
{
    const char *text = document->text, *end = text + document->size;
    const char *stop = slha_line_end(text + line->next, end);
    if (indices == 0 || stop >= text + block->end || end - stop < 16 || *stop != '\n')
        return false;
    const char *p = scan_plain_indices(text + line->next, indices, entry->index);
    if (p == NULL)
        return false;
    entry->indexed = true;
    entry->rest = (slha_span){p, (size_t)(stop - p)};
    *line =
        (slha_line){line->next, (size_t)(stop - text), (size_t)(stop - text) + 1, line->number + 1};
    return true;
}

bool slha_next_entry(const slha_document *document, const slha_block *block, slha_line *line,
                     int indices, slha_entry *entry)
{
    if (line->next < block->end && next_plain_entry(document, block, line, indices, entry))
        return true;
    for (slha_line next = *line; next.next < block->end;) {
        next = slha_line_at(document, block, next.next, next.number + 1);
        const char *stop = document->text + next.end;
        const char *p = slha_skip_blanks(document->text + next.start, stop);
        if (p == stop || *p == '#')
            continue;
        for (int i = 0; i < indices && p != NULL; i++)
            p = scan_index(i == 0 ? p : slha_skip_blanks(p, stop), stop, &entry->index[i]);
        entry->indexed = p != NULL;
        entry->rest = p != NULL ? (slha_span){p, (size_t)(stop - p)} : (slha_span){stop, 0};
        *line = next;
        return true;
    }
    return false;
}

/* A second number, or an exponent that a blank has cut from its mantissa. */
static bool continues_number(slha_span field)
{
    double other;
    const char letter = slha_upper(field.start[0]);
    if (letter == 'E' || letter == 'D')
        field = (slha_span){field.start + 1, field.size - 1};
    return slha_real(field, &other);
}

/* As slha_scan_real, for the accord's own format alone, such as -1.23456789E+02, and for the sizes
 * at which one division by an exact power of ten rounds correctly. */
static const char *scan_accord_real(const char *p, const char *stop, double *value)
{
    static const double powers[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (FLT_EVAL_METHOD != 0 || stop - p < 16)
        return NULL;
    const bool negative = *p == '-';
    const unsigned char *c = (const unsigned char *)p + negative;
    if (c[1] != '.' || (c[10] | 0x20) != 'e' || c[12] != '0' || (c[11] != '+' && c[11] != '-') ||
        c[14] != ' ')
        return NULL;
    const unsigned exponent = c[13] - (unsigned)'0',
                   decimals = c[11] == '+' ? 8 - exponent : 8 + exponent;
    unsigned n = c[0] - (unsigned)'0';
    if (n > 9 || exponent > 7)
        return NULL;
#pragma GCC unroll 8
    for (int i = 2; i < 10; i++) {
        const unsigned digit = c[i] - (unsigned)'0';
        if (digit > 9)
            return NULL;
        n = 10 * n + digit;
    }
    *value = (negative ? -(double)n : n) / powers[decimals];
    return (const char *)c + 14;
}

double slha_value(slha_span rest)
{
    const char *stop = rest.start + rest.size;
    double value;
    const char *start = slha_skip_blanks(rest.start, stop);
    const char *p = scan_accord_real(start, stop, &value);
    p = p != NULL ? p : slha_scan_real(start, stop, &value);
    if (p == NULL || !slha_ends_field(p, stop))
        return NAN;
    while (p < stop && slha_is_blank(*p))
        p++;
    if (p == stop || *p == '#')
        return value;
    slha_span words = {p, (size_t)(stop - p)}, field;
    return slha_next_field(&words, &field) && continues_number(field) ? NAN : value;
}
