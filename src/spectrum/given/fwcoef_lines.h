/* The lines of FWCOEF and IMFWCOEF, as they stand. */
#ifndef SPECTRUM_GIVEN_FWCOEF_LINES_H
#define SPECTRUM_GIVEN_FWCOEF_LINES_H

#include "spectrum/entries/reader.h"

enum { TYPE_SM, TYPE_NEW_PHYSICS, TYPE_SUM, LINE_TYPES, LINE_ORDERS = 3 };

typedef struct {
    double value;
    uint32_t line; /* 0 if it is absent; the value is then 0 */
} fwcoef_entry;

typedef struct {
    const slha_block *block; /* the one that is used */
    double scale;
    bool is_ours; /* it is marked as this program's */
    int orders;   /* the highest of C7 to C8', plus 1 */
    uint32_t
        other_operator; /* a line of new physics in b -> s q qbar that has no place here, or 0 */
    fwcoef_entry at[2][SUSYBSG_OPERATORS][LINE_ORDERS][LINE_TYPES]; /* real and imaginary */
} fwcoef_lines;

/* Whether another program has written coefficients. */
bool has_generators_fwcoef(const reader *r);

/* Takes the generator's block, or where there is none that of our earlier run. False after a
 * refusal. */
bool collect_fwcoef(reader *r, fwcoef_lines *lines);

#endif
