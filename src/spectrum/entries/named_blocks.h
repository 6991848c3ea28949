/* Matrices that are too rare or too large for known_blocks.h, found by their whole names. */
#ifndef SPECTRUM_ENTRIES_NAMED_BLOCKS_H
#define SPECTRUM_ENTRIES_NAMED_BLOCKS_H

#include "numerics/matrix3.h"
#include "spectrum/entries/reader.h"

/* The last block of this upper-case name that has data, or NULL. */
const slha_block *named_block(const reader *r, const char *name);

/* Fills `size` rows of `size` entries. An absent block or entry is zero. `imaginary` may be NULL.
 */
void named_matrix(reader *r, const char *real, const char *imaginary, int size,
                  double complex *entries);
matrix3 named_matrix3(reader *r, const char *real, const char *imaginary);

#endif
