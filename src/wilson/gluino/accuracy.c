/* The steps follow from where the integrands are analytic: within pi of the real axis in ln t and
 * ln u, and within pi / 2 in ln s. The tails fall as the first power of their variable. The
 * constants beside `depth` allow for polynomial prefactors; they come from comparing with finer
 * nodes, and the tests measure what they achieve. */
#include "wilson/gluino/accuracy.h"

#include <math.h>

/* The least mass squared from the state `first` on. */
static double lightest_from(const gluino_inputs *in, int first)
{
    double m2 = INFINITY;
    for (int state = first; state < STATE_G; state++)
        m2 = in->m2[state] < m2 ? in->m2[state] : m2;
    return m2;
}

gluino_grids gluino_grids_for(const gluino_inputs *in, double depth)
{
    double heaviest = 0;
    for (int state = 0; state < STATE_G; state++)
        heaviest = in->m2[state] > heaviest ? in->m2[state] : heaviest;
    const double top = log(heaviest), bottom = log(lightest_from(in, STATE_T));
    /* Every graph has a superpartner on an unsubtracted line, which falls as exp(-2 m sqrt(u)). */
    const double farthest = log((depth - 4) * (depth - 4) / (4 * lightest_from(in, STATE_GO)));
    const double pi2 = M_PI * M_PI;
    return (gluino_grids){
        .t = {2 * pi2 / (depth + 14),
              {bottom - 1.5, 1.125, depth - 3},
              {top + 1.5, 1.125, depth + 4}},
        .s = {pi2 / (depth + 14),
              {-top - 6, 0.55 * depth, depth - 3},
              {fmax(2.5 - bottom, farthest), 0.5, depth - 6}},
        .u = {2 * pi2 / (depth + 5), {-top - 1, 1.625, depth - 1}, {farthest, 0, 0}}};
}
