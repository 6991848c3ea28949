/* One-loop vacuum integrals, by quadrature over the Euclidean momentum squared t. */
#ifndef WILSON_GLUINO_ONE_LOOP_H
#define WILSON_GLUINO_ONE_LOOP_H

#include "wilson/gluino/grid.h"
#include "wilson/gluino/tables.h"

/* At one block of nodes: the powers of one propagator, and the weights by rank and order. */
typedef lanes propagators[GLUINO_MOST_POWER];
typedef lanes measures[GLUINO_MOST_RANK + 1][2];

/* T0 and T1 of vacuum.frm for one family, from the place `first` on. The first `divergent` of them
 * have a logarithmic divergence. generated/integrands.c lists the groups. */
typedef struct {
    gluino_family family;
    uint16_t first;
    uint8_t count, divergent;
    void (*integrate)(int blocks, measures *measure, propagators *const *propagator, lanes *sum);
} one_loop_group;

extern const one_loop_group FOR_LANES(gluino_one_loop_groups)[GLUINO_ONE_LOOP_GROUPS];

/* The scratch space, in vectors for each block of nodes. */
enum { ONE_LOOP_ROWS = (STATE_G * sizeof(propagators) + sizeof(measures)) / sizeof(lanes) };

/* Sets value[0] to zero, and the integrals that have one of the `changed` masses. */
void FOR_LANES(gluino_one_loop_integrals)(const double m2[STATE_G], unsigned changed, const grid *t,
                                          lanes *scratch, double *value);

#endif
