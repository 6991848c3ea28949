/* Decides which lines of a document become comments or get company. */
#include "formats/merge.h"

#include <math.h>

#include "formats/blocks.h"
#include "formats/coefficient_blocks.h"
#include "slha/writer.h"

/* Programs round a scale when they print it. */
#define SAME_SCALE 1e-4

/* Whether a data line of a shared block gives a quantity that is written for the point. */
static bool is_our_quantity(const slha_document *d, const slha_block *block, const slha_line *line,
                            const point *p)
{
    const flha_block kind = flha_block_of(block);
    const flha_quantity q = flha_quantity_of(kind, slha_line_text(d, line));
    if (q.which < 0)
        return false;
    return holds_coefficients(kind) ? q.order < 2 || p->used.rate.order == SUSYBSG_NNLO
                                    : blocks_have_observable(p, q.which);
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
    const double scale = holds_coefficients(flha_block_of(block)) ? slha_scale(d, block) : 0;
    return scale > 0 && fabs(scale / point_output_scale(p) - 1) > SAME_SCALE;
}

/* Joins the last block of each kind, since that is the one pyslha keeps. */
static void edit_shared_blocks(slha_writer *writer, const point *p, bool *joined)
{
    const slha_document *d = writer->document;
    for (size_t i = 0; i < d->block_count; i++) {
        const slha_block *block = &d->blocks[i];
        const flha_block kind = flha_block_of(block);
        const bool is_input =
            holds_coefficients(kind) && p->used.model.imod == SUSYBSG_IMOD_COEFFICIENTS;
        if (kind == FLHA_OTHER || is_input || is_at_another_scale(d, block, p))
            continue;
        const size_t place = end_of_others(d, block, p);
        supersede(writer, block, p, 0, place);
        if (!holds_coefficients(kind) && slha_find(d, block->name, block) == NULL) {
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
    return !d->in_xml && d->tail == d->size && d->size > 0 && d->text[d->size - 1] != '\n' &&
           d->text[d->size - 1] != '\r';
}

void merge_results(text *out, const slha_document *d, const point *p)
{
    slha_writer writer = slha_writer_start(d, text_sink, out);
    text blocks = {0};
    text_reserve(&blocks, 8192);
    blocks_write_info(&blocks, p, ends_unfinished(d));
    if (p->ok) {
        bool joined[OBSERVABLE_BLOCKS] = {false};
        edit_shared_blocks(&writer, p, joined);
        blocks_write_flav(&blocks, p);
        for (flha_block kind = FLHA_FOBS; kind <= FLHA_FOBSERR; kind++) {
            if (!joined[kind])
                blocks_write_observables(&blocks, p, kind, true);
        }
        blocks_write_coefficients(&blocks, p);
    }
    insert(&writer, d->tail, &blocks);
    slha_writer_finish(&writer);
}
