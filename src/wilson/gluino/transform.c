/* Two blocks of u are summed at a time, which keeps the multipliers busy. */
#include "wilson/gluino/transform.h"

/* One group of lines. */
typedef struct {
    const transform *t;
    densities *weighted;
    int blocks;
    line_values *line;
    int first;
} product;

typedef lanes tile[2][MOST_DENSITIES];

INLINED void add_merged(const product *p, const int *kernel, int count, int u, int rows, tile sum)
{
    merged_rows *matrix = p->t->merged + u;
    for (int node = 0; node < NODES_AT_A_TIME; node++) {
        UNROLLED
        for (int i = 0; i < count; i++) {
            const double weighted = lane_of(&p->weighted[node / LANES][i], node % LANES);
            UNROLLED
            for (int k = 0; k < rows; k++)
                sum[k][i] += matrix[k][kernel[i]][node] * weighted;
        }
    }
}

/* `count` lines at `rows` blocks of u, from the block u on. */
INLINED void sum_tile(const product *p, const int *kernel, int count, int u, int rows)
{
    const transform *t = p->t;
    const int stride = LANES * t->s.blocks;
    const lanes *matrix = (kernel[0] == SUBTRACTED ? t->subtracted : t->plain) + u * stride;
    int block = kernel[0] == SUBTRACTED ? 0 : t->first_block[u];
    tile sum = {0};
    if (block == 0) {
        add_merged(p, kernel, count, u, rows, sum);
        block = MERGED_BLOCKS;
    }
    for (; block < p->blocks; block++) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++) {
            UNROLLED
            for (int i = 0; i < count; i++) {
                const double weighted = lane_of(&p->weighted[block][i], lane);
                UNROLLED
                for (int k = 0; k < rows; k++)
                    sum[k][i] += matrix[k * stride + block * LANES + lane] * weighted;
            }
        }
    }
    UNROLLED
    for (int k = 0; k < rows; k++) {
        UNROLLED
        for (int i = 0; i < count; i++)
            p->line[u + k][p->first + i] = sum[k][i];
    }
}

INLINED void sum_lines(const product *p, const int *kernel, int count)
{
    int u = 0;
    for (; u + 1 < p->t->u.blocks; u += 2)
        sum_tile(p, kernel, count, u, 2);
    if (LANES == NODES_AT_A_TIME && u < p->t->u.blocks)
        sum_tile(p, kernel, count, u, 1);
}

void FOR_LANES(gluino_transform)(const transform *t, kernel_set set, densities *weighted,
                                 int blocks, line_values *line, int first)
{
    static const int one[] = {TIMES_ONE, OVER_S};
    static const int five[] = {TIMES_S, TIMES_S, TIMES_S, TIMES_S, TIMES_ONE, TIMES_ONE};
    static const int six[] = {SUBTRACTED, SUBTRACTED, SUBTRACTED,
                              SUBTRACTED, SUBTRACTED, SUBTRACTED};
    const product p = {t, weighted, blocks, line, first};
    switch (set) {
    case ONE_AND_OVER_S:
        sum_lines(&p, one, 2);
        break;
    case FOUR_S_AND_TWO_ONE:
        sum_lines(&p, five, 6);
        break;
    case FOUR_SUBTRACTED:
        sum_lines(&p, six, 4);
        break;
    case SIX_SUBTRACTED:
        sum_lines(&p, six, 6);
        break;
    }
}
