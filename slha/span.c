/* Cuts a line into fields, and compares them. */
#include "slha/span.h"

#include <string.h>

#include "slha/characters.h"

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
