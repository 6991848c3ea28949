/* The entries of a known block, as numbers. */
#ifndef SPECTRUM_TABLE_H
#define SPECTRUM_TABLE_H

#include "spectrum/known_blocks.h"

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
    uint32_t stray; /* a line without readable indices, or 0 */
    uint64_t filled;
    entry slots[TABLE_SLOTS];
} table;

/* `first` is a block of that name, or NULL, and `scale` is its Q. */
void table_fill(const block_index *index, block_id id, block_part part, const slha_block *first,
                double scale, table *t);

/* NULL if there is none. */
const entry *table_entry(const table *t, long key);

/* The value, or NaN if it is absent or faulty. Says nothing. */
double table_peek(const table *t, long key);

#endif
