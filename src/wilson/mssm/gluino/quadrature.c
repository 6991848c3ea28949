/* Evaluates the integrals that are not known yet, and adds up the diagrams. */
#include "wilson/mssm/gluino/quadrature.h"

#include "numerics/same_bits.h"
#include "wilson/mssm/gluino/diagrams.h"
#include "wilson/mssm/gluino/factorised.h"
#include "wilson/mssm/gluino/one_loop.h"

typedef struct {
    grid t;
    double value[ONE_LOOP_VALUES];
    momentum_block blocks[];
} one_loop_memory;

typedef struct {
    transform to_position;
    lanes *scratch;
    line_values line[]; /* the nodes and the scratch space follow */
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
        if (!gluino_renew(store,
                          sizeof(one_loop_memory) + blocks_of(shape) * sizeof(momentum_block)))
            return false;
        known->one_loop_shape = *shape;
        one_loop_memory *fresh = store->room.memory;
        FOR_LANES(gluino_make_grid)(shape, &fresh->t);
        FOR_LANES(gluino_one_loop_measures)(&fresh->t, fresh->blocks);
    }
    one_loop_memory *memory = store->room.memory;
    const unsigned changed = gluino_changed_masses(store, in);
    if (changed)
        FOR_LANES(gluino_one_loop_integrals)
    (in->m2, changed, &memory->t, memory->blocks, memory->value);
    for (int i = 0; i <= in->is_complex; i++) {
        lane_sums apart = {0};
        FOR_LANES(gluino_add_factorised)(memory->value, weight + i * GLUINO_WEIGHTS, &apart);
        sums[i] = over_lanes(&apart);
    }
    return true;
}

static const transform *transform_for(const line_shapes *shapes, known_integrals *known)
{
    const transform *found = gluino_find_layout(known, shapes);
    if (found)
        return found;
    void *memory = gluino_add_layout(known, shapes, FOR_LANES(gluino_transform_size)(shapes));
    return memory ? FOR_LANES(gluino_prepare_transform)(shapes, memory) : NULL;
}

static bool lay_out_lines(const line_shapes *shapes, double unit, known_integrals *known)
{
    const size_t s = schwinger_blocks(shapes), u = blocks_of(&shapes->u);
    const size_t rest = (s + u) * sizeof(node_block) + LINE_ROWS * s * sizeof(lanes);
    if (!gluino_renew(&known->lines, sizeof(line_memory) + u * sizeof(line_values) + rest))
        return false;
    const transform *t = transform_for(shapes, known);
    if (!t)
        return false;
    line_memory *memory = known->lines.room.memory;
    node_block *nodes = (node_block *)(memory->line + u);
    memory->to_position = FOR_LANES(gluino_scale_transform)(t, unit, nodes);
    memory->scratch = (lanes *)(nodes + s + u);
    known->line_shapes = *shapes;
    known->line_unit = unit;
    return true;
}

static bool three_lines(const gluino_inputs *in, const double *weight, const line_shapes *shapes,
                        double unit, known_integrals *known, real_sums sums[2])
{
    integral_store *store = &known->lines;
    const bool same_nodes = store->filled && known->line_unit == unit &&
                            same_bits(&known->line_shapes, shapes, sizeof *shapes);
    if (!same_nodes && !lay_out_lines(shapes, unit, known))
        return false;
    line_memory *memory = store->room.memory;
    const unsigned changed = gluino_changed_masses(store, in);
    FOR_LANES(gluino_position_lines)
    (in->m2, changed, &memory->to_position, memory->scratch, memory->line);
    const transform *to = &memory->to_position;
    const position_space space = {to->u_blocks, to->u, memory->line};
    for (int i = 0; i <= in->is_complex; i++) {
        lane_sums apart = {0};
        FOR_LANES(gluino_add_diagrams)(&space, weight + i * GLUINO_WEIGHTS, &apart);
        sums[i] = over_lanes(&apart);
    }
    return true;
}

const gluino_quadrature FOR_LANES(gluino_quadrature) = {FOR_LANES(gluino_real_weights), factorised,
                                                        three_lines};
