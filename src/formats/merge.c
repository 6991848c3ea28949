/* Decides which lines of a document go, become comments or get company. */
#include "formats/merge.h"

#include <math.h>
#include <string.h>

#include "formats/blocks.h"
#include "formats/coefficient_blocks.h"
#include "slha/number.h"
#include "slha/writer.h"

#define MARK "SUSYBSG-SLHA"

/* Programs round a scale when they print it. */
#define SAME_SCALE 1e-4

enum { FIELDS_MAX = 9 };

static void append_to(void *out, const char *bytes, size_t size)
{
    text_append(out, bytes, size);
}

static bool is_named(const slha_block *block, const char *name)
{
    return strcmp(block->name, name) == 0;
}

static bool holds_coefficients(const slha_block *block)
{
    return is_named(block, "FWCOEF") || is_named(block, "IMFWCOEF");
}

/* OBSERVABLE_BLOCKS for a block of another kind. */
static observable_block observable_kind(const slha_block *block)
{
    observable_block kind = BLOCK_FOBS;
    while (kind < OBSERVABLE_BLOCKS && !is_named(block, observable_block_names[kind]))
        kind++;
    return kind;
}

static bool is_shared(const slha_block *block)
{
    return (block->name[0] == 'F' || block->name[0] == 'I') &&
           (holds_coefficients(block) || observable_kind(block) != OBSERVABLE_BLOCKS);
}

/* Whether a data line of a shared block gives a quantity that is written for the point, or with p
 * NULL for any. */
static bool is_our_quantity(const slha_document *d, const slha_block *block, const slha_line *line,
                            const point *p)
{
    long id[FIELDS_MAX] = {0};
    size_t n = 0;
    slha_span rest = slha_line_text(d, line), field;
    for (; n < FIELDS_MAX && slha_next_field(&rest, &field); n++) {
        if (!slha_integer(field, &id[n]))
            id[n] = -1;
    }
    if (holds_coefficients(block))
        return n >= 4 && blocks_have_coefficient(p, id[0], id[1], id[2], id[3]);
    return n >= 6 && id[0] == 5 && id[n - 3] == 2 && (id[n - 1] == 22 || id[n - 2] == 22) &&
           blocks_have_observable(p, id[1], id[n - 1] + id[n - 2] - 22);
}

/* The offset after the last data line that gives another quantity, or after the header. */
static size_t end_of_others(const slha_document *d, const slha_block *block, const point *p)
{
    slha_line line = slha_header(d, block);
    size_t end = line.next;
    while (slha_next_data(d, block, &line)) {
        if (!is_our_quantity(d, block, &line, p))
            end = line.next;
    }
    return end;
}

/* ---- Removing ------------------------------------------------------------------------------- */

static bool is_marked(const slha_document *d, const slha_line *line)
{
    return slha_starts_with(slha_comment(slha_line_text(d, line)), MARK ":");
}

static bool is_our_info(const slha_document *d, const slha_block *block)
{
    slha_line line = slha_header(d, block);
    if (!is_named(block, "FCINFO") || !slha_next_data(d, block, &line))
        return false;
    slha_span rest = slha_line_text(d, &line), field;
    return slha_next_field(&rest, &field) && slha_equals(field, "1") &&
           slha_next_field(&rest, &field) && slha_equals(field, MARK);
}

/* FCINFO and FLAV are known even after a program that drops comments has rewritten the file. */
static bool is_ours(const slha_document *d, const slha_block *block, bool after_our_info)
{
    const slha_line header = slha_header(d, block);
    if (is_shared(block))
        return is_marked(d, &header) && end_of_others(d, block, NULL) == header.next;
    if (is_named(block, "FLAV"))
        return after_our_info || is_marked(d, &header);
    return is_our_info(d, block);
}

/* Comments after the last data line belong to what follows, but for our own settings. */
static size_t end_of_ours(const slha_document *d, const slha_block *block)
{
    size_t end = slha_data_end(d, block);
    for (slha_line line = slha_header(d, block); slha_next_line(d, block, &line);) {
        if (line.next > end && slha_starts_with(slha_line_text(d, &line), "#| "))
            end = line.next;
    }
    return end;
}

static bool follows_unfinished_line(const slha_document *d, const slha_block *block)
{
    const slha_line header = slha_header(d, block);
    const size_t size = strlen(UNFINISHED_MARK);
    return header.end - header.start > size &&
           memcmp(d->text + header.end - size, UNFINISHED_MARK, size) == 0;
}

