/* Half of the nodes of s lie below 1 / m^2 for every mass, where a density is a polynomial to the
 * accuracy needed. So it is evaluated at a few of Chebyshev's points s_i there, whose matrices are
 * the sums over those nodes of the kernel times Lagrange's polynomials L_i(s) (s / s_i)^power. */
#include "wilson/gluino/matrices.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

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
static void merge_nodes(const interpolation *p, int count, lanes u, double negligible,
                        merged_rows rows)
{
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
    UNROLLED
    for (int i = 0; i < POINTS; i++) {
        rows[OVER_S][i] = plain[i] - barycentric[i] * omega_over_s;
        rows[TIMES_ONE][i] = plain[i];
        rows[TIMES_S][i] = plain[i] + barycentric[i] / point[i] * omega;
        rows[SUBTRACTED][i] = subtracted[i] * (1 / (point[i] * point[i]));
    }
}

/* Fills the first nodes of t->s, and their matrices. */
static void merge(const line_shapes *shapes, transform *t)
{
    grid_shape shape = shapes->s;
    shape.first -= shapes->merged * shape.step;
    shape.count = NODES_AT_A_TIME * ceil(shapes->merged / NODES_AT_A_TIME);
    grid low;
    FOR_LANES(gluino_make_grid)(&shape, 0, &low);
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
    for (int block = 0; block < MERGED_BLOCKS; block++) {
        memcpy(&t->s.x[block], point + LANES * block, sizeof(lanes));
        t->s.x[block] *= range;
        t->s.weight[block] = lanes_all(1);
        t->ds[block] = lanes_sums(ds + LANES * block);
    }
    for (int block = 0; block < t->u.blocks; block++)
        merge_nodes(p, count, t->u.x[block], t->negligible, t->merged[block]);
}

void FOR_LANES(gluino_prepare_transform)(const line_shapes *shapes, lanes *matrices, transform *t)
{
    FOR_LANES(gluino_make_grid)(&shapes->s, MERGED_BLOCKS, &t->s);
    FOR_LANES(gluino_make_grid)(&shapes->u, 0, &t->u);
    const int nodes = LANES * t->s.blocks;
    t->negligible = shapes->negligible;
    t->merged = (merged_rows *)matrices;
    t->plain = (lanes *)(t->merged + t->u.blocks);
    t->subtracted = t->plain + nodes * t->u.blocks;
    merge(shapes, t);
    for (int block = 0; block < t->s.blocks; block++)
        t->inverse_s[block] = 1 / t->s.x[block];
    for (int block = MERGED_BLOCKS; block < t->s.blocks; block++)
        t->ds[block] = t->s.weight[block] * t->s.x[block];

    for (int block = 0; block < t->u.blocks; block++) {
        const lanes u = t->u.x[block];
        t->inverse_u[block] = 1 / u;
        int dead = POINTS; /* the nodes up to here add nothing to the plain kernel */
        for (int node = POINTS; node < nodes; node++) {
            const lanes x = u * lane_of(t->inverse_s, node);
            const bool counts = x[0] < t->negligible;
            const exponentials e = counts ? lanes_exponentials(-x, -t->negligible)
                                          : (exponentials){lanes_all(0), x - 1};
            t->plain[block * nodes + node] = e.whole;
            t->subtracted[block * nodes + node] = e.less_two;
            dead += !counts;
        }
        t->first_block[block] = dead > POINTS ? dead / LANES : 0;
    }
}
