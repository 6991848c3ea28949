/* Each line is a product of a matrix, exp(-u / s) less some Taylor terms, and a weighted density.
 */
#include "wilson/gluino/lines.h"

_Static_assert(GLUINO_MOST_SUBTRACTIONS <= 2, "lanes_exponentials subtracts two terms at most");
_Static_assert(GLUINO_LEAST_J >= -2, "the weights start from s^0");

/* Beyond this u / s the unsubtracted matrix is below the rounding error of any line. */
#define NEGLIGIBLE_RATIO 60.0

typedef struct {
    const grid *s, *u;
    int nodes;                   /* of s */
    lanes *matrix;               /* [subtractions][block of u][node of s] */
    lanes *weight;               /* [j - GLUINO_LEAST_J][block of s], for s^(-2 - j) ds */
    lanes *weighted;             /* [line of the batch][block of s] */
    int first_node[MOST_BLOCKS]; /* for each block of u, without subtractions */
} transform;

static lanes *matrix_row(const transform *t, int subtractions, int block)
{
    return t->matrix + (subtractions * t->u->blocks + block) * t->nodes;
}

static void fill_weights(const transform *t)
{
    for (int block = 0; block < t->s->blocks; block++) {
        const lanes inverse = 1 / t->s->x[block];
        lanes weight = t->s->weight[block] * t->s->x[block];
        for (int j = -2; j <= GLUINO_MOST_J; j++, weight *= inverse)
            if (j >= GLUINO_LEAST_J)
                t->weight[(j - GLUINO_LEAST_J) * t->s->blocks + block] = weight;
    }
}

static void fill_matrix(transform *t)
{
    const double *s = (const double *)t->s->x;
    for (int block = 0; block < t->u->blocks; block++) {
        const lanes u = t->u->x[block];
        t->first_node[block] = 0;
        for (int node = 0; node < t->nodes; node++) {
            const exponentials e = lanes_exponentials(u * (-1 / s[node]));
            for (int n = 0; n <= GLUINO_MOST_SUBTRACTIONS; n++)
                matrix_row(t, n, block)[node] = e.less[n];
            t->first_node[block] += NEGLIGIBLE_RATIO * s[node] < u[0];
        }
    }
}

/* The lines of a batch have the same number of subtractions. */
static void transform_batch(const transform *t, const int batch[LINES_AT_A_TIME], const lanes *rho,
                            gluino_line_values *line)
{
    const int blocks = t->s->blocks, subtractions = gluino_lines[batch[0]].subtractions;
    for (int i = 0; i < LINES_AT_A_TIME; i++) {
        const gluino_line *one = &gluino_lines[batch[i]];
        const lanes *weight = t->weight + (one->j - GLUINO_LEAST_J) * blocks;
        for (int block = 0; block < blocks; block++)
            t->weighted[block * LINES_AT_A_TIME + i] =
                weight[block] * rho[one->density * blocks + block];
    }
    for (int block = 0; block < t->u->blocks; block++) {
        const lanes *matrix = matrix_row(t, subtractions, block);
        lanes sum[LINES_AT_A_TIME] = {{0}};
        for (int b = subtractions ? 0 : t->first_node[block] / LANES; b < blocks; b++) {
            const double *weighted = (const double *)(t->weighted + b * LINES_AT_A_TIME);
#pragma GCC unroll 8
            for (int lane = 0; lane < LANES; lane++)
#pragma GCC unroll 8
                for (int i = 0; i < LINES_AT_A_TIME; i++)
                    sum[i] += matrix[b * LANES + lane] * weighted[i * LANES + lane];
        }
#pragma GCC unroll 8
        for (int i = 0; i < LINES_AT_A_TIME; i++)
            line[block][1 + batch[i]] = sum[i];
    }
}

void FOR_LANES(gluino_position_lines)(unsigned parts, const grid *s, const lanes *rho,
                                      const grid *u, lanes *scratch, gluino_line_values *line)
{
    transform t = {.s = s, .u = u, .nodes = LANES * s->blocks, .weight = scratch};
    t.weighted = t.weight + LINE_POWERS * s->blocks;
    t.matrix = t.weighted + LINES_AT_A_TIME * s->blocks;
    fill_weights(&t);
    fill_matrix(&t);
    for (int block = 0; block < u->blocks; block++)
        line[block][0] = lanes_all(0);

    int batch[LINES_AT_A_TIME], count = 0;
    for (int i = 0; i < GLUINO_LINES; i++) {
        if (gluino_lines[i].parts & parts)
            batch[count++] = i;
        const int last = i + 1 == GLUINO_LINES ||
                         gluino_lines[i + 1].subtractions != gluino_lines[i].subtractions;
        if (count == LINES_AT_A_TIME || (last && count > 0)) {
            for (; count < LINES_AT_A_TIME; count++)
                batch[count] = batch[0];
            transform_batch(&t, batch, rho, line);
            count = 0;
        }
    }
}
