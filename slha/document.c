/* One pass over the text that notes where each block lies. Entries are read only when asked for. */
#include "slha/document.h"

#include <stdlib.h>
#include <string.h>

#include "slha/lexer.h"

/* A longer run of zeros is a hole that a crash left, even where it starts in a comment. */
enum { LONGEST_PADDING = 256 };

typedef struct {
    slha_document *document;
    enum { BEFORE_ELEMENT, IN_ELEMENT, AFTER_ELEMENT } place;
    bool block_open, has_content, starts_as_xml;
    bool has_mark;
    size_t mark;   /* the first mark of a stream after the last block or table */
    size_t markup; /* the first XML line after the last block or table, or 0 */
} indexer;

static uint32_t offset_of(const slha_document *d, const char *p)
{
    return (uint32_t)(p - d->text);
}

static void close_block(indexer *x, const char *at)
{
    slha_document *d = x->document;
    if (x->block_open)
        d->blocks[d->block_count - 1].end = offset_of(d, at);
    x->block_open = false;
}

/* Makes room for one more block, and at least for those of slha_marks. */
static bool reserve_block(slha_document *d)
{
    if (d->block_count < d->block_capacity)
        return true;
    const size_t capacity = d->block_capacity == 0 ? SLHA_MOST_MARKS : 2 * d->block_capacity;
    slha_block *blocks = realloc(d->blocks, capacity * sizeof *blocks);
    if (blocks == NULL)
        return false;
    d->blocks = blocks;
    d->block_capacity = capacity;
    return true;
}

static bool open_block(indexer *x, const char *start, const char *stop)
{
    slha_document *d = x->document;
    if (!reserve_block(d))
        return false;
    slha_block *block = &d->blocks[d->block_count++];
    block->arguments =
        offset_of(d, slha_block_name((slha_span){start, (size_t)(stop - start)}, block->name));
    block->start = offset_of(d, start);
    block->header_end = offset_of(d, stop);
    block->end = (uint32_t)d->size;
    block->line = d->line_count;
    x->block_open = true;
    return true;
}

/* If the line opens the slha element, forgets all before it and returns the rest of the line. */
static const char *enter_element(indexer *x, const char *start, const char *stop)
{
    const char *tag = slha_find_tag((slha_span){start, (size_t)(stop - start)}, "<SLHA");
    if (tag == NULL)
        return NULL;
    x->place = IN_ELEMENT;
    x->document->block_count = 0;
    const char *close = memchr(tag, '>', (size_t)(stop - tag));
    const char *rest = close == NULL ? stop : slha_skip_blanks(close + 1, stop);
    return slha_starts_with((slha_span){rest, (size_t)(stop - rest)}, "<![CDATA[") ? rest + 9
                                                                                   : rest;
}

/* Where the element's text ends on this line, or NULL. */
static const char *element_end(const char *start, const char *stop)
{
    const char *first = slha_skip_blanks(start, stop);
    const slha_span text = {first, (size_t)(stop - first)};
    const char *tag = slha_find_tag(text, "</SLHA");
    if (tag == first || slha_starts_with(text, "]]>"))
        return start;
    return tag != NULL && tag - first >= 3 && memcmp(tag - 3, "]]>", 3) == 0 ? tag - 3 : tag;
}

/* A file's mark before all blocks is this spectrum's own. */
static void note_mark(indexer *x, slha_line_kind kind, const char *start)
{
    if (x->has_mark || (kind == SLHA_LINE_FILE_MARK && x->document->block_count == 0))
        return;
    x->has_mark = true;
    x->mark = offset_of(x->document, start);
}

/* False without memory. */
static bool index_line(indexer *x, const char *start, const char *stop)
{
    slha_document *d = x->document;
    const char *last = x->place == IN_ELEMENT ? element_end(start, stop) : NULL;
    if (last != NULL)
        stop = last;
    const slha_line_kind kind = slha_classify(start, stop, d->text + d->size);
    if (kind > SLHA_LINE_DATA) {
        close_block(x, start);
        if (kind == SLHA_LINE_BLOCK && !open_block(x, start, stop))
            return false;
        if (kind >= SLHA_LINE_END_MARK) {
            note_mark(x, kind, start);
        } else if (kind != SLHA_LINE_XML) {
            x->markup = 0;
            x->has_mark = false;
        } else if (x->place == BEFORE_ELEMENT) {
            x->starts_as_xml = x->starts_as_xml || !x->has_content;
            x->markup = x->markup == 0 ? offset_of(d, start) : x->markup;
            const char *rest = enter_element(x, start, stop);
            if (rest != NULL)
                return index_line(x, rest, stop);
        }
    }
    x->has_content = x->has_content || (kind != SLHA_LINE_BLANK && kind < SLHA_LINE_END_MARK);
    if (last != NULL) {
        close_block(x, last);
        d->tail = offset_of(d, last);
        d->in_xml = true;
        x->place = AFTER_ELEMENT;
    }
    return true;
}

/* Fortran programs pad comments with zeros; anywhere else a zero means binary data. */
static bool is_binary_line(const char *start, const char *stop)
{
    const char *zero = memchr(start, 0, (size_t)(stop - start));
    return zero != NULL &&
           (memchr(start, '#', (size_t)(zero - start)) == NULL || stop - zero > LONGEST_PADDING);
}

static bool has_control_characters(const slha_document *d)
{
    for (size_t i = 0; i < d->size; i++) {
        if ((unsigned char)d->text[i] < '\t')
            return true;
    }
    return false;
}

