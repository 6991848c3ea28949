/* Tells a file that lacks its last newline from one that was cut off. */
#ifndef SPECTRUM_ENTRIES_ENDING_H
#define SPECTRUM_ENTRIES_ENDING_H

#include "spectrum/entries/table.h"

/* Whether the last number of a text without a last newline is all there. */
typedef enum { NUMBER_WHOLE, NUMBER_DOUBTFUL, NUMBER_CUT } last_number;

typedef struct {
    bool unfinished; /* the text stops within a line or an slha element */
    last_number number;
} ending;

ending examine_ending(const slha_document *d);

/* Whether a generator's text stops within this block, so that entries may be lost. */
bool stops_inside(const block_index *index, ending end, const slha_block *block);

bool stops_before_running_blocks(const block_index *index, ending end);

#endif
