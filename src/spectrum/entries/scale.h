/* Chooses one set of running blocks. */
#ifndef SPECTRUM_ENTRIES_SCALE_H
#define SPECTRUM_ENTRIES_SCALE_H

#include "spectrum/entries/table.h"

typedef struct {
    double scale;  /* Q of the running blocks in use; 0 if they have none */
    double target; /* that Q, or else the stop scale */
} running_set;

void choose_scale(const block_index *index, const table *masses, running_set *set);
bool is_in_set(const running_set *set, double scale);

/* The block of that name which belongs to the set, with its Q, or NULL. */
const slha_block *running_block(const block_index *index, const running_set *set,
                                const block_range *range, double *scale);

#endif
