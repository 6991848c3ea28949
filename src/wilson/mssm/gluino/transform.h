/* From Schwinger's parameter s to the distance squared u: a product with the matrices of
 * matrices.h. Two blocks of u are summed at a time, which keeps the multipliers busy. */
#ifndef WILSON_MSSM_GLUINO_TRANSFORM_H
#define WILSON_MSSM_GLUINO_TRANSFORM_H

#include <stdbool.h>

#include "wilson/mssm/gluino/densities.h"

/* A line to be summed. Either all of a set are SUBTRACTED, or none is. */
typedef struct {
    int density, kernel;
} line_recipe;

/* A sum over s may end after each so many nodes. */
enum { NODES_IN_STEP = LANES < 4 ? LANES : 4 };

typedef lanes tile[2][MOST_DENSITIES];

/* `count` lines at `rows` blocks of u from the block u on, from the first `nodes` of s. */
INLINED void transform_tile(const transform *t, densities *phi, int nodes, const line_recipe *line,
                            int count, int u, int rows, tile sum)
{
    const lanes *row[2][MOST_DENSITIES];
    tile odd; /* few sums would wait for the adders, unless the odd nodes have their own */
    const bool split = count * rows < 8;
    UNROLLED
    for (int k = 0; k < rows; k++) {
        UNROLLED
        for (int i = 0; i < count; i++) {
            row[k][i] = matrix_row(t, line[i].kernel, u + k);
            sum[k][i] = odd[k][i] = lanes_all(0);
        }
    }
    for (int block = line[0].kernel == SUBTRACTED ? 0 : t->first_block[u]; block * LANES < nodes;
         block++) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++) {
            if (lane == NODES_IN_STEP && block * LANES + lane >= nodes)
                break;
            UNROLLED
            for (int i = 0; i < count; i++) {
                const double density = lane_of(&phi[block][line[i].density], lane);
                UNROLLED
                for (int k = 0; k < rows; k++)
                    (split && lane % 2 ? odd : sum)[k][i] +=
                        row[k][i][block * LANES + lane] * density;
            }
        }
    }
    UNROLLED
    for (int k = 0; k < rows; k++) {
        UNROLLED
        for (int i = 0; i < count; i++) {
            if (split)
                sum[k][i] += odd[k][i];
            sum[k][i] *= t->unit[line[i].kernel];
        }
    }
}

#endif
