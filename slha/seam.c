/* A header that is glued to the line before would pass for part of its comment, and its entries
 * would join the other spectrum's last block. */
#include "slha/seam.h"

#include <string.h>

#include "slha/lexer.h"

/* The first block of a file is no longer than this many bytes. */
enum { SEAM_RANGE = 4096 };

static slha_span near_end(slha_span text)
{
    const size_t size = text.size < SEAM_RANGE ? text.size : SEAM_RANGE;
    return (slha_span){text.start + text.size - size, size};
}

static bool starts_line(const char *first, const char *p)
{
    while (p > first && slha_is_blank(p[-1]))
        p--;
    return p == first || p[-1] == '\n' || p[-1] == '\r';
}

/* A comment that merely names a block goes on with other words, or no entries follow it. */
static bool is_header(const char *p, const char *end, const slha_heading *next)
{
    const char *stop = slha_line_end(p, end);
    const slha_span line = {p, (size_t)(stop - p)};
    if (slha_keyword_kind(line) != SLHA_LINE_BLOCK)
        return false;
    slha_heading h;
    const char *rest = slha_skip_blanks(slha_block_name(line, h.name), stop);
    slha_identify(&h);
    if ((h.role > next->role && h.role > SLHA_ROLE_PROGRAM) || h.role > SLHA_ROLE_MASS ||
        h.known == next->known || (rest < stop && *rest != '#' && slha_upper(*rest) != 'Q'))
        return false;
    slha_line_kind kind = SLHA_LINE_BLANK;
    while (kind == SLHA_LINE_BLANK && (p = slha_past_line_end(stop, end)) < end) {
        stop = slha_line_end(p, end);
        kind = slha_classify(p, stop, end);
    }
    return kind == SLHA_LINE_DATA;
}

const char *slha_glued_header(slha_span text, const slha_heading *next)
{
    const char *end = text.start + text.size;
    for (const char *initial = "Bb"; *initial != '\0'; initial++) {
        for (const char *p = near_end(text).start; (p = memchr(p, *initial, (size_t)(end - p)));
             p++) {
            if (end - p > 5 && slha_upper(p[1]) == 'L' && !starts_line(text.start, p) &&
                is_header(p, end, next))
                return p;
        }
    }
    return NULL;
}

const char *slha_glued_document(slha_span text)
{
    const char *tag = slha_find_tag(near_end(text), "<?XML");
    tag = tag != NULL ? tag : slha_find_tag(near_end(text), "<LESHOUCHESEVENTS");
    return tag != NULL && !starts_line(text.start, tag) ? tag : NULL;
}

const char *slha_after_document(slha_span line)
{
    static const char word[] = "</LESHOUCHESEVENTS";
    const char *tag = slha_find_tag(line, word), *end = line.start + line.size;
    if (tag == NULL || (size_t)(end - tag) <= sizeof word)
        return NULL;
    return slha_skip_blanks(tag + sizeof word, end) < end ? tag + sizeof word : NULL;
}

slha_place slha_move_back(slha_place place, const char *bytes, const char *seam)
{
    if (seam == NULL)
        return place;
    const char *end = bytes + place.bytes;
    for (const char *p = seam; p < end; p = slha_past_line_end(slha_line_end(p, end), end))
        place.lines--;
    return (slha_place){(size_t)(seam - bytes), place.lines};
}
