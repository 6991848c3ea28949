/* Finds the end of a spectrum, looking at each byte once however the stream arrives. */
#include "slha/splitter.h"

#include <string.h>

#include "slha/lexer.h"

/* Of a UTF-16 line, this many characters after its leading blanks decide what it is. */
enum { HEAD_SIZE = 256 };

static char character_at(const slha_splitter *s, const char *p)
{
    char c = *p;
    if (s->encoding != SLHA_BYTES)
        slha_narrow(&c, p, 1, s->encoding);
    return c;
}

static const char *line_end(const slha_splitter *s, const char *p, const char *end)
{
    if (s->encoding == SLHA_BYTES)
        return slha_line_end(p, end);
    while (p < end && character_at(s, p) != '\n' && character_at(s, p) != '\r')
        p += 2;
    return p;
}

static slha_span narrow_head(const slha_splitter *s, const char *p, const char *stop, char *head)
{
    while (p < stop && slha_is_blank(character_at(s, p)))
        p += 2;
    const size_t left = (size_t)(stop - p) / 2, count = left < HEAD_SIZE ? left : HEAD_SIZE;
    slha_narrow(head, p, count, s->encoding);
    return (slha_span){head, count};
}

static bool repeats_first_block(slha_splitter *s, slha_span header)
{
    char name[SLHA_NAME_SIZE];
    slha_block_name(header, name);
    if (s->first[0] != '\0')
        return memcmp(name, s->first, sizeof name) == 0;
    if (strcmp(name, "QNUMBERS") != 0)
        memcpy(s->first, name, sizeof name);
    return false;
}

static bool markup_starts_next(slha_splitter *s, slha_span line)
{
    const bool opens_element = slha_find_tag(line, "<SLHA") != NULL;
    const bool opens_document =
        slha_find_tag(line, "<LESHOUCHESEVENTS") != NULL || slha_find_tag(line, "<?XML") != NULL;
    if ((opens_element || opens_document) && (s->after_element || s->in_element))
        return true;
    if (opens_document && s->first[0] != '\0')
        return true;
    s->in_element = s->in_element || opens_element;
    s->after_document = slha_find_tag(line, "</LESHOUCHESEVENTS") != NULL;
    return false;
}

static bool starts_next(slha_splitter *s, slha_line_kind kind, slha_span line)
{
    if (s->after_document)
        return kind != SLHA_LINE_BLANK;
    if (kind == SLHA_LINE_XML && markup_starts_next(s, line))
        return true;
    if (s->in_element && slha_find_tag(line, "</SLHA") != NULL) {
        s->in_element = false;
        s->after_element = true;
    }
    return kind == SLHA_LINE_BLOCK && !s->in_element && !s->after_element &&
           repeats_first_block(s, line);
}

static size_t cut(slha_splitter *s, size_t size, uint32_t lines)
{
    *s = (slha_splitter){.lines = lines, .started = true, .encoding = s->encoding};
    return size;
}

static void skip_entries(slha_splitter *s, const char *bytes, const char *end)
{
    uint32_t lines = 0;
    const char *p = slha_skip_entries(bytes + s->scanned, end, &lines);
    if (lines > 0) {
        s->scanned = s->searched = s->content_end = (size_t)(p - bytes);
        s->scanned_lines = s->content_lines = s->scanned_lines + lines;
    }
}

size_t slha_split(slha_splitter *splitter, const char *bytes, size_t size, bool at_end)
{
    slha_splitter *s = splitter;
    if (size == 0 || (!s->started && size < 4 && !at_end))
        return 0;
    if (!s->started)
        s->encoding = slha_detect_encoding(bytes, size);
    s->started = true;

    const size_t unit = slha_unit_size(s->encoding);
    const char *end = bytes + size - size % unit;
    while (bytes + s->scanned < end) {
        const char *start = bytes + s->scanned, *stop = line_end(s, bytes + s->searched, end);
        const bool at_return = stop < end && character_at(s, stop) == '\r';
        const char *next = stop < end ? stop + unit : end;
        if (!at_end && (stop == end || (at_return && next == end))) {
            s->searched = (size_t)(stop - bytes);
            return 0;
        }
        if (at_return && next < end && character_at(s, next) == '\n')
            next += unit;

        char head[HEAD_SIZE];
        const slha_span line = unit == 1 ? (slha_span){start, (size_t)(stop - start)}
                                         : narrow_head(s, start, stop, head);
        const char *last = line.start + line.size;
        const slha_line_kind kind = slha_classify(line.start, last, last);
        if (starts_next(s, kind, line))
            return cut(s, s->content_end, s->content_lines);
        s->scanned = s->searched = (size_t)(next - bytes);
        s->scanned_lines++;
        if (kind != SLHA_LINE_BLANK || s->in_element || s->after_element) {
            s->content_end = s->scanned;
            s->content_lines = s->scanned_lines;
        }
        if (unit == 1 && !s->in_element && !s->after_document && !at_return)
            skip_entries(s, bytes, end);
    }
    return at_end ? cut(s, size, s->scanned_lines) : 0;
}