static void drop_our_lines(slha_writer *writer, const slha_block *block)
{
    const slha_document *d = writer->document;
    slha_line line = slha_header(d, block);
    const bool in_our_block = is_marked(d, &line);
    while (slha_next_data(d, block, &line)) {
        if ((in_our_block || is_marked(d, &line)) && is_our_quantity(d, block, &line, NULL))
            slha_drop(writer, line.start, line.next);
    }
}

bool remove_results(text *out, const slha_document *d)
{
    slha_writer writer = slha_writer_start(d, append_to, out);
    bool after_our_info = false, unfinished = false;
    for (size_t i = 0; i < d->block_count; i++) {
        const slha_block *block = &d->blocks[i];
        if (block->name[0] != 'F' && block->name[0] != 'I')
            continue;
        if (is_ours(d, block, after_our_info)) {
            slha_drop(&writer, block->start, end_of_ours(d, block));
            after_our_info = after_our_info || is_named(block, "FCINFO");
            unfinished = unfinished || follows_unfinished_line(d, block);
        } else if (is_shared(block)) {
            drop_our_lines(&writer, block);
        }
    }
    if (writer.done == 0)
        return false;
    /* A file that was cut off must not pass for whole the second time. */
    const size_t line_end = strlen(d->newline) * slha_unit_size(d->encoding);
    unfinished = unfinished && writer.done == d->size && out->size >= line_end;
    out->size -= unfinished ? line_end : 0;
    slha_writer_finish(&writer);
    return true;
}

/* ---- Adding --------------------------------------------------------------------------------- */

/* In XML the lines may stand in an element, a comment or a CDATA section, and must end none. */
static void insert(slha_writer *writer, size_t offset, text *lines)
{
    for (size_t i = 0; writer->document->in_xml && i < lines->size; i++) {
        char *c = &lines->bytes[i];
        if (*c == '<' || *c == '&' || (i > 0 && c[-1] == *c && (*c == '-' || *c == ']')))
            *c = '?';
    }
    if (!lines->failed)
        slha_insert(writer, offset, lines->bytes, lines->size);
    text_free_part(lines, writer->context);
}

static void supersede(slha_writer *writer, const slha_block *block, const point *p, size_t from,
                      size_t to)
{
    const slha_document *d = writer->document;
    for (slha_line line = slha_header(d, block); slha_next_data(d, block, &line);) {
        if (line.start >= from && line.start < to && is_our_quantity(d, block, &line, p))
            slha_comment_out(writer, &line);
    }
}

/* Coefficients without a scale could be taken for ours. */
static bool is_at_another_scale(const slha_document *d, const slha_block *block, const point *p)
{
    const double scale = holds_coefficients(block) ? slha_scale(d, block) : 0;
    return scale > 0 && fabs(scale / point_output_scale(p) - 1) > SAME_SCALE;
}

/* Joins the last block of each kind, since that is the one pyslha keeps. */
static void edit_shared_blocks(slha_writer *writer, const point *p, bool *joined)
{
    const slha_document *d = writer->document;
    for (size_t i = 0; i < d->block_count; i++) {
        const slha_block *block = &d->blocks[i];
        if (!is_shared(block) || is_at_another_scale(d, block, p))
            continue;
        const observable_block kind = observable_kind(block);
        const size_t place = end_of_others(d, block, p);
        supersede(writer, block, p, 0, place);
        if (kind != OBSERVABLE_BLOCKS && slha_find(d, block->name, block) == NULL) {
            text line = {0};
            blocks_write_observables(&line, p, kind, false);
            insert(writer, place, &line);
            joined[kind] = true;
        }
        supersede(writer, block, p, place, d->size);
    }
}

static bool ends_unfinished(const slha_document *d)
{
    return !d->in_xml && d->size > 0 && d->text[d->size - 1] != '\n' &&
           d->text[d->size - 1] != '\r';
}

void merge_results(text *out, const slha_document *d, const point *p)
{
    slha_writer writer = slha_writer_start(d, append_to, out);
    text blocks = {0};
    text_reserve(&blocks, 8192);
    blocks_write_info(&blocks, p, ends_unfinished(d));
    if (p->ok) {
        bool joined[OBSERVABLE_BLOCKS] = {false};
        edit_shared_blocks(&writer, p, joined);
        blocks_write_flav(&blocks, p);
        for (observable_block kind = BLOCK_FOBS; kind < OBSERVABLE_BLOCKS; kind++) {
            if (!joined[kind])
                blocks_write_observables(&blocks, p, kind, true);
        }
        blocks_write_coefficients(&blocks, p);
    }
    insert(&writer, d->tail, &blocks);
    slha_writer_finish(&writer);
}
