/* The entries of the Flavour Les Houches Accord, arXiv:1008.0762, that concern b -> s gamma. */
#ifndef SPECTRUM_ENTRIES_FLHA_H
#define SPECTRUM_ENTRIES_FLHA_H

#include "slha/line.h"
#include "susybsg.h"

/* The blocks that this program shares with others. */
typedef enum {
    FLHA_FOBS,
    FLHA_FOBSSM,
    FLHA_FOBSERR,
    FLHA_FWCOEF,
    FLHA_IMFWCOEF,
    FLHA_OTHER
} flha_block;
enum { OBSERVABLE_BLOCKS = FLHA_FWCOEF };
extern const char *const flha_block_names[FLHA_OTHER];

flha_block flha_block_of(const slha_block *block);

static inline bool holds_coefficients(flha_block kind)
{
    return kind == FLHA_FWCOEF || kind == FLHA_IMFWCOEF;
}

/* C1 to C8, C7' and C8'. `id` is the first two columns, as they are written. */
typedef struct {
    long fields, structure;
    const char *id, *name;
} flha_operator;
extern const flha_operator flha_operators[SUSYBSG_OPERATORS];

/* The accord's type of observable, and the quark that the b turns into. */
typedef struct {
    long type, quark;
} flha_observable;
/* In the order of the output. To pyslha the two rates are one entry, and the later line wins. */
enum { FLHA_BR_D, FLHA_BR_S, FLHA_ACP, FLHA_OBSERVABLES };
extern const flha_observable flha_observables[FLHA_OBSERVABLES];

/* What a data line gives. */
typedef struct {
    int which; /* in one of the two tables; -1 for any other quantity */
    int order; /* of a coefficient, 0 to 2 */
} flha_quantity;

flha_quantity flha_quantity_of(flha_block kind, slha_span line);

#endif
