/* The steps follow from where the integrands are analytic: within pi of the real axis in ln t and
 * ln u, and within pi / 2 in ln s. The tails fall as the first power of their variable. The
 * constants allow for polynomial prefactors. They were fitted to give the least error against much
 * finer nodes, and the accuracy survey measures what they achieve on other points. */
#include "wilson/mssm/gluino/accuracy.h"

#include <math.h>

#define SPAN_UNIT 0.25
#define DEPTH_UNIT 0.5
/* Spare nodes in u raise the depth up to here. Those in s must keep up, and are not for free. */
#define AMPLE_LINE_DEPTH 20.0

/* In a tail, the step grows by a factor e for each `softness` in the uniform variable. This is how
 * far that goes for nodes that reach `length`: y + b exp(y / b) = length, solved from above. */
static double reach(double softness, double length)
{
    const double growth = length / softness;
    return softness * log(growth) * growth / (1 + growth);
}

/* The trapezoidal rule in ln t or ln u. For a depth D, the step is 2 pi^2 / (slope D + offset). The
 * nodes cover the range of the masses, and the tails take (tail_slope D + tail_offset) / (2 pi^2)
 * further steps. */
typedef struct {
    double slope, offset, tail_slope, tail_offset;
} rule;

static const rule momentum_rule = {1.2, 6.7, 15.7, -84};
static const rule distance_rule = {1, 9.3, 12.75, -42.4};

static double step_of(const rule *r, double depth)
{
    return 2 * M_PI * M_PI / (r->slope * depth + r->offset);
}

/* One block alone would be too coarse for the estimate of the error. */
static double whole_count(double count)
{
    return NODES_AT_A_TIME * fmax(ceil(count / NODES_AT_A_TIME), 2);
}

/* The count of nodes for *depth. Those that fill the last block raise *depth, up to `ample`. */
static double count_nodes(const rule *r, double range, double ample, double *depth)
{
    const double slope = (r->slope * range + r->tail_slope) / (2 * M_PI * M_PI);
    const double offset = 1 + (r->offset * range + r->tail_offset) / (2 * M_PI * M_PI);
    const double least = DEPTH_UNIT * ceil(*depth / DEPTH_UNIT);
    const double count = whole_count(slope * least + offset);
    *depth = fmax(least, fmin(DEPTH_UNIT * floor((count - offset) / slope / DEPTH_UNIT), ample));
    return count;
}

grid_shape gluino_one_loop_shape(const mass_span *span, double *depth)
{
    const double count =
        count_nodes(&momentum_rule, span->heaviest - span->lightest, INFINITY, depth);
    const double low = span->lightest - 1.05, high = span->heaviest + 1.15;
    const double first = low - reach(1.1, *depth - 9);
    const double last = high + reach(1.15, *depth - 8);
    return (grid_shape){first, (last - first) / (count - 1), low, 1.1, high, 1.15, count};
}

/* Every graph has a superpartner on an unsubtracted line, which falls as exp(-2 m sqrt(u)), so u
 * needs no high tail. The count decides where the nodes end, and the masses do not enter. */
static grid_shape distance_shape(double depth, double count)
{
    const double low = 0.03 * depth, softness = 1.4 + 0.008 * depth;
    return (grid_shape){.first = low - reach(softness, depth - 0.35),
                        .step = step_of(&distance_rule, depth),
                        .t0 = low,
                        .b = softness,
                        .count = count};
}

/* Sets the nodes in s, whose high tail may start at `high`. A polynomial through eight points gives
 * exp(-z) to 2 (range / 4)^8 / 8!, which limits the range of the merged ones. In the low tail,
 * (t - t0) / b is just above the linear function of ln s here. */
static void set_schwinger_shape(double depth, double high, line_shapes *shapes)
{
    const double step = M_PI * M_PI / (1.56 * depth + 9.7), low = -3, b = 0.94 * depth, c = 0.55;
    const double lowest = low - reach(b, depth - 1.55), log_range = 2.25 - depth / 8;
    shapes->merged = floor((low + 0.56 * b + 0.64 * (log_range - low) - lowest) / step) + 1;

    /* The low tail still shifts ln s where the high one starts: this is one of Newton's steps. */
    const double left = exp((low - high) / b), t1 = high + b * left / (1 + left);
    const double first = lowest + shapes->merged * step, beyond = reach(c, depth - 3.4);
    const double count = whole_count((t1 + beyond - first) / step + 1);
    /* The spare nodes go where only the light particles' lines need them. */
    shapes->s = (grid_shape){first, step, low, b, first + (count - 1) * step - beyond, c, count};
}

line_shapes gluino_line_shapes(const mass_span *span, double *depth)
{
    const double range = span->heaviest - span->lightest_superpartner;
    const double count = count_nodes(&distance_rule, range, AMPLE_LINE_DEPTH, depth);
    line_shapes shapes = {.u = distance_shape(*depth, count), .negligible = *depth + 5.5};
    const double farthest = range + 2 * log((*depth - 3.75) / 2);
    set_schwinger_shape(*depth, fmax(span->heaviest - span->lightest + 2.4, farthest - 0.5),
                        &shapes);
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
                       log(lightest_from(in, STATE_GO)),
                       SPAN_UNIT * ceil(log(heaviest) / SPAN_UNIT)};
}
