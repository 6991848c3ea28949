/* Walks the lines of a stream, and resumes where it stopped however the stream arrives. */
#include "slha/splitter.h"

#include <string.h>

#include "slha/lexer.h"
#include "slha/seam.h"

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

/* Keeps what spares the parser a second pass over the text before `place`. */
static void keep_marks(slha_splitter *s, slha_place place)
{
    const slha_outline *o = &s->boundary.outline;
    slha_marks *marks = &s->marks;
    marks->count = 0;
    marks->lines = place.lines;
    if (s->now.is_unusual || s->encoding != SLHA_BYTES)
        return;
    const bool starts_with_block = o->count > 0 && slha_role_at(o, 0) != SLHA_ROLE_TABLE;
    const bool ends_with_line = place.bytes > 0 && o->bytes[place.bytes - 1] == '\n';
    if (!starts_with_block || !ends_with_line || o->count > SLHA_MOST_MARKS ||
        place.bytes > SLHA_MAX_BYTES)
        return;
    for (size_t i = 0; i < o->count && slha_heading_at(o, i)->line < place.bytes; i++) {
        const slha_heading *h = slha_heading_at(o, i);
        const uint32_t start = (uint32_t)h->line;
        if (i > 0 && slha_role_at(o, i - 1) != SLHA_ROLE_TABLE)
            marks->block[marks->count - 1].end = start;
        if (h->role == SLHA_ROLE_TABLE)
            continue;
        slha_block *block = &marks->block[marks->count++];
        *block = (slha_block){.start = start,
                              .arguments = start + h->name_end,
                              .header_end = start + h->line_size,
                              .end = (uint32_t)place.bytes,
                              .line = h->line_number};
        memcpy(block->name, h->name, SLHA_NAME_SIZE);
    }
}

static size_t cut(slha_splitter *s, slha_place place, bool doubtful)
{
    keep_marks(s, place);
    s->lines = place.lines;
    s->doubtful_start = s->doubtful_end;
    s->doubtful_end = doubtful;
    memset(&s->now, 0, sizeof s->now);
    slha_boundary_clear(&s->boundary);
    return place.bytes;
}

static size_t cut_at_boundary(slha_splitter *s)
{
    const slha_place place = slha_boundary_place(&s->boundary);
    return cut(s, place, s->boundary.doubtful);
}

/* Where something other than the blocks shows that the text after `place` is another file. */
static size_t cut_at(slha_splitter *s, slha_place place)
{
    return slha_boundary_finish(&s->boundary) ? cut_at_boundary(s) : cut(s, place, false);
}

static size_t cut_at_markup(slha_splitter *s)
{
    if (s->now.is_document)
        return cut_at(s, s->now.content_end);
    const slha_place place = s->now.has_markup ? s->now.markup : s->now.content_end;
    const slha_span before = {s->boundary.outline.bytes,
                              s->encoding == SLHA_BYTES ? place.bytes : 0};
    return cut_at(s, slha_move_back(place, before.start, slha_glued_document(before)));
}

static bool markup_starts_next(slha_splitter *s, slha_span line)
{
    const bool opens_element = slha_find_tag(line, "<SLHA") != NULL;
    const bool opens_document =
        slha_find_tag(line, "<LESHOUCHESEVENTS") != NULL || slha_find_tag(line, "<?XML") != NULL;
    const bool has_blocks = s->boundary.outline.first[0] != '\0';
    if ((opens_element || opens_document) && (s->now.after_element || s->now.in_element))
        return true;
    if (has_blocks && (opens_document || (opens_element && !s->now.is_document)))
        return true;
    s->now.is_document = s->now.is_document || !has_blocks;
    if (!s->now.has_markup)
        s->now.markup = s->now.content_end;
    s->now.has_markup = true;
    s->now.in_element = s->now.in_element || opens_element;
    s->now.after_document = slha_find_tag(line, "</LESHOUCHESEVENTS") != NULL;
    s->now.after_closing_tag = slha_starts_with(slha_data(line), "</");
    return false;
}

