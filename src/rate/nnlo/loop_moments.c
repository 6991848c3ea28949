/* The integrals, all from one rule. The charm loop depends on x / z alone, so an integration by
 * parts turns z d/dz into d/dx of x times the weight. */
#include "rate/nnlo/loop_moments.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

/* kappa for a loop of mass mb. */
static double bottom_loop(double x)
{
    return 0.5 - 2 * square(asin(sqrt(x) / 2)) / x;
}

/* Adds f g(x) min(delta, 1 - x), where g has the derivative `slope`. */
static void add_with_slopes(with_slopes *sum, double delta, double x, double f, double g,
                            double slope)
{
    const bool cut = delta < 1 - x;
    const double m = cut ? delta : 1 - x;
    sum->value += f * m * g;
    sum->by_z += f * (m * (g + x * slope) - (cut ? 0 : x * g));
    sum->by_delta += cut ? (1 - delta) * f * g : 0;
}

loop_moments integrate_loops(const loop_rule *rule, double delta)
{
    loop_moments m = {0};
    for (const loop_node *n = rule->node; n < rule->node + rule->count; n++) {
        const double x = n->x, b = bottom_loop(x), weight = n->weight * fmin(delta, 1 - x);
        const double w1 = weight * (1 - x), w2 = w1 * x, w3 = weight * x, w4 = w2 * x;
        const double complex c = n->kappa;
        m.c1 += w1 * c;
        m.c2 += w2 * c;
        m.c3 += w3 * c;
        m.bc1 += w1 * b * c;
        m.bc2 += w2 * b * c;
        m.b1 += w1 * b;
        m.b2 += w2 * b;
        m.b3 += w3 * b;
        m.b4 += w4 * b;
        m.bb1 += w1 * b * b;
        m.bb2 += w2 * b * b;
        m.bb4 += w4 * b * b;
        m.cc1 += w1 * abs_squared(c);
        add_with_slopes(&m.phi22, delta, x, 16.0 / 27 * n->weight * abs_squared(c), 1 - x, -1);
        add_with_slopes(&m.phi27, delta, x, -8.0 / 9 * n->weight * creal(c), x, 1);
        add_with_slopes(&m.phi27_uncut, 1, x, -8.0 / 9 * n->weight * creal(c), x, 1);
    }
    return m;
}
