/* Steps through the lines of a block and cuts them into fields. */
#include "slha/line.h"

#include <math.h>
#include <string.h>

#include "slha/number.h"
#include "slha/scan.h"

slha_line slha_header(const slha_document *document, const slha_block *block)
{
    return slha_line_at(document, block, block->start, block->line);
}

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

bool slha_next_field(slha_span *rest, slha_span *field)
{
    const char *end = rest->start + rest->size, *start = slha_skip_blanks(rest->start, end);
    const char *p = start;
    while (!slha_ends_field(p, end))
        p++;
    *field = (slha_span){start, (size_t)(p - start)};
    *rest = (slha_span){p, (size_t)(end - p)};
    return p > start;
}

static slha_span trimmed(const char *start, const char *end)
{
    start = slha_skip_blanks(start, end);
    while (end > start && slha_is_blank(end[-1]))
        end--;
    return (slha_span){start, (size_t)(end - start)};
}

slha_span slha_data(slha_span text)
{
    const char *hash = memchr(text.start, '#', text.size);
    return trimmed(text.start, hash != NULL ? hash : text.start + text.size);
}

slha_span slha_comment(slha_span text)
{
    const char *hash = memchr(text.start, '#', text.size), *end = text.start + text.size;
    return trimmed(hash != NULL ? hash + 1 : end, end);
}

bool slha_starts_with(slha_span text, const char *word)
{
    for (size_t i = 0; word[i] != '\0'; i++) {
        if (i == text.size || slha_upper(text.start[i]) != word[i])
            return false;
    }
    return true;
}

bool slha_equals(slha_span text, const char *word)
{
    return slha_starts_with(text, word) && text.size == strlen(word);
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

char *slha_printable(char *out, size_t capacity, slha_span text)
{
    const bool fits = text.size < capacity;
    const size_t size = fits ? text.size : capacity - 4;
    for (size_t i = 0; i < size; i++) {
        const char c = text.start[i];
        out[i] = (char)(c >= ' ' && c <= '~' && strchr("<>&#", c) == NULL ? c : '?');
    }
    memcpy(out + size, fits ? "" : "...", fits ? 1 : 4);
    return out;
}