/* After the slha element, blocks may stand in other elements, but not between them. */
static bool leaves_markup(slha_splitter *s, slha_line_kind kind, slha_span line)
{
    if (s->now.after_document)
        return kind != SLHA_LINE_BLANK;
    if (kind == SLHA_LINE_XML && markup_starts_next(s, line))
        return true;
    if (s->now.in_element && slha_find_tag(line, "</SLHA") != NULL) {
        s->now.in_element = false;
        s->now.after_element = s->now.after_closing_tag = true;
    }
    return kind == SLHA_LINE_BLOCK && s->now.after_element && s->now.after_closing_tag;
}

/* True once the start of the next spectrum is known. */
static bool take_line(slha_splitter *s, slha_line_kind kind, slha_span line, bool at_return)
{
    slha_boundary *b = &s->boundary;
    slha_span field;
    if (kind == SLHA_LINE_DATA && s->now.in_spinfo && slha_next_field(&line, &field))
        b->generator_failed = b->generator_failed || slha_equals(field, "4");
    if (kind != SLHA_LINE_BLOCK && kind != SLHA_LINE_TABLE)
        return false;
    const size_t count = b->outline.count;
    if (kind == SLHA_LINE_TABLE && count > 0 &&
        slha_heading_at(&b->outline, count - 1)->role == SLHA_ROLE_TABLE)
        return false;
    const char *keyword = slha_skip_blanks(line.start, line.start + line.size);
    slha_heading h = {.start = s->now.content_end,
                      .line = s->now.scanned.bytes,
                      .line_number = s->now.scanned.lines + 1,
                      .role = SLHA_ROLE_TABLE,
                      .known = -1,
                      .style = (keyword[0] == 'b') + 2U * (keyword[1] == 'l') + 4U * at_return};
    if (kind == SLHA_LINE_BLOCK) {
        h.name_end = (uint32_t)(slha_block_name(line, h.name) - line.start);
        h.line_size = (uint32_t)line.size;
        slha_identify(&h);
    }
    s->now.in_spinfo = h.role == SLHA_ROLE_PROGRAM;
    s->now.has_markup = false;
    return slha_boundary_add(b, &h);
}

/* By the four bytes that start a line. Only a byte-order mark ends 8-bit text, since a crash can
 * leave zeros in it. */
static bool changes_encoding(const slha_splitter *s, const char *p)
{
    const unsigned char first = (unsigned char)p[0];
    if (first >= 0xfe && (unsigned char)p[1] == (first ^ 1U))
        return slha_detect_encoding(p, 2) != s->encoding;
    return s->encoding != SLHA_BYTES && memchr(p, 0, 4) == NULL;
}

static void skip_entries(slha_splitter *s, const char *bytes, const char *end)
{
    uint32_t lines = 0;
    const char *p = slha_skip_entries(bytes + s->now.scanned.bytes, end, &lines);
    if (lines > 0) {
        s->now.searched = (size_t)(p - bytes);
        s->now.scanned = (slha_place){s->now.searched, s->now.scanned.lines + lines};
        s->now.content_end = s->now.scanned;
    }
}

/* Release 2.0.0 wrote its blocks after a spectrum's mark, and they start with FCINFO. */
static bool opens_after_mark(slha_splitter *s, slha_line_kind kind, slha_span line)
{
    char name[SLHA_NAME_SIZE] = "";
    if (kind == SLHA_LINE_BLOCK)
        slha_block_name(line, name);
    s->now.is_marked = strcmp(name, "FCINFO") != 0;
    return s->now.is_marked;
}

/* The cut waits for what follows, so that blank lines after the last mark are no spectrum. */
static void note_mark(slha_splitter *s, slha_line_kind kind, slha_place after)
{
    s->now.is_unusual = true;
    s->now.in_spinfo = false;
    s->now.is_marked =
        kind == SLHA_LINE_END_MARK || s->now.has_name || s->boundary.outline.count > 0;
    s->now.has_name = s->now.has_name || kind == SLHA_LINE_FILE_MARK;
    s->now.mark = kind == SLHA_LINE_END_MARK ? after : s->now.scanned;
}

/* WCxf opens with a brace or with three dashes at the start of a line. Dashes among blocks are
 * just junk. */
