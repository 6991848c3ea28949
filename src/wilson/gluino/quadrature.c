/* Evaluates the integrals that are not known yet, and adds up the diagrams. */
#include "wilson/gluino/quadrature.h"

#include "numerics/same_bits.h"
#include "wilson/gluino/diagrams.h"
#include "wilson/gluino/factorised.h"
#include "wilson/gluino/one_loop.h"

typedef struct {
    grid t;
    double value[1 + GLUINO_ONE_LOOPS];
    lanes scratch[];
} one_loop_memory;

typedef struct {
    transform to_position;
    lanes measure[MOST_BLOCKS]; /* the weights of the integral of u du */
    lanes *scratch;
    line_values line[]; /* the matrices and the scratch space follow */
} line_memory;

static real_sums over_lanes(const lane_sums *apart)
{
    real_sums sums = {.size = lanes_sum(apart->size)};
    for (int part = 0; part < PART_COUNT; part++)
        for (int k = 0; k < 2; k++)
            sums.part[part][k] = lanes_sum(apart->part[part][k]);
    return sums;
}

static bool factorised(const gluino_inputs *in, const double *weight, const grid_shape *shape,
                       known_integrals *known, real_sums sums[2])
{
    integral_store *store = &known->one_loop;
    if (!store->filled || !same_bits(&known->one_loop_shape, shape, sizeof *shape)) {
        const size_t scratch = sizeof(lanes) * ONE_LOOP_ROWS * blocks_of(shape);
        if (!gluino_renew(store, sizeof(one_loop_memory) + scratch))
            return false;
        known->one_loop_shape = *shape;
        FOR_LANES(gluino_make_grid)(shape, 0, &((one_loop_memory *)store->memory)->t);
    }
    one_loop_memory *memory = store->memory;
    const unsigned changed = gluino_changed_masses(store, in);
    if (changed)
        FOR_LANES(gluino_one_loop_integrals)
    (in->m2, changed, &memory->t, memory->scratch, memory->value);
    for (int i = 0; i <= in->is_complex; i++) {
        lane_sums apart = {0};
        FOR_LANES(gluino_add_factorised)(memory->value, weight + i * GLUINO_WEIGHTS, &apart);
        sums[i] = over_lanes(&apart);
    }
    return true;
}

static bool lay_out_lines(const line_shapes *shapes, integral_store *store)
{
    const size_t s = schwinger_blocks(shapes), u = blocks_of(&shapes->u);
    const size_t vectors = GLUINO_LINES * u + matrix_rows(shapes) * u + LINE_ROWS * s;
    if (!gluino_renew(store, sizeof(line_memory) + vectors * sizeof(lanes)))
        return false;
    line_memory *memory = store->memory;
    lanes *matrices = (lanes *)(memory->line + u);
    memory->scratch = matrices + matrix_rows(shapes) * u;
    FOR_LANES(gluino_prepare_transform)(shapes, matrices, &memory->to_position);
    const grid *nodes = &memory->to_position.u;
    for (int block = 0; block < nodes->blocks; block++)
        memory->measure[block] = nodes->weight[block] * nodes->x[block] * nodes->x[block];
    return true;
}

static bool three_lines(const gluino_inputs *in, const double *weight, const line_shapes *shapes,
                        known_integrals *known, real_sums sums[2])
{
    integral_store *store = &known->lines;
    if (!store->filled || !same_bits(&known->line_shapes, shapes, sizeof *shapes)) {
        if (!lay_out_lines(shapes, store))
            return false;
        known->line_shapes = *shapes;
    }
    line_memory *memory = store->memory;
    const unsigned changed = gluino_changed_masses(store, in);
    FOR_LANES(gluino_position_lines)
    (in->m2, changed, &memory->to_position, memory->scratch, memory->line);
    const transform *to = &memory->to_position;
    const position_space space = {to->u.blocks, to->u.x, to->inverse_u, memory->measure,
                                  memory->line};
    for (int i = 0; i <= in->is_complex; i++) {
        lane_sums apart = {0};
        FOR_LANES(gluino_add_diagrams)(&space, weight + i * GLUINO_WEIGHTS, &apart);
        sums[i] = over_lanes(&apart);
    }
    return true;
}

const gluino_quadrature FOR_LANES(gluino_quadrature) = {FOR_LANES(gluino_real_weights), factorised,
                                                        three_lines};
