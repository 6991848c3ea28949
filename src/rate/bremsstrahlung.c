/* The functions phi_ij of hep-ph/0104034, eqs. (E.2) to (E.8).
 *
 * phi22 and phi27 are integrals over t of the charm loop G(t). It is -2 w^2 below threshold, for
 * t = 4 sin^2 w, and 2 (w - i pi/2)^2 above, for t = 4 cosh^2 w. The integrands are analytic in w,
 * so one Gauss-Legendre rule for each stretch is exact to rounding. */
#include "rate/bremsstrahlung.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/dilog.h"
#include "numerics/elementary.h"

#define THRESHOLD 4.0

typedef struct {
    double t, dt_dw;
    double complex G;
} charm_loop;

static charm_loop charm_loop_at(double w, bool above)
{
    if (!above)
        return (charm_loop){4 * square(sin(w)), 8 * sin(w) * cos(w), -2 * w * w};
    const double e = exp(2 * w);
    return (charm_loop){2 + e + 1 / e, 2 * (e - 1 / e),
                        2 * w * w - M_PI * M_PI / 2 - 2 * M_PI * w * I};
}

static double angle(double t, bool above)
{
    return above ? acosh(sqrt(t) / 2) : asin(sqrt(t) / 2);
}

/* Adds the nodes for low < t < high, a stretch without the threshold or the cut inside. */
static void add_stretch(loop_rule *rule, double z, double low, double high)
{
    if (low >= high)
        return;
    const bool above = low >= THRESHOLD;
    const double start = angle(low, above), end = angle(high, above);
    for (int i = 0; i < GAUSS_POINTS; i++) {
        const gauss_node node = gauss_node_at(i, start, end);
        const charm_loop loop = charm_loop_at(node.x, above);
        rule->node[rule->count++] =
            (loop_node){z * loop.t, z * node.weight * loop.dt_dw, 0.5 + loop.G / loop.t};
    }
}

void make_loop_rule(double delta, double z, loop_rule *rule)
{
    const double cut = (1 - delta) / z, first = fmin(cut, THRESHOLD), second = fmax(cut, THRESHOLD);
    rule->count = 0;
    add_stretch(rule, z, 0, first);
    add_stretch(rule, z, first, second);
    add_stretch(rule, z, second, 1 / z);
}

bremsstrahlung bremsstrahlung_with(const loop_rule *rule, double delta, double rbs)
{
    const double d = delta, d2 = d * d, d3 = d2 * d, L = log(d), L1 = log1p(-d);
    const double Li2 = dilog_one_minus(d) - M_PI * M_PI / 6;
    bremsstrahlung phi = {.phi77 = -2.0 / 3 * L * L - 7.0 / 3 * L - 31.0 / 9 + 10.0 / 3 * d +
                                   d2 / 3 - 2.0 / 9 * d3 + d * (d - 4) * L / 3,
                          .phi78 = 8.0 / 9 * (Li2 - d * L + 9.0 / 4 * d - d2 / 4 + d3 / 12),
                          .phi88 = (-2 * log(rbs) * (d2 + 2 * d + 4 * L1) + 4 * Li2 -
                                    d * (2 + d) * L + 8 * L1 - 2.0 / 3 * d3 + 3 * d2 + 7 * d) /
                                   27};
    for (const loop_node *n = rule->node; n < rule->node + rule->count; n++) {
        const double weight = n->weight * fmin(delta, 1 - n->x);
        phi.phi22 += 16.0 / 27 * weight * (1 - n->x) * abs_squared(n->kappa);
        phi.phi27 -= 8.0 / 9 * weight * n->x * creal(n->kappa);
    }
    return phi;
}

bremsstrahlung bremsstrahlung_functions(double delta, double z, double rbs)
{
    loop_rule rule;
    make_loop_rule(delta, z, &rule);
    return bremsstrahlung_with(&rule, delta, rbs);
}
