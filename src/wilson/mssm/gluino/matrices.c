/* Half of the nodes of s lie below 1 / m^2 for every mass, where a density is a polynomial to the
 * accuracy needed. So it is evaluated at a few of Chebyshev's points s_i there, whose matrices are
 * the sums over those nodes of the kernel times Lagrange's polynomials L_i(s) (s / s_i)^power. */
#include "wilson/mssm/gluino/matrices.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

enum { POINTS = NODES_AT_A_TIME };

/* (1 - cos((i + 1/2) pi / 8)) / 2, and 1 over the product of each one's distances from the others.
 */
static const double point[POINTS] = {0.009607359798384776, 0.08426519384872738, 0.22221488349019888,
                                     0.40245483899193585,  0.5975451610080641,  0.7777851165098011,
                                     0.9157348061512727,   0.9903926402016152};
static const double barycentric[POINTS] = {
    -399.54497948903077, 1137.8078372241455, -1702.8497659956129, 2008.6482542658161,
    -2008.6482542658157, 1702.8497659956117, -1137.807837224145,  399.544979489031};

/* At one block of the merged nodes, in units of their range, and times their weights: L_i(s),
 * L_i(s) s^2, the product omega(s) of all s - s_i, and omega(s) / s. */
typedef struct {
    lanes lagrange[POINTS], with_square[POINTS], omega, omega_over_s, inverse_s;
} interpolation;

static void interpolate(lanes s, lanes weight, double range, interpolation *p)
{
    const lanes x = s * (1 / range);
    lanes before[POINTS], product = weight;
    UNROLLED
    for (int i = 0; i < POINTS; i++) {
        before[i] = product * barycentric[i];
        product *= x - point[i];
    }
    p->inverse_s = 1 / s;
    p->omega = product;
    p->omega_over_s = product * p->inverse_s * range;
    lanes after = lanes_all(1);
    UNROLLED
    for (int i = POINTS - 1; i >= 0; i--) {
        p->lagrange[i] = before[i] * after;
        p->with_square[i] = p->lagrange[i] * (x * x);
        after *= x - point[i];
    }
}

INLINED void add_multiples(lanes kernel, const lanes factor[POINTS], int lane, lanes sum[POINTS])
{
    UNROLLED
    for (int i = 0; i < POINTS; i++)
        sum[i] += kernel * lane_of(&factor[i], lane);
}

/* (s - s_i) L_i(s) is a multiple of omega(s), which gives two powers from a third. */
static void merge_nodes(const interpolation *p, int count, const transform *t, int u_block)
{
    const lanes u = t->u[u_block].x;
    const double negligible = t->negligible;
    lanes plain[POINTS] = {0}, subtracted[POINTS] = {0}, omega = {0}, omega_over_s = {0};
    for (int node = 0; node < count; node++) {
        const interpolation *at = p + node / LANES;
        const int lane = node % LANES;
        const lanes x = u * lane_of(&at->inverse_s, lane);
        if (x[0] >= negligible) {
            add_multiples(x - 1, at->with_square, lane, subtracted);
            continue;
        }
        const exponentials e = lanes_exponentials(-x, -negligible);
        omega += e.whole * lane_of(&at->omega, lane);
        omega_over_s += e.whole * lane_of(&at->omega_over_s, lane);
        add_multiples(e.whole, at->lagrange, lane, plain);
        add_multiples(e.less_two, at->with_square, lane, subtracted);
    }
    for (int i = 0; i < POINTS; i++) {
        const double s = t->s[i / LANES].x[i % LANES];
        matrix_row(t, OVER_S, u_block)[i] = (plain[i] - barycentric[i] * omega_over_s) * (1 / s);
        matrix_row(t, TIMES_ONE, u_block)[i] = plain[i];
        matrix_row(t, TIMES_S, u_block)[i] = (plain[i] + barycentric[i] / point[i] * omega) * s;
        matrix_row(t, SUBTRACTED, u_block)[i] = subtracted[i] * square(s / point[i]);
    }
}

