/* Two blocks of u are summed at a time, which keeps the multipliers busy. */
#include "wilson/gluino/transform.h"

void FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, lanes *matrices, transform *t)
{
    FOR_LANES(gluino_make_grid)(&shapes->s, &t->s);
    FOR_LANES(gluino_make_grid)(&shapes->u, &t->u);
    const double negligible = t->negligible = shapes->negligible;
    const int nodes = LANES * t->s.blocks;
    t->plain = matrices;
    t->subtracted = matrices + nodes * t->u.blocks;
    for (int block = 0; block < t->s.blocks; block++)
        t->inverse_s[block] = 1 / t->s.x[block];
    const double *inverse_s = (const double *)t->inverse_s;
    for (int block = 0; block < t->u.blocks; block++) {
        const lanes u = t->u.x[block];
        t->inverse_u[block] = 1 / u;
        t->first_block[block] = nodes_below(&t->s, u[0] / negligible) / LANES;
        for (int node = 0; node < nodes; node++) {
            const exponentials e = lanes_exponentials(-u * inverse_s[node]);
            t->plain[block * nodes + node] =
                lanes_choose(u * inverse_s[node] < negligible, e.whole, lanes_all(0));
            t->subtracted[block * nodes + node] = e.less_two;
        }
    }
}

/* Some blocks of u, with the first row of the matrix and of the result. */
typedef struct {
    const lanes *matrix;
    int stride, first_node, end_node;
    densities *weighted;
    lanes *line;
} tile;

INLINED void sum_tile(const tile *t, int count, int blocks)
{
    lanes sum[2][MOST_DENSITIES] = {0};
    for (int block = t->first_node / LANES; block * LANES < t->end_node; block++) {
        const double *weighted = (const double *)t->weighted[block];
        const lanes *matrix = t->matrix + block * LANES;
        UNROLLED
        for (int lane = 0; lane < LANES; lane++) {
            UNROLLED
            for (int i = 0; i < count; i++) {
                UNROLLED
                for (int k = 0; k < blocks; k++)
                    sum[k][i] += matrix[k * t->stride + lane] * weighted[i * LANES + lane];
            }
        }
    }
    UNROLLED
    for (int k = 0; k < blocks; k++) {
        UNROLLED
        for (int i = 0; i < count; i++)
            t->line[k * GLUINO_LINES + i] = sum[k][i];
    }
}

INLINED void sum_blocks(const tile *t, int count, int blocks)
{
    if (count == 2)
        sum_tile(t, 2, blocks);
    else if (count == 4)
        sum_tile(t, 4, blocks);
    else
        sum_tile(t, MOST_DENSITIES, blocks);
}

void FOR_LANES(gluino_transform)(const transform *t, bool subtract, densities *weighted, int count,
                                 int nodes, line_values *line, int first)
{
    const int stride = LANES * t->s.blocks;
    for (int block = 0; block < t->u.blocks; block += 2) {
        const tile part = {(subtract ? t->subtracted : t->plain) + block * stride,
                           stride,
                           subtract ? 0 : LANES * t->first_block[block],
                           nodes,
                           weighted,
                           line[block] + first};
        if (block + 1 < t->u.blocks)
            sum_blocks(&part, count, 2);
        else
            sum_blocks(&part, count, 1);
    }
}
