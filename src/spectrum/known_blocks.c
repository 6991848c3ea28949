/* Finds the known blocks of a document. */
#include "spectrum/known_blocks.h"

#include <string.h>

static const struct {
    char name[SLHA_NAME_SIZE];
    int indices;
    bool runs;
} known[BLOCK_COUNT] = {
#define BLOCK_ROW(name, indices, runs) {#name, indices, runs},
    KNOWN_BLOCKS(BLOCK_ROW)
#undef BLOCK_ROW
};

const char *block_name(block_id id)
{
    return known[id].name;
}

/* A header at the very end counts too: the file was cut off there. */
static bool counts(const slha_document *d, const slha_block *block)
{
    slha_line line = slha_header(d, block);
    return block->end == d->size || slha_next_data(d, block, &line);
}

void find_blocks(const slha_document *d, block_index *index)
{
    index->document = d;
    memset(index->of, 0, sizeof index->of);
    index->first_rpv = NULL;
    for (const slha_block *block = d->blocks; block < d->blocks + d->block_count; block++) {
        const block_part part = memcmp(block->name, "IM", 2) == 0 ? IMAGINARY_PART : REAL_PART;
        const char *name = block->name + (part == IMAGINARY_PART ? 2 : 0);
        if (index->first_rpv == NULL && memcmp(name, "RV", 2) == 0)
            index->first_rpv = block;
        block_id id = 0;
        while (id < BLOCK_COUNT && memcmp(name, known[id].name, 12) != 0)
            id++;
        if (id == BLOCK_COUNT || !counts(d, block))
            continue;
        block_range *range = &index->of[part][id];
        range->first = range->first == NULL ? block : range->first;
        range->last = block;
    }
}

const slha_block *next_of_name(const block_range *range, const slha_block *after)
{
    for (const slha_block *block = after + 1; block <= range->last; block++) {
        if (memcmp(block->name, after->name, SLHA_NAME_SIZE) == 0)
            return block;
    }
    return NULL;
}

int block_indices(block_id id)
{
    return known[id].indices;
}

bool block_runs(block_id id)
{
    return known[id].runs;
}

/* SPheno leaves the Q off IMHMIX, which follows its real part. */
double block_scale(const slha_document *d, const slha_block *block)
{
    double q = slha_scale(d, block);
    if (q == 0 && block > d->blocks && memcmp(block->name, "IM", 2) == 0 &&
        strcmp(block->name + 2, block[-1].name) == 0)
        q = slha_scale(d, block - 1);
    return q == SLHALIB_UNSET || (q > 0 && q < LOWEST_SCALE) ? 0 : q;
}
