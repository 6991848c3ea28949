/* The generator's input parameters, where they can stand in for its output. */
#ifndef SPECTRUM_ENTRIES_EXTPAR_H
#define SPECTRUM_ENTRIES_EXTPAR_H

#include "spectrum/entries/reader.h"

/* Whether EXTPAR holds the MSSM's soft terms. Other models use the block for parameters of theirs.
 */
static inline bool extpar_has_soft_terms(const reader *r)
{
    const table *t = real_table(r, BLOCK_EXTPAR);
    const int squarks = table_has(t, 43) + table_has(t, 46) + table_has(t, 49);
    const int others = table_has(t, 2) + table_has(t, 3) + table_has(t, 11) + table_has(t, 23);
    return squarks >= 2 || (squarks + others >= 3 && table_has(t, 23));
}

/* Whether they hold at the superpartners' scale. Without entry 0 they hold at the GUT scale. */
static inline bool extpar_is_low_scale(const reader *r)
{
    const double scale = table_peek(real_table(r, BLOCK_EXTPAR), 0);
    return scale == -1 || (scale > 0 && scale <= 1e5) || has_quirk(r, EXTPAR_AT_LOW_SCALE);
}

#endif
