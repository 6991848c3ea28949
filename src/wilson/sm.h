/* The matching conditions of the Standard Model. */
#ifndef WILSON_SM_H
#define WILSON_SM_H

#include "model/running.h"
#include "susybsg.h"

/* The light quarks' share of C7(0) and C8(0). */
#define CHARM_C7 (-23.0 / 36)
#define CHARM_C8 (-1.0 / 3)

/* The top quark's share at the scale mu, for the MSbar mass mt(mu): the manual's eq. (funbob). */
susybsg_coefficients top_matching(double mt, double mw, double mu);

/* The top and the light quarks together. */
susybsg_coefficients sm_matching(const running_sm *at);

#endif
