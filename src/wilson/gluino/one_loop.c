/* In MSbar the measure of a loop is t dt [1 + ep (1 - ln t)]. The integrands are products of
 * propagators, all positive, so equal masses are no special case. */
#include "wilson/gluino/one_loop.h"

#include <math.h>

static lanes *propagator_row(lanes *scratch, int blocks, int state, int power)
{
    return scratch + blocks * (state * GLUINO_MOST_PROPAGATORS + power - 1);
}

static lanes *measure_row(lanes *scratch, int blocks, int rank, int order)
{
    return scratch + blocks * (STATE_G * GLUINO_MOST_PROPAGATORS + 2 * rank + order);
}

static void fill_rows(const gluino_inputs *in, const grid *t, lanes *scratch)
{
    for (int block = 0; block < t->blocks; block++) {
        for (int state = 0; state < STATE_G; state++) {
            const lanes propagator = 1 / (t->x[block] + in->m2[state]);
            lanes product = propagator;
            for (int power = 1; power <= GLUINO_MOST_PROPAGATORS; power++, product *= propagator)
                propagator_row(scratch, t->blocks, state, power)[block] = product;
        }
        lanes measure = t->weight[block] * t->x[block] * t->x[block];
        for (int rank = 0; rank <= GLUINO_MOST_RANK; rank++, measure *= t->x[block]) {
            measure_row(scratch, t->blocks, rank, 0)[block] = measure;
            measure_row(scratch, t->blocks, rank, 1)[block] = measure * (1 - t->log_x[block]);
        }
    }
}

/* Inlined for each number of masses, so that the inner loop unrolls. */
static inline double integrate(const gluino_one_loop *integral, int count, lanes *scratch,
                               int blocks)
{
    const lanes *measure = measure_row(scratch, blocks, integral->rank, integral->order);
    const lanes *row[GLUINO_MOST_MASSES];
    for (int i = 0; i < count; i++)
        row[i] = propagator_row(scratch, blocks, integral->state[i], integral->power[i]);
    lanes sum = {0};
    for (int block = 0; block < blocks; block++) {
        lanes product = measure[block];
        for (int i = 0; i < count; i++)
            product *= row[i][block];
        sum += product;
    }
    return lanes_sum(sum);
}

void FOR_LANES(gluino_one_loop_integrals)(const gluino_inputs *in, unsigned parts, const grid *t,
                                          lanes *scratch, double *value)
{
    fill_rows(in, t, scratch);

    /* The nodes cut every logarithmic divergence off alike, and T0(0, m, m) is -ln m^2. */
    const gluino_one_loop known = {.state = {STATE_GO}, .power = {2}};
    const double cutoff = integrate(&known, 1, scratch, t->blocks) + log(in->m2[STATE_GO]);

    for (int i = 0; i < GLUINO_ONE_LOOPS; i++) {
        const gluino_one_loop *integral = &gluino_one_loops[i];
        if (!(integral->parts & parts))
            continue;
        const double sum = integral->count == 2 ? integrate(integral, 2, scratch, t->blocks)
                           : integral->count == 3
                               ? integrate(integral, 3, scratch, t->blocks)
                               : integrate(integral, integral->count, scratch, t->blocks);
        value[i] = sum - integral->divergent * cutoff;
    }
}
