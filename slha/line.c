/* Steps through the lines of a block. */
#include "slha/line.h"

#include <math.h>

#include "slha/number.h"

bool slha_next_line(const slha_document *document, const slha_block *block, slha_line *line)
{
    if (line->next >= block->end)
        return false;
    *line = slha_line_at(document, block, line->next, line->number + 1);
    return true;
}

bool slha_next_data(const slha_document *document, const slha_block *block, slha_line *line)
{
    const char *text = document->text;
    for (slha_line next = *line; next.next < block->end;) {
        next = slha_line_at(document, block, next.next, next.number + 1);
        const char *first = slha_skip_blanks(text + next.start, text + next.end);
        if (first < text + next.end && *first != '#') {
            *line = next;
            return true;
        }
    }
    return false;
}

bool slha_has_data(const slha_document *document, const slha_block *block)
{
    slha_line line = slha_header(document, block);
    return (block->end - line.next > 16 && slha_starts_like_entry(document->text + line.next)) ||
           slha_next_data(document, block, &line);
}

slha_span slha_whole_name(const slha_document *document, const slha_block *block)
{
    size_t start = block->arguments;
    while (start > block->start && !slha_is_blank(document->text[start - 1]))
        start--;
    return (slha_span){document->text + start, block->arguments - start};
}

double slha_scale(const slha_document *document, const slha_block *block)
{
    const char *start = document->text + block->arguments;
    const char *end = document->text + slha_header(document, block).end;
    slha_span rest = {start, (size_t)(end - start)}, field;
    while (slha_next_field(&rest, &field)) {
        if (!slha_equals(field, "Q") && !slha_starts_with(field, "Q="))
            continue;
        const char *p = slha_skip_blanks(field.start + 1, end);
        if (p < end && *p == '=')
            p++;
        rest = (slha_span){p, (size_t)(end - p)};
        double scale;
        return slha_next_field(&rest, &field) && slha_real(field, &scale) ? scale : NAN;
    }
    return 0;
}
