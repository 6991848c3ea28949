/* Reads indices and values straight from the line. */
#include "slha/entry.h"

#include <math.h>

#include "slha/accord_real.h"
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

bool slha_next_any_entry(const slha_document *document, const slha_block *block, slha_line *line,
                         int indices, slha_entry *found)
{
    for (slha_line next = *line; next.next < block->end;) {
        next = slha_line_at(document, block, next.next, next.number + 1);
        const char *stop = document->text + next.end;
        const char *p = slha_skip_blanks(document->text + next.start, stop);
        if (p == stop || *p == '#')
            continue;
        for (int i = 0; i < indices && p != NULL; i++)
            p = scan_index(i == 0 ? p : slha_skip_blanks(p, stop), stop, &found->index[i]);
        found->indexed = p != NULL;
        found->rest = p != NULL ? (slha_span){p, (size_t)(stop - p)} : (slha_span){stop, 0};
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

static __attribute__((noinline)) double any_value(slha_span rest)
{
    const char *stop = rest.start + rest.size;
    double value;
    const char *p = slha_scan_real(slha_skip_blanks(rest.start, stop), stop, &value);
    if (p == NULL || !slha_ends_field(p, stop))
        return NAN;
    while (p < stop && slha_is_blank(*p))
        p++;
    if (p == stop || *p == '#')
        return value;
    slha_span words = {p, (size_t)(stop - p)}, field;
    return slha_next_field(&words, &field) && continues_number(field) ? NAN : value;
}

double slha_value(slha_span rest)
{
    const char *stop = rest.start + rest.size;
    double value;
    const char *p =
        rest.size < 16 ? NULL : slha_scan_accord_real(slha_skip_spaces(rest.start), stop, &value);
    if (p != NULL) {
        p = stop - p > 4 && memcmp(p, "   #", 4) == 0 ? p + 3 : slha_skip_blanks(p, stop);
        if (p == stop || *p == '#')
            return value;
    }
    return any_value(rest);
}
