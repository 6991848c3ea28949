/* One-loop vacuum integrals, by quadrature over the Euclidean momentum squared t. */
#ifndef WILSON_MSSM_GLUINO_ONE_LOOP_H
#define WILSON_MSSM_GLUINO_ONE_LOOP_H

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/generated/sizes.h"
#include "wilson/mssm/gluino/grid.h"

/* At one block of nodes: the weights by rank, and the powers of each propagator. */
typedef struct {
    lanes measure[GLUINO_MOST_RANK + 1], propagator[STATE_G][GLUINO_MOST_POWER];
} momentum_block;

typedef struct {
    const momentum_block *first, *end;
    lanes cutoff; /* what a logarithmically divergent integral has too much, in all its lanes */
} momentum_space;

/* GLUINO_BATCH_SIZE integrals T0 of vacuum.frm, which generated/integrands.c lists. */
typedef struct {
    void (*integrate)(const momentum_space *in, double *value);
    unsigned states; /* the sum of 1 << state over the masses that they depend on */
} one_loop_batch;

extern const one_loop_batch FOR_LANES(gluino_one_loop_batches)[GLUINO_BATCHES];

enum { ONE_LOOP_VALUES = 1 + GLUINO_BATCHES * GLUINO_BATCH_SIZE };

/* Sets the measures of `blocks` for these nodes. */
void FOR_LANES(gluino_one_loop_measures)(const grid *t, momentum_block *blocks);

/* Sets the propagators of the `changed` masses, their integrals, and value[0] to zero. */
void FOR_LANES(gluino_one_loop_integrals)(const double m2[STATE_G], unsigned changed, const grid *t,
                                          momentum_block *blocks, double value[ONE_LOOP_VALUES]);

#endif