/* Fills the first nodes of s, and their columns. */
static void merge(const line_shapes *shapes, const transform *t)
{
    grid_shape shape = shapes->s;
    shape.first -= shapes->merged * shape.step;
    shape.count = NODES_AT_A_TIME * ceil(shapes->merged / NODES_AT_A_TIME);
    grid low;
    FOR_LANES(gluino_make_grid)(&shape, &low);
    const int count = (int)shapes->merged;
    const double range = lane_of(low.x, count - 1);

    interpolation p[MOST_MERGED / LANES];
    lanes ds[POINTS] = {0};
    for (int block = 0; block < low.blocks; block++) {
        const lanes s = low.x[block];
        interpolate(s, lanes_choose(s <= range, low.weight[block], lanes_all(0)), range, p + block);
        UNROLLED
        for (int i = 0; i < POINTS; i++)
            ds[i] += p[block].lagrange[i] * s;
    }
    for (int block = 0; block < POINTS / LANES; block++) {
        const lanes s = lanes_load(point + LANES * block) * range;
        t->s[block] = (node_block){s, 1 / s, lanes_sums(ds + LANES * block)};
    }
    for (int block = 0; block < t->u_blocks; block++)
        merge_nodes(p, count, t, block);
}

/* The columns of the other nodes, at one block of u. */
static void fill_rows(const grid *others, transform *t, int u_block)
{
    int dead = POINTS; /* the nodes up to here add nothing to the plain kernels */
    for (int node = POINTS; node < LANES * t->s_blocks; node++) {
        const double s = lane_of(others->x, node - POINTS), inverse = 1 / s;
        const double weight = lane_of(others->weight, node - POINTS);
        const lanes x = t->u[u_block].x * inverse;
        const bool counts = x[0] < t->negligible;
        const exponentials e =
            counts ? lanes_exponentials(-x, -t->negligible) : (exponentials){lanes_all(0), x - 1};
        matrix_row(t, OVER_S, u_block)[node] = e.whole * (weight * inverse);
        matrix_row(t, TIMES_ONE, u_block)[node] = e.whole * weight;
        matrix_row(t, TIMES_S, u_block)[node] = e.whole * (weight * s);
        matrix_row(t, SUBTRACTED, u_block)[node] = e.less_two * (weight * s * s);
        dead += !counts;
    }
    t->first_block[u_block] = (uint8_t)(dead > POINTS ? dead / LANES : 0);
}

/* The memory of a transform. The matrices follow the nodes. */
typedef struct {
    transform t;
    node_block nodes[];
} layout;

size_t FOR_LANES(gluino_transform_size)(const line_shapes *shapes)
{
    const size_t s = schwinger_blocks(shapes), u = blocks_of(&shapes->u);
    return sizeof(layout) + (s + u) * sizeof(node_block) + KERNELS * u * s * LANES * sizeof(lanes);
}

const transform *FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, void *memory)
{
    layout *all = memory;
    transform *t = &all->t;
    *t = (transform){schwinger_blocks(shapes), blocks_of(&shapes->u), shapes->negligible,
                     .s = all->nodes, .unit = {1, 1, 1, 1}};
    t->u = t->s + t->s_blocks;
    t->matrix = (lanes *)(t->u + t->u_blocks);

    grid nodes;
    FOR_LANES(gluino_make_grid)(&shapes->u, &nodes);
    for (int block = 0; block < nodes.blocks; block++) {
        const lanes u = nodes.x[block];
        t->u[block] = (node_block){u, 1 / u, nodes.weight[block] * u * u};
    }
    merge(shapes, t);
    FOR_LANES(gluino_make_grid)(&shapes->s, &nodes);
    for (int block = 0; block < nodes.blocks; block++) {
        const lanes s = nodes.x[block];
        t->s[POINTS / LANES + block] = (node_block){s, 1 / s, nodes.weight[block] * s};
    }
    for (int block = 0; block < t->u_blocks; block++)
        fill_rows(&nodes, t, block);
    return t;
}

transform FOR_LANES(gluino_scale_transform)(const transform *t, double unit, node_block *nodes)
{
    transform scaled = *t;
    scaled.s = nodes;
    scaled.u = nodes + t->s_blocks;
    const double inverse = 1 / unit;
    for (int block = 0; block < t->s_blocks + t->u_blocks; block++) {
        const node_block *from = t->s + block;
        nodes[block] = (node_block){from->x * unit, from->inverse * inverse,
                                    from->measure * (block < t->s_blocks ? unit : unit * unit)};
    }
    scaled.unit[OVER_S] = inverse;
    scaled.unit[TIMES_S] = unit;
    scaled.unit[SUBTRACTED] = unit * unit;
    return scaled;
}
