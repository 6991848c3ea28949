/* Nodes and weights for the map of shapes.h. */
#include "wilson/mssm/gluino/grid.h"

INLINED lanes growth_of_step(double softness, lanes beyond)
{
    return softness == 0 ? lanes_all(0) : lanes_exp(beyond * (1 / softness));
}

void FOR_LANES(gluino_make_grid)(const grid_shape *shape, grid *nodes)
{
    nodes->blocks = blocks_of(shape);
    lanes index = lanes_index();
    for (int block = 0; block < nodes->blocks; block++, index += LANES) {
        const lanes t = shape->first + shape->step * index;
        const lanes down = growth_of_step(shape->b, shape->t0 - t);
        const lanes up = growth_of_step(shape->c, t - shape->t1);
        nodes->x[block] = t - shape->b * down + shape->c * up; /* its logarithm, so far */
        nodes->weight[block] = shape->step * (1 + down + up);
    }
    for (int block = 0; block < nodes->blocks; block++)
        nodes->x[block] = lanes_exp(nodes->x[block]);
}
