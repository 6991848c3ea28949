/* Brings given coefficients to the matching scale. */
#ifndef WILSON_GIVEN_GIVEN_SCALE_H
#define WILSON_GIVEN_GIVEN_SCALE_H

#include "model/further_models.h"
#include "wilson/three_loop/orders.h"

/* *wilson comes as the SM's, and gets the new physics. `order` is that of the rate. */
void adopt_coefficients(const susybsg_sminputs *sm, int order, const given_coefficients *given,
                        susybsg_wilson *wilson, complex_orders *extra);

#endif
