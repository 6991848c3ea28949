/* The entries of a known block, as numbers. */
#ifndef SPECTRUM_ENTRIES_TABLE_H
#define SPECTRUM_ENTRIES_TABLE_H

#include <math.h>

#include "spectrum/entries/known_blocks.h"

typedef struct {
    double value; /* NaN if the text is no finite number */
    slha_span text;
    uint32_t line;
    uint32_t conflict; /* a line that gives another value, or 0 */
} entry;

enum { TABLE_SLOTS = 64 };

/* All the blocks of one name, at one scale if they run. A key is the index, the PDG code in MASS,
 * or 10 i + j in a matrix. A faulty entry is an error only once it is asked for. */
typedef struct {
    const slha_block *block; /* the first of them; NULL if there is none */
    block_id id;
    block_part part;
    double scale;
    bool extra_column; /* a second number on a line is to be ignored */
    entry *slots;      /* TABLE_SLOTS of them, where there is a block */

    uint64_t filled;
    uint32_t stray;         /* a line without readable indices, or 0 */
    bool has_superpartners; /* in MASS */
} table;

/* Reads the entries, given the members down to `slots` and zeros in the others. */
void table_fill(const block_index *index, table *t);

/* NULL if there is none. */
const entry *table_entry(const table *t, long key);

static inline bool table_has(const table *t, long key)
{
    return table_entry(t, key) != NULL;
}

/* The value, or NaN if it is absent or faulty. Says nothing. */
double table_peek(const table *t, long key);

#endif
