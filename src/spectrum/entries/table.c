/* Reads the entries of the known blocks. */
#include "spectrum/entries/table.h"

#include "slha/entry.h"

/* Programs that copy a number round it, so repeats may differ by this fraction. */
#define SAME_VALUE 1e-6

/* The sleptons have the slots of the codes 9 to 22, which nothing asks for. */
static bool is_slepton(long code)
{
    return (code >= 1000011 && code <= 1000016) || (code >= 2000011 && code <= 2000016);
}

static int mass_slot(long code)
{
    if (is_slepton(code))
        return (int)(code < 2000000 ? 9 + code - 1000011 : 15 + code - 2000011);
    if (code >= 1000001 && code <= 1000006)
        return (int)(48 + code - 1000001);
    if (code >= 2000001 && code <= 2000006)
        return (int)(54 + code - 2000001);
    switch (code) {
    case 6000007: /* a vector-like bottom and top, in FeynRules' models */
        return 7;
    case 6000006:
        return 8;
    case 1000021:
        return 60;
    case 1000024:
        return 61;
    case 1000037:
        return 62;
    case 1000045:
        return 63;
    default:
        return (code >= 0 && code < 9) || (code > 22 && code < 48) ? (int)code : -1;
    }
}

/* Beyond the MSSM's keys: the NMSSM's lambda and mu, and SARAH's vevs with their phases. */
static int high_slot(long key)
{
    static const long keys[] = {61, 65, 102, 103, 500, 501};
    for (int i = 0; i < (int)(sizeof keys / sizeof *keys); i++) {
        if (key == keys[i])
            return 50 + i;
    }
    return -1;
}

/* -1 for a key that nothing asks for. */
static inline int slot_of(block_id id, long key)
{
    if (id == BLOCK_MASS)
        return mass_slot(key);
    if (id == BLOCK_MSOFT)
        return (key >= 1 && key <= 3) || (key >= 41 && key <= 49) ? (int)key : -1;
    if (id == BLOCK_SPINFO)
        return key == 3 || key == 4 ? (int)key : -1;
    if (block_indices(id) == 2)
        return key >= 11 && key <= 66 ? (int)key - 11 : -1;
    return key >= 0 && key < 50 ? (int)key : high_slot(key);
}

/* Old ISAJET prints an unset variable after A. Without its name, only an absurd size shows that. */
static double before_stray_number(slha_span text, bool is_expected)
{
    slha_span value, stray;
    if (!slha_next_field(&text, &value) || !slha_next_field(&text, &stray))
        return NAN;
    const double size = fabs(slha_value(stray));
    return is_expected || size > 1e30 || (size > 0 && size < 1e-30) ? slha_value(value) : NAN;
}

static void store(table *t, int slot, slha_span text, uint32_t line)
{
    double value = slha_value(text);
    value = isnan(value) ? before_stray_number(text, t->extra_column) : value;
    entry *first = &t->slots[slot];
    if ((t->filled >> slot & 1) == 0)
        *first = (entry){value, text, line, 0};
    else if (first->conflict == 0 && !(fabs(value - first->value) <= SAME_VALUE * fabs(value)))
        first->conflict = line;
    t->filled |= (uint64_t)1 << slot;
}

/* Only without R-parity can a slepton's code stand for a Higgs boson. */
static void read_block(const block_index *index, const slha_block *block, table *t)
{
    const slha_document *d = index->document;
    const int indices = block_indices(t->id);
    slha_entry e = {0};
    for (slha_line line = slha_header(d, block); slha_next_entry(d, block, &line, indices, &e);) {
        if (!e.indexed || (indices == 2 && (e.index[0] < 1 || e.index[1] < 1))) {
            t->stray = t->stray == 0 ? line.number : t->stray;
            continue;
        }
        long key = e.index[0];
        if (indices == 2)
            key = key <= 6 && e.index[1] <= 6 ? 10 * key + e.index[1] : -1;
        t->has_superpartners |= key > 1000000 && key <= 2000016;
        const int slot = slot_of(t->id, key);
        if (slot >= 0 && (index->first_rpv != NULL || !is_slepton(key)))
            store(t, slot, e.rest, line.number);
    }
}

static bool same_scale(double a, double b)
{
    return fabs(a - b) <= SAME_VALUE * fabs(a) || (isnan(a) && isnan(b));
}

void table_fill(const block_index *index, table *t)
{
    const slha_document *d = index->document;
    const block_range *range = &index->of[t->part][t->id];
    for (const slha_block *b = t->block ? range->first : NULL; b; b = next_of_name(range, b)) {
        if (b == t->block || !block_runs(t->id) || same_scale(t->scale, block_scale(d, b)))
            read_block(index, b, t);
    }
}

const entry *table_entry(const table *t, long key)
{
    if (t->filled == 0)
        return NULL;
    const int slot = slot_of(t->id, key);
    return slot >= 0 && (t->filled >> slot & 1) != 0 ? &t->slots[slot] : NULL;
}

double table_peek(const table *t, long key)
{
    const entry *e = table_entry(t, key);
    return e != NULL && e->conflict == 0 ? e->value : NAN;
}
