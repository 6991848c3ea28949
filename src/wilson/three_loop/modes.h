/* The running of C1..C8 with five flavours, to next-to-next-to-leading logarithm.
 *
 * A mode is a combination of coefficients that runs with a pure power of alpha_s. Every step is
 * expanded strictly, so order n of a result depends on the orders up to n alone. */
#ifndef WILSON_THREE_LOOP_MODES_H
#define WILSON_THREE_LOOP_MODES_H

#include "wilson/three_loop/orders.h"

/* The modes Q7 and Q8 are those of the dipoles alone, with the powers 16/23 and 14/23. */
typedef struct {
    double eta; /* alpha_s(from) / alpha_s(to) */
    double power[OPERATORS];
} mode_factors;

mode_factors mode_factors_of(double eta);

/* The modes of the plain coefficients, at the same scale. */
real_orders to_modes(const real_orders *plain);

/* The effective coefficients at the other scale, as series in the alpha_s there. */
real_orders run_modes(const mode_factors *f, const real_orders *modes);

/* From plain coefficients to plain ones. */
real_orders run_plain(const mode_factors *factors, const real_orders *plain);

#endif
