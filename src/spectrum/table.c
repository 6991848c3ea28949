/* Reads the entries of the known blocks. */
#include "spectrum/table.h"

#include <math.h>

#include "slha/entry.h"

/* Programs that copy a number round it, so repeats may differ by this fraction. */
#define SAME_VALUE 1e-6

static int mass_slot(long code)
{
    if (code >= 1000001 && code <= 1000006)
        return (int)(48 + code - 1000001);
    if (code >= 2000001 && code <= 2000006)
        return (int)(54 + code - 2000001);
    switch (code) {
    case 1000021:
        return 60;
    case 1000024:
        return 61;
    case 1000037:
        return 62;
    case 1000045:
        return 63;
    default:
        return code >= 0 && code < 48 ? (int)code : -1;
    }
}

/* -1 for a key that nothing asks for. */
static int slot_of(block_id id, long key)
{
    if (id == BLOCK_MASS)
        return mass_slot(key);
    if (block_indices(id) == 2)
        return key >= 11 && key <= 66 ? (int)key - 11 : -1;
    if (key >= 100 && key < 108)
        return (int)(56 + key - 100);
    return key >= 0 && key < 56 ? (int)key : -1;
}

static void store(table *t, int slot, const entry *e)
{
    entry *first = &t->slots[slot];
    if ((t->filled >> slot & 1) == 0)
        *first = *e;
    else if (first->conflict == 0 &&
             !(fabs(e->value - first->value) <= SAME_VALUE * fabs(e->value)))
        first->conflict = e->line;
    t->filled |= (uint64_t)1 << slot;
}

static void read_block(const slha_document *d, const slha_block *block, table *t)
{
    const int indices = block_indices(t->id);
    slha_entry e;
    for (slha_line line = slha_header(d, block); slha_next_entry(d, block, &line, indices, &e);) {
        if (!e.indexed || (indices == 2 && (e.index[0] < 1 || e.index[1] < 1))) {
            t->stray = t->stray == 0 ? line.number : t->stray;
            continue;
        }
        long key = e.index[0];
        if (indices == 2)
            key = key <= 6 && e.index[1] <= 6 ? 10 * key + e.index[1] : -1;
        const int slot = slot_of(t->id, key);
        if (slot >= 0)
            store(t, slot, &(entry){slha_value(e.rest), e.rest, line.number, 0});
    }
}

static bool same_scale(double a, double b)
{
    return fabs(a - b) <= SAME_VALUE * fabs(a) || (isnan(a) && isnan(b));
}

void table_fill(const block_index *index, block_id id, block_part part, const slha_block *first,
                double scale, table *t)
{
    const slha_document *d = index->document;
    const block_range *range = &index->of[part][id];
    t->scale = scale;
    t->block = first;
    t->id = id;
    t->part = part;
    t->stray = 0;
    t->filled = 0;
    for (const slha_block *b = first ? range->first : NULL; b; b = next_of_name(range, b)) {
        if (b == first || !block_runs(id) || same_scale(t->scale, slha_scale(d, b)))
            read_block(d, b, t);
    }
}

const entry *table_entry(const table *t, long key)
{
    const int slot = slot_of(t->id, key);
    return slot >= 0 && (t->filled >> slot & 1) != 0 ? &t->slots[slot] : NULL;
}

double table_peek(const table *t, long key)
{
    const entry *e = table_entry(t, key);
    return e != NULL && e->conflict == 0 ? e->value : NAN;
}
