/* In MSbar the measure of a loop is t dt [1 + ep (1 - ln t)]. The integrands are products of
 * propagators, all positive, so equal masses are no special case. */
#include "wilson/gluino/one_loop.h"

#include <math.h>
#include <string.h>

static void fill_measures(const grid *t, measures *measure)
{
    for (int block = 0; block < t->blocks; block++) {
        lanes weight = t->weight[block] * t->x[block] * t->x[block];
        for (int rank = 0; rank <= GLUINO_MOST_RANK; rank++, weight *= t->x[block]) {
            measure[block][rank][0] = weight;
            measure[block][rank][1] = weight * (1 - t->log_x[block]);
        }
    }
}

static void fill_propagators(const grid *t, double m2, propagators *row)
{
    for (int block = 0; block < t->blocks; block++) {
        const lanes propagator = 1 / (t->x[block] + m2);
        lanes product = propagator;
        UNROLLED
        for (int i = 0; i < GLUINO_MOST_POWER; i++, product *= propagator)
            row[block][i] = product;
    }
}

/* The nodes cut every logarithmic divergence off alike, and T0(0, m, m) is -ln m^2. With the
 * gluino's mass for m, the errors of the largest terms cancel. */
static double cutoff_of(int blocks, measures *measure, propagators *row, double m2)
{
    lanes sum = {0};
    for (int block = 0; block < blocks; block++)
        sum += measure[block][0][0] * row[block][1];
    return lanes_sum(sum) + log(m2);
}

static void add_lanes(const lanes *sum, int count, double *value)
{
    int k = 0;
    for (; k + LANES <= count; k += LANES) {
        const lanes totals = lanes_sums(sum + k);
        memcpy(value + k, &totals, sizeof totals);
    }
    for (; k < count; k++)
        value[k] = lanes_sum(sum[k]);
}

void FOR_LANES(gluino_one_loop_integrals)(const double m2[STATE_G], unsigned changed, const grid *t,
                                          lanes *scratch, double *value)
{
    const int blocks = t->blocks;
    measures *measure = (measures *)scratch;
    propagators *rows = (propagators *)(measure + blocks);
    fill_measures(t, measure);
    for (int state = 0; state < STATE_G; state++)
        fill_propagators(t, m2[state], rows + state * blocks);
    const double cutoff = cutoff_of(blocks, measure, rows + STATE_GO * blocks, m2[STATE_GO]);

    value[0] = 0;
    for (int i = 0; i < GLUINO_ONE_LOOP_GROUPS; i++) {
        const one_loop_group *group = &FOR_LANES(gluino_one_loop_groups)[i];
        const unsigned states = group->family.states | (group->divergent ? 1 << STATE_GO : 0);
        if (!(states & changed))
            continue;
        propagators *propagator[GLUINO_MOST_MASSES];
        UNROLLED
        for (int k = 0; k < GLUINO_MOST_MASSES; k++)
            propagator[k] = rows + group->family.state[k] * blocks;
        lanes sum[GLUINO_LARGEST_GROUP];
        group->integrate(blocks, measure, propagator, sum);
        add_lanes(sum, group->count, value + group->first);
        for (int k = 0; k < group->divergent; k++)
            value[group->first + k] -= cutoff;
    }
}
