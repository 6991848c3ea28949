/* Each weight is a charm loop less the massless loop of the up quark, for which kappa(x) = 1/2. */
#include "rate/nnlo/up_quark.h"

#include "numerics/elementary.h"
#include "rate/nnlo/four_body.h"

up_quark_terms compute_up_quark_terms(const kinematics *decay, const first_order *k)
{
    const loop_moments *m = &k->moments;
    const double d = decay->delta;
    const double complex phi27 = -8.0 / 9 * m->c3 + 2.0 / 9 * d * (1 - d + d * d / 3);
    const double complex with_q7 = k->a + k->b + phi27;
    return (up_quark_terms){
        .even = {.dipoles = {creal(with_q7), -creal(phi27) / 3},
                 .linear = 16.0 / 27 * (2 * m->cc1 - creal(m->c1)),
                 .squared = 16.0 / 27 * (m->cc1 - creal(m->c1) + d * (1 - d * d / 3) / 8)},
        .even_four_body = {.dipoles = four_body_up_dipoles(decay), .linear = FOUR_BODY_UP_EVEN},
        .odd = {.dipoles = {cimag(with_q7), -cimag(phi27) / 3},
                .linear = 16.0 / 27 * cimag(m->c1) - FOUR_BODY_UP_ODD},
        .two_body_squared = abs_squared(2 * (k->a + k->b))};
}
