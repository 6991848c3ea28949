/* Knows this program's lines by their comments, and drops them. */
#include "spectrum/entries/earlier_run.h"

#include <string.h>

#include "slha/writer.h"
#include "spectrum/entries/flha.h"

#define MARK "SUSYBSG-SLHA"

static bool is_named(const slha_block *block, const char *name)
{
    return strcmp(block->name, name) == 0;
}

static bool is_our_quantity(const slha_document *d, const slha_block *block, const slha_line *line)
{
    return flha_quantity_of(flha_block_of(block), slha_line_text(d, line)).which >= 0;
}

static bool has_others(const slha_document *d, const slha_block *block)
{
    for (slha_line line = slha_header(d, block); slha_next_data(d, block, &line);) {
        if (!is_our_quantity(d, block, &line))
            return true;
    }
    return false;
}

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
    if (flha_block_of(block) != FLHA_OTHER)
        return is_marked(d, &header) && !has_others(d, block);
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
        if ((in_our_block || is_marked(d, &line)) && is_our_quantity(d, block, &line))
            slha_drop(writer, line.start, line.next);
    }
}

bool remove_results(text *out, const slha_document *d)
{
    slha_writer writer = slha_writer_start(d, text_sink, out);
    bool after_our_info = false, unfinished = false;
    for (size_t i = 0; i < d->block_count; i++) {
        const slha_block *block = &d->blocks[i];
        if (block->name[0] != 'F' && block->name[0] != 'I')
            continue;
        if (is_ours(d, block, after_our_info)) {
            slha_drop(&writer, block->start, end_of_ours(d, block));
            after_our_info = after_our_info || is_named(block, "FCINFO");
            unfinished = unfinished || follows_unfinished_line(d, block);
        } else if (flha_block_of(block) != FLHA_OTHER) {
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
