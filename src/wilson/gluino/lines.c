/* Each line is a product of a matrix, exp(-u / s) less some Taylor terms, and a weighted density.
 */
#include "wilson/gluino/lines.h"

_Static_assert(GLUINO_MOST_SUBTRACTIONS <= 2, "lanes_exponentials subtracts two terms at most");
_Static_assert(GLUINO_LEAST_J >= -2, "the weights start from s^0");

/* Beyond this u / s or s m^2, an exponential is below the rounding error of any line. */
#define NEGLIGIBLE_EXPONENT 55.0

typedef struct {
    const grid *s, *u;
    int nodes;                          /* of s */
    lanes *matrix;                      /* [subtractions][block of u][node of s] */
    lanes *weight;                      /* [j - GLUINO_LEAST_J][block of s], for s^(-2 - j) ds */
    lanes *weighted;                    /* [line of the batch][block of s] */
    int first_node[MOST_BLOCKS];        /* for each block of u, without subtractions */
    int family_blocks[GLUINO_FAMILIES]; /* of s, in which the family's densities count */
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
            t->first_node[block] += NEGLIGIBLE_EXPONENT * s[node] < u[0];
        }
    }
}

static void find_family_blocks(const gluino_inputs *in, transform *t)
{
    int blocks[STATE_G];
    for (int state = 0; state < STATE_G; state++)
        blocks[state] = state == STATE_MASSLESS
                            ? t->s->blocks
                            : blocks_below(t->s, NEGLIGIBLE_EXPONENT / in->m2[state]);
    for (int i = 0; i < GLUINO_FAMILIES; i++)
        for (int k = 0; k < gluino_families[i].count; k++)
            if (blocks[gluino_families[i].state[k]] > t->family_blocks[i])
                t->family_blocks[i] = blocks[gluino_families[i].state[k]];
}

/* The number of blocks after which every density of the batch has died away. */
static int blocks_needed(const transform *t, const int batch[LINES_AT_A_TIME])
{
    int blocks = 0;
    for (int i = 0; i < LINES_AT_A_TIME; i++) {
        const int needed = t->family_blocks[gluino_lines[batch[i]].family];
        blocks = needed > blocks ? needed : blocks;
    }
    return blocks;
}

/* The lines of a batch have the same number of subtractions. */
static void transform_batch(const transform *t, const int batch[LINES_AT_A_TIME], const lanes *rho,
                            gluino_line_values *line)
{
    const int blocks = blocks_needed(t, batch), subtractions = gluino_lines[batch[0]].subtractions;
    const lanes *weight[LINES_AT_A_TIME], *density[LINES_AT_A_TIME];
    for (int i = 0; i < LINES_AT_A_TIME; i++) {
        weight[i] = t->weight + (gluino_lines[batch[i]].j - GLUINO_LEAST_J) * t->s->blocks;
        density[i] = rho + gluino_lines[batch[i]].density * t->s->blocks;
    }
    lanes *const products = t->weighted;
    for (int block = 0; block < blocks; block++)
#pragma GCC unroll 8
        for (int i = 0; i < LINES_AT_A_TIME; i++)
            products[block * LINES_AT_A_TIME + i] = weight[i][block] * density[i][block];

    for (int block = 0; block < t->u->blocks; block++) {
        const lanes *matrix = matrix_row(t, subtractions, block);
        lanes sum[LINES_AT_A_TIME] = {{0}};
        for (int b = subtractions ? 0 : t->first_node[block] / LANES; b < blocks; b++) {
            const double *weighted = (const double *)(products + b * LINES_AT_A_TIME);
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

void FOR_LANES(gluino_position_lines)(const gluino_inputs *in, unsigned parts, const grid *s,
                                      const lanes *rho, const grid *u, lanes *scratch,
                                      gluino_line_values *line)
{
    transform t = {.s = s, .u = u, .nodes = LANES * s->blocks, .weight = scratch};
    t.weighted = t.weight + LINE_POWERS * s->blocks;
    t.matrix = t.weighted + LINES_AT_A_TIME * s->blocks;
    fill_weights(&t);
    fill_matrix(&t);
    find_family_blocks(in, &t);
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
