/* The measure of a loop is t dt. The integrands are products of propagators, all positive, so equal
 * masses are no special case. */
#include "wilson/mssm/gluino/one_loop.h"

#include <math.h>

void FOR_LANES(gluino_one_loop_measures)(const grid *t, momentum_block *blocks)
{
    for (int block = 0; block < t->blocks; block++) {
        lanes weight = t->weight[block] * t->x[block] * t->x[block];
        for (int rank = 0; rank <= GLUINO_MOST_RANK; rank++, weight *= t->x[block])
            blocks[block].measure[rank] = weight;
    }
}

static void fill_propagators(const grid *t, int state, double m2, momentum_block *blocks)
{
    for (int block = 0; block < t->blocks; block++) {
        const lanes propagator = 1 / (t->x[block] + m2);
        lanes product = propagator;
        UNROLLED
        for (int i = 0; i < GLUINO_MOST_POWER; i++, product *= propagator)
            blocks[block].propagator[state][i] = product;
    }
}

void FOR_LANES(gluino_one_loop_integrals)(const double m2[STATE_G], unsigned changed, const grid *t,
                                          momentum_block *blocks, double value[ONE_LOOP_VALUES])
{
    for (int state = 0; state < STATE_G; state++) {
        if (changed >> state & 1)
            fill_propagators(t, state, m2[state], blocks);
    }

    /* The nodes cut every logarithmic divergence off alike, and T0(0, m, m) is -ln m^2. With the
     * gluino's mass for m, the errors of the largest terms cancel. */
    momentum_space space = {blocks, blocks + t->blocks, lanes_all(log(m2[STATE_GO]) / LANES)};
    for (const momentum_block *at = space.first; at < space.end; at++)
        space.cutoff += at->measure[0] * at->propagator[STATE_GO][1];

    value[0] = 0;
    for (int i = 0; i < GLUINO_BATCHES; i++) {
        const one_loop_batch *batch = &FOR_LANES(gluino_one_loop_batches)[i];
        if (batch->states & changed)
            batch->integrate(&space, value + 1 + i * GLUINO_BATCH_SIZE);
    }
}
