/* The steps follow from where the integrands are analytic: within pi of the real axis in ln t and
 * ln u, and within pi / 2 in ln s. The tails fall as the first power of their variable. The
 * constants allow for polynomial prefactors. They were fitted to give the least error against much
 * finer nodes, and the accuracy survey measures what they achieve on other points. */
#include "wilson/gluino/accuracy.h"

#include <math.h>

#define SPAN_UNIT 0.25
#define DEPTH_UNIT 0.5
/* Spare nodes in u raise the depth up to here. Those in s must keep up, and are not for free. */
#define AMPLE_LINE_DEPTH 20.0

/* Beyond `start` the step grows by a factor e for each `softness` in the uniform variable. The
 * nodes reach `length` beyond it. A tail without softness is a plain end of the range. */
typedef struct {
    double start, softness, length;
} tail;

/* How far the uniform variable goes beyond the tail's start: y + b exp(y / b) = length, solved from
 * above. */
static double reach(tail end)
{
    if (end.softness == 0)
        return end.length;
    const double growth = end.length / end.softness;
    return end.softness * log(growth) * growth / (1 + growth);
}

/* Its count is not yet whole. A soft low tail still shifts ln x where the high one starts; one of
 * Newton's steps finds t1. */
static grid_shape shape_of(double step, tail low, tail high)
{
    const double left = exp((low.start - high.start) / low.softness);
    const double t1 = high.start + low.softness * left / (1 + left);
    const double first = low.start - reach(low), count = (t1 + reach(high) - first) / step + 1;
    return (grid_shape){first, step, low.start, low.softness, t1, high.softness, count};
}

static grid_shape momentum_shape(const mass_span *span, double depth)
{
    const double d = 1.2 * depth - 11.5;
    return shape_of(2 * M_PI * M_PI / (d + 17), (tail){span->lightest - 1.2, 1.1, d - 0.75},
                    (tail){span->heaviest + 1.15, 1.15, d + 0.35});
}

/* Every graph has a superpartner on an unsubtracted line, which falls as exp(-2 m sqrt(u)). */
static double farthest(const mass_span *span, double depth)
{
    return 2 * log((depth - 3.75) / 2) - span->lightest_superpartner;
}

static grid_shape distance_shape(const mass_span *span, double depth)
{
    const tail low = {0.03 * depth - span->heaviest, 1.4 + 0.008 * depth, depth - 0.35};
    return shape_of(2 * M_PI * M_PI / (depth + 9.3), low, (tail){farthest(span, depth), 0, 0});
}

static grid_shape schwinger_shape(const mass_span *span, double depth)
{
    const tail high = {fmax(2.4 - span->lightest, farthest(span, depth) - 0.5), 0.55, depth - 3.4};
    return shape_of(M_PI * M_PI / (1.56 * depth + 9.7),
                    (tail){-span->heaviest - 3, 0.94 * depth, depth - 1.55}, high);
}

/* A polynomial through eight points gives exp(-z) to 2 (range / 4)^8 / 8!. In the low tail,
 * (t - t0) / b is just above the linear function of ln s here. */
static double nodes_to_merge(const grid_shape *s, const mass_span *span, double depth)
{
    const double log_range = 2.25 - depth / 8 - span->heaviest;
    return floor((s->t0 + 0.56 * s->b + 0.64 * (log_range - s->t0) - s->first) / s->step) + 1;
}

/* One block alone would be too coarse for the estimate of the error. */
static double whole_count(const grid_shape *shape)
{
    return NODES_AT_A_TIME * fmax(ceil(shape->count / NODES_AT_A_TIME), 2);
}

static double in_units(double depth)
{
    return DEPTH_UNIT * ceil(depth / DEPTH_UNIT);
}

/* Spends the nodes that fill the last block on a greater depth, up to `ample`, and what is left on
 * the step. */
static grid_shape deepest(grid_shape (*at_depth)(const mass_span *, double), const mass_span *span,
                          double ample, double *depth)
{
    *depth = in_units(*depth);
    grid_shape shape = at_depth(span, *depth);
    const double count = whole_count(&shape);
    for (int units = 8; units > 0; units /= 2) {
        if (*depth + units * DEPTH_UNIT > ample)
            continue;
        const grid_shape deeper = at_depth(span, *depth + units * DEPTH_UNIT);
        if (deeper.count <= count) {
            shape = deeper;
            *depth += units * DEPTH_UNIT;
        }
    }
    shape.step *= (shape.count - 1) / (count - 1);
    shape.count = count;
    return shape;
}

grid_shape gluino_one_loop_shape(const mass_span *span, double *depth)
{
    return deepest(momentum_shape, span, INFINITY, depth);
}

line_shapes gluino_line_shapes(const mass_span *span, double *depth)
{
    const grid_shape u = deepest(distance_shape, span, AMPLE_LINE_DEPTH, depth);
    line_shapes shapes = {schwinger_shape(span, *depth), u, 0, *depth + 5.5};
    shapes.merged = nodes_to_merge(&shapes.s, span, *depth);
    shapes.s.first += shapes.merged * shapes.s.step;
    shapes.s.count -= shapes.merged;
    /* The spare nodes go where only the light particles' lines need them. */
    const double count = whole_count(&shapes.s);
    shapes.s.t1 += (count - shapes.s.count) * shapes.s.step;
    shapes.s.count = count;
    return shapes;
}

/* The least mass squared from the state `first` on. */
static double lightest_from(const gluino_inputs *in, int first)
{
    double m2 = INFINITY;
    for (int state = first; state < STATE_G; state++)
        m2 = in->m2[state] < m2 ? in->m2[state] : m2;
    return m2;
}

mass_span gluino_mass_span(const gluino_inputs *in)
{
    double heaviest = 0;
    for (int state = 0; state < STATE_G; state++)
        heaviest = in->m2[state] > heaviest ? in->m2[state] : heaviest;
    return (mass_span){SPAN_UNIT * floor(log(lightest_from(in, STATE_T)) / SPAN_UNIT),
                       SPAN_UNIT * floor(log(lightest_from(in, STATE_GO)) / SPAN_UNIT),
                       SPAN_UNIT * ceil(log(heaviest) / SPAN_UNIT)};
}
