/* Finds the known blocks of a document. */
#include "spectrum/entries/known_blocks.h"

#include <string.h>

#include "slha/accord_real.h"

#define BLOCK_ROW(name, indices, runs) {#name, indices, runs},
const known_block known_blocks[BLOCK_COUNT] = {KNOWN_BLOCKS(BLOCK_ROW)};

/* The first eight characters tell the known names apart. */
static uint64_t key_of(const char *name)
{
    uint64_t key;
    memcpy(&key, name, sizeof key);
    return key;
}

/* BLOCK_COUNT for an unknown name. Unrolled, the keys are constants in the code. */
static block_id id_of(const char *name)
{
    const uint64_t key = key_of(name);
#pragma GCC unroll 64
    for (block_id id = 0; id < BLOCK_COUNT; id++) {
        if (key_of(known_blocks[id].name) == key)
            return memcmp(name, known_blocks[id].name, 12) == 0 ? id : BLOCK_COUNT;
    }
    return BLOCK_COUNT;
}

/* A header at the very end counts too: the file was cut off there. */
static bool counts(const slha_document *d, const slha_block *block)
{
    return block->end == d->size || slha_has_data(d, block);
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
        const block_id id = id_of(name);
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

/* As slha_scale, which is slower for the usual spelling. */
static double stated_scale(const slha_document *d, const slha_block *block)
{
    const char *p = d->text + block->arguments, *end = d->text + block->end;
    double q;
    if (end - p > 4 && memcmp(p, " Q= ", 4) == 0 &&
        slha_scan_accord_real(slha_skip_blanks(p + 4, end), end, &q) != NULL)
        return q;
    return slha_scale(d, block);
}

/* SPheno leaves the Q off IMHMIX, which follows its real part. */
double block_scale(const slha_document *d, const slha_block *block)
{
    double q = stated_scale(d, block);
    if (q == 0 && block > d->blocks && memcmp(block->name, "IM", 2) == 0 &&
        strcmp(block->name + 2, block[-1].name) == 0)
        q = slha_scale(d, block - 1);
    return q == SLHALIB_UNSET || (q > 0 && q < LOWEST_SCALE) ? 0 : q;
}
