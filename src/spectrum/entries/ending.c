/* Judges the end of a text by its last number and its last block. */
#include "spectrum/entries/ending.h"

#include <string.h>

enum { BLOCKS_COMPARED = 4 };

static slha_span last_field(slha_span rest)
{
    slha_span last = {rest.start, 0}, field;
    while (slha_next_field(&rest, &field))
        last = field;
    return last;
}

static size_t unsigned_size(slha_span number)
{
    return number.size - (number.size > 0 && (*number.start == '-' || *number.start == '+'));
}

/* Whether it ends like 1.5E+02, with an exponent of two or three digits. */
static bool has_whole_exponent(slha_span number)
{
    size_t digits = 0;
    const char *end = number.start + number.size;
    while (digits < number.size && end[-1 - (long)digits] >= '0' && end[-1 - (long)digits] <= '9')
        digits++;
    if (digits < 2 || digits + 2 > number.size)
        return false;
    return end[-1 - (long)digits] == '+' || end[-1 - (long)digits] == '-';
}

/* Generators write all numbers in one format, so a last one that is shorter has lost its end. */
static last_number judge_last_number(const slha_document *d)
{
    size_t width = 0, run = 0;
    const size_t first = d->block_count > BLOCKS_COMPARED ? d->block_count - BLOCKS_COMPARED : 0;
    for (const slha_block *block = d->blocks + first; block < d->blocks + d->block_count; block++) {
        for (slha_line line = slha_header(d, block); slha_next_data(d, block, &line);) {
            const slha_span number = last_field(slha_line_text(d, &line));
            const bool whole = has_whole_exponent(number);
            if (number.start + number.size == d->text + d->size && !whole)
                return run >= 2 && unsigned_size(number) < width ? NUMBER_CUT : NUMBER_DOUBTFUL;
            run = !whole ? 0 : unsigned_size(number) == width ? run + 1 : 1;
            width = unsigned_size(number);
        }
    }
    return NUMBER_WHOLE;
}

ending examine_ending(const slha_document *d)
{
    if (d->block_count == 0)
        return (ending){false, NUMBER_WHOLE};
    const char last = d->text[d->size - 1];
    const bool mid_line = !d->in_xml && d->tail == d->size && last != '\n' && last != '\r';
    return (ending){mid_line || d->unclosed, mid_line ? judge_last_number(d) : NUMBER_WHOLE};
}

/* Generators end their files with a newline; people may not. */
bool stops_inside(const block_index *index, ending end, const slha_block *block)
{
    return end.unfinished && block->end == index->document->size &&
           index->of[REAL_PART][BLOCK_SPINFO].first != NULL;
}

/* Masses, mixings and couplings may come before MSOFT and HMIX; decays and observables do not. */
bool stops_before_running_blocks(const block_index *index, ending end)
{
    const slha_document *d = index->document;
    const slha_block *last = &d->blocks[d->block_count - 1];
    if (d->unclosed)
        return true;
    if (!stops_inside(index, end, last))
        return false;
    for (block_id id = 0; id < BLOCK_COUNT; id++) {
        if (id != BLOCK_SPINFO && strcmp(last->name, block_name(id)) == 0)
            return true;
    }
    return last->line == d->line_count || slha_scale(d, last) != 0 ||
           strstr(last->name, "MIX") != NULL;
}
