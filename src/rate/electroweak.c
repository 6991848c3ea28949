/* Electroweak corrections: the matching of hep-ph/0109058, and the running with one
 * photon of hep-ph/9805303. */
#include "rate/electroweak.h"

#include <math.h>

#include "numerics/elementary.h"
#include "wilson/generated/loop_functions.h"

/* The effective C7 and C8 at two loops, in the paper's own fit in the top and Higgs masses. L is
 * ln(muw^2 / mW^2). */
static dipole dipole_matching(double sw2, double mt, double mh, double L, dipole one_loop)
{
    const double top = 1 - square(mt / 170), lt = log(mt / 170), lh = log(mh / 100);
    const double c7 = 1.11 - 1.15 * top - lh * (0.444 + 0.21 * lh + 0.513 * lt);
    const double c8 = -0.143 + 0.156 * top - lh * (0.129 + 0.0244 * lh + 0.037 * lt);
    return (dipole){c7 / sw2 + (8.0 / 9 * one_loop.c7 - 104.0 / 243) * L,
                    c8 / sw2 + (4.0 / 9 * one_loop.c8 - 4.0 / 3 * one_loop.c7 - 58.0 / 81) * L};
}

/* The Z and photon penguins and the W box give the operators Q3, Q5 and their charge-weighted
 * partners Q3Q, Q5Q, which mix into Q7. The magic numbers of that mixing come from the anomalous
 * dimensions of hep-ph/9907427, which add the powers 3/23 and -24/23. */
static double penguin_mixing(const electroweak_terms *c, const eta_powers *w)
{
    /* For -2/9 C3 + C5/18, for C3Q, and for -C3Q/3 + C5Q/12. */
    static const double left[MAGIC_COUNT] = {9.4772,  -7.1309, 0,      0,
                                             -2.4371, 0.1187,  0.0067, -0.0347};
    static const double vector_charged[MAGIC_COUNT] = {-0.7602, 1.2544, -0.8571, 0.1429,
                                                       0.3292,  0.0389, 0.0248,  -0.0104};
    static const double left_charged[MAGIC_COUNT] = {-0.8920, 1.2716, -0.8571, 0.1429,
                                                     0.2758,  0.0423, 0.0155,  0.0011};
    const double further = -0.2797 * w->root * square(w->root) + 0.1172 / square(w->p12);
    return c->left * magic_sum(left, w) +
           c->vector_charged * (magic_sum(vector_charged, w) + further) +
           c->left_charged * magic_sum(left_charged, w);
}

electroweak_terms electroweak_matching(const susybsg_sminputs *sm, double mt, double muw,
                                       dipole one_loop)
{
    const double sw2 = 1 - square(sm->mw / sm->mz), L = 2 * log(muw / sm->mw);
    const loop_argument x = one_loop_argument(square(mt / sm->mw));
    const double B = inami_lim_B(&x), C = inami_lim_C(&x), D = inami_lim_D(&x);
    return (electroweak_terms){.dipoles = dipole_matching(sw2, mt, sm->hsm, L, one_loop),
                               .c2 = -7.0 / 3 - 8.0 / 3 * log(muw / sm->mz),
                               .left = (2 * B + C) / sw2,
                               .vector_charged = 4 * C + D + 4.0 / 9 * (L - 1),
                               .left_charged = (10 * B - 4 * C) / sw2};
}

double electroweak_at_mub(const electroweak_terms *c, const eta_powers *w)
{
    return dipole_dot(dipole_running(w), c->dipoles) + c->c2 * magic_sum(magic_into_c7[1], w) +
           penguin_mixing(c, w);
}

/* In these two, each power of 1 / eta comes with one of eta^a_k. */
double qed_running_of_c2(const eta_powers *e)
{
    const double over_eta = -190.0 / 8073 / e->p12 - 359.0 / 3105 * e->p6 +
                            350531.0 / 1009125 * e->p14 + 2.0 / 4347 * e->p16;
    return over_eta / e->eta + 4276.0 / 121095 / e->p12 - 5956.0 / 15525 * e->p6 +
           38380.0 / 169533 * e->p14 - 748.0 / 8625 * e->p16;
}

dipole qed_running_weights(const eta_powers *e)
{
    return (dipole){(32.0 / 75 * e->p14 - 40.0 / 69 * e->p16) / e->eta + 88.0 / 575 * e->p16,
                    (-32.0 / 575 * e->p14 + 32.0 / 1449 * e->p16) / e->eta + 640.0 / 1449 * e->p14 -
                        704.0 / 1725 * e->p16};
}