static slha_status adopt_marks(slha_document *d, const slha_marks *marks)
{
    if (!reserve_block(d))
        return SLHA_NO_MEMORY;
    memcpy(d->blocks, marks->block, marks->count * sizeof *d->blocks);
    d->block_count = marks->count;
    d->line_count = marks->lines;
    return SLHA_OK;
}

static slha_status index_text(slha_document *d, bool has_zeros)
{
    indexer x = {.document = d};
    slha_status status = SLHA_OK;
    const char *end = d->text + d->size;
    const size_t longest = SLHA_MAX_LINE / slha_unit_size(d->encoding);
    for (const char *start = d->text, *stop; start < end; start = slha_past_line_end(stop, end)) {
        if (x.block_open && x.place == BEFORE_ELEMENT && !has_zeros && d->newline[0] == '\n')
            start = slha_skip_entries(start, end, &d->line_count);
        stop = slha_line_end(start, end);
        d->line_count++;
        if (x.place != AFTER_ELEMENT && !index_line(&x, start, stop)) {
            d->block_count = 0;
            return SLHA_NO_MEMORY;
        }
        /* What follows the slha element is not read, and may hold anything. */
        const char *last = stop < d->text + d->tail ? stop : d->text + d->tail;
        const bool binary = has_zeros && start < last && is_binary_line(start, last);
        if ((binary || (size_t)(stop - start) > longest) && status == SLHA_OK) {
            status = binary ? SLHA_BINARY : SLHA_LONG_LINE;
            d->error_line = d->line_count;
        }
    }
    d->unclosed = x.place == IN_ELEMENT;
    if (x.place == BEFORE_ELEMENT && x.starts_as_xml && d->block_count > 0 && x.markup != 0) {
        /* Old LHE files hold the blocks in their header, with no slha element around them. */
        d->tail = x.markup;
        d->in_xml = true;
    }
    if (x.has_mark && !d->in_xml)
        d->tail = x.mark;
    if (status != SLHA_OK || d->block_count > 0)
        return status;
    if (has_control_characters(d))
        return SLHA_BINARY;
    return x.has_content ? SLHA_NO_BLOCKS : SLHA_EMPTY;
}

static bool narrow_text(slha_document *d, slha_encoding encoding)
{
    const size_t count = d->byte_count / 2;
    if (count > d->narrow_capacity) {
        free(d->narrow);
        d->narrow = malloc(count);
        d->narrow_capacity = d->narrow == NULL ? 0 : count;
    }
    if (d->narrow == NULL)
        return false;
    slha_narrow(d->narrow, d->bytes, count, encoding);
    d->encoding = encoding;
    d->text = d->narrow;
    d->size = d->tail = count;
    return true;
}

static const char *first_newline(const slha_document *d)
{
    const char *end = d->text + d->size, *stop = slha_line_end(d->text, end);
    if (stop == end || *stop == '\n')
        return "\n";
    return slha_past_line_end(stop, end) - stop == 2 ? "\r\n" : "\r";
}

slha_status slha_parse(slha_document *document, const char *bytes, size_t size)
{
    return slha_parse_marked(document, bytes, size, NULL);
}

slha_status slha_parse_marked(slha_document *document, const char *bytes, size_t size,
                              const slha_marks *marks)
{
    slha_document *d = document;
    bytes = size == 0 ? "" : bytes;
    *d = (slha_document){.bytes = bytes,
                         .byte_count = size,
                         .text = bytes,
                         .size = size,
                         .newline = "\n",
                         .tail = size,
                         .blocks = d->blocks,
                         .block_capacity = d->block_capacity,
                         .narrow = d->narrow,
                         .narrow_capacity = d->narrow_capacity};
    if (size > SLHA_MAX_BYTES)
        return SLHA_TOO_LARGE;
    const slha_encoding encoding = slha_detect_encoding(bytes, size);
    if (encoding != SLHA_BYTES && !narrow_text(d, encoding))
        return SLHA_NO_MEMORY;
    d->newline = first_newline(d);
    const bool has_zeros = memchr(d->text, 0, d->size) != NULL;
    const bool is_marked = marks && marks->count > 0 && encoding == SLHA_BYTES && !has_zeros;
    const slha_status status = is_marked ? adopt_marks(d, marks) : index_text(d, has_zeros);
    if (status == SLHA_NO_MEMORY || slha_unpacker(bytes, size) == NULL)
        return status;
    d->error_line = 0;
    return SLHA_COMPRESSED;
}

void slha_free(slha_document *document)
{
    free(document->blocks);
    free(document->narrow);
    *document = (slha_document){0};
}

const char *slha_status_message(slha_status status)
{
    switch (status) {
    case SLHA_OK:
        return "no error";
    case SLHA_EMPTY:
        return "the input is empty, or holds only comments; check that the generator ran";
    case SLHA_COMPRESSED:
        return "the input is compressed; unpack it first";
    case SLHA_BINARY:
        return "the input is binary data; give an SLHA text file";
    case SLHA_NO_BLOCKS:
        return "the input has no SLHA block; give the spectrum that a generator wrote";
    case SLHA_TOO_LARGE:
        return "the spectrum is larger than the limit of 64 MiB; use --stream for many spectra, "
               "and only the header of an LHE file";
    case SLHA_LONG_LINE:
        return "the line is longer than the limit of 1 MiB; give an SLHA text file";
    case SLHA_NO_MEMORY:
        break;
    }
    return "out of memory";
}

const slha_block *slha_find(const slha_document *document, const char *name,
                            const slha_block *after)
{
    size_t i = after == NULL ? 0 : (size_t)(after - document->blocks) + 1;
    for (; i < document->block_count; i++) {
        const slha_block *block = &document->blocks[i];
        if (block->name[0] == name[0] && strcmp(block->name, name) == 0)
            return block;
    }
    return NULL;
}
