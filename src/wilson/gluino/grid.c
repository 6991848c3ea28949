/* Nodes and weights for the map ln x = t - b exp((t0 - t) / b) + c exp((t - t1) / c). */
#include "wilson/gluino/grid.h"

#include <math.h>

/* Every width of vector gets the same nodes. */
enum { NODES_AT_A_TIME = 8 };

/* How far the uniform variable goes beyond the tail's start: y + b exp(y / b) = length, solved from
 * above. */
static double reach(const grid_tail *tail)
{
    const double b = tail->softness;
    if (b == 0)
        return tail->length;
    const double guess = log(tail->length / b), growth = tail->length / b;
    return b * (guess - guess / (1 + growth));
}

static lanes growth_of_step(const grid_tail *tail, lanes beyond)
{
    return tail->softness == 0 ? lanes_all(0) : lanes_exp(beyond / tail->softness);
}

int FOR_LANES(gluino_make_grid)(const grid_shape *shape, grid *nodes)
{
    const grid_tail *low = &shape->low, *high = &shape->high;
    /* A soft low tail still shifts ln x where the high one starts; one of Newton's steps finds t1.
     */
    const double left = exp((low->start - high->start) / low->softness);
    const double t1 = high->start + low->softness * left / (1 + left);
    const double first = low->start - reach(low), range = t1 + reach(high) - first;
    const double wanted = NODES_AT_A_TIME * ceil((range / shape->step + 1) / NODES_AT_A_TIME);
    if (!(wanted > 0 && wanted <= MOST_NODES))
        return 0;
    const double step = range / (wanted - 1);
    nodes->blocks = (int)wanted / LANES;

    lanes index = {0};
    for (int lane = 0; lane < LANES; lane++)
        index[lane] = lane;
    for (int block = 0; block < nodes->blocks; block++, index += LANES) {
        const lanes t = first + step * index;
        const lanes down = growth_of_step(low, low->start - t);
        const lanes up = growth_of_step(high, t - t1);
        nodes->log_x[block] = t - low->softness * down + high->softness * up;
        nodes->x[block] = lanes_exp(nodes->log_x[block]);
        nodes->weight[block] = step * (1 + down + up);
    }
    return 1;
}