static bool crosses_wcxf(slha_splitter *s, slha_line_kind kind, slha_span line, bool at_margin)
{
    if (kind != SLHA_LINE_DATA || !at_margin || s->now.is_document || s->now.has_markup)
        return kind == SLHA_LINE_BLOCK && s->now.is_wcxf;
    const bool opens = *line.start == '{' ||
                       (s->boundary.outline.count == 0 && slha_equals(slha_data(line), "---"));
    if (opens && (s->now.has_data || s->boundary.outline.count > 0))
        return true;
    s->now.is_wcxf |=
        *line.start == '{' || (s->boundary.outline.count == 0 && slha_starts_with(line, "EFT:"));
    s->now.has_data |= *line.start > '9'; /* a key or a brace, which skip_entries never passes */
    return false;
}

/* The length of the spectrum if the line from `start` to `stop` shows where it ends, or 0. */
static size_t examine_line(slha_splitter *s, const char *start, const char *stop, size_t next,
                           bool at_return)
{
    char head[HEAD_SIZE];
    const slha_span line = s->encoding == SLHA_BYTES ? (slha_span){start, (size_t)(stop - start)}
                                                     : narrow_head(s, start, stop, head);
    const char *last = line.start + line.size;
    const slha_line_kind kind = slha_classify(line.start, last, last);
    s->now.is_unusual |= kind == SLHA_LINE_XML || at_return || line.size > SLHA_MAX_LINE;
    if (s->now.is_marked && kind > SLHA_LINE_DATA && opens_after_mark(s, kind, line))
        return cut_at(s, s->now.mark);
    const bool may_close = kind == SLHA_LINE_XML && line.start == start && !s->now.after_document;
    const char *seam = may_close ? slha_after_document(line) : NULL;
    if (seam != NULL)
        return cut_at(
            s, (slha_place){(size_t)(seam - s->boundary.outline.bytes), s->now.scanned.lines});
    if (leaves_markup(s, kind, line))
        return cut_at_markup(s);
    const bool in_markup = s->now.in_element || s->now.after_element;
    if (!in_markup && crosses_wcxf(s, kind, line, !slha_is_blank(character_at(s, start))))
        return cut_at(s, s->now.content_end);
    if (!in_markup && take_line(s, kind, line, at_return))
        return cut_at_boundary(s);
    if (!in_markup && kind >= SLHA_LINE_END_MARK)
        note_mark(s, kind, (slha_place){next, s->now.scanned.lines + 1});
    s->now.scanned = (slha_place){next, s->now.scanned.lines + 1};
    s->now.searched = next;
    if (kind != SLHA_LINE_BLANK || (in_markup && !s->now.after_closing_tag) ||
        (s->now.after_document && line.size == 0))
        s->now.content_end = s->now.scanned;
    return 0;
}

size_t slha_split(slha_splitter *splitter, const char *bytes, size_t size, bool at_end)
{
    slha_splitter *s = splitter;
    if (size == 0 || (!s->started && size < 4 && !at_end))
        return 0;
    if (!s->started)
        s->encoding = slha_detect_encoding(bytes, size);
    s->started = true;
    s->boundary.outline.bytes = bytes;
    s->boundary.outline.encoding = s->encoding;

    const size_t unit = slha_unit_size(s->encoding);
    const char *end = bytes + size - size % unit;
    while (bytes + s->now.scanned.bytes < end) {
        const char *start = bytes + s->now.scanned.bytes;
        if (end - start < 4 && !at_end)
            return 0;
        if (start > bytes && end - start >= 4 && changes_encoding(s, start)) {
            const size_t length = cut_at(s, s->now.scanned);
            s->started = bytes + length < start;
            return length;
        }
        const char *stop = line_end(s, bytes + s->now.searched, end);
        const bool at_return = stop < end && character_at(s, stop) == '\r';
        const char *next = stop < end ? stop + unit : end;
        if (!at_end && (stop == end || (at_return && next == end))) {
            s->now.searched = (size_t)(stop - bytes);
            return 0;
        }
        if (at_return && next < end && character_at(s, next) == '\n')
            next += unit;
        const size_t length = examine_line(s, start, stop, (size_t)(next - bytes), at_return);
        if (length > 0)
            return length;
        if (unit == 1 && !s->now.in_element && !s->now.after_document && !s->now.in_spinfo &&
            !at_return)
            skip_entries(s, bytes, end);
    }
    return at_end ? cut_at(s, (slha_place){size, s->now.scanned.lines}) : 0;
}
