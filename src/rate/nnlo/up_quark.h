/* The terms of order alpha_s in kappa = Vuq* Vub / (Vtq* Vtb), for q = s or d (hep-ph/0104034, as
 * quoted in HEPfit). */
#ifndef RATE_NNLO_UP_QUARK_H
#define RATE_NNLO_UP_QUARK_H

#include "rate/nnlo/first_order.h"

/* With F = C2 - C1 / 6, these stand for
 *     F kappa (dipoles.c7 C7 + dipoles.c8 C8)* + F^2 (linear kappa + squared |kappa|^2).
 * P gains alpha_s / pi times its real part for the even weights, and the numerator of the CP
 * asymmetry loses alpha_s / pi times its imaginary part for the odd ones. */
typedef struct {
    dipole dipoles;
    double linear, squared;
} up_quark_weights;

typedef struct {
    up_quark_weights even; /* also with the coefficients of order 1 */
    up_quark_weights even_four_body, odd;
    /* The two-body amplitude in kappa starts at order alpha_s, so its square is all that the
     * two-body decay adds to |kappa|^2 at the next order: P gains (alpha_s / (4 pi))^2 F^2
     * |kappa|^2 times this. */
    double two_body_squared;
} up_quark_terms;

up_quark_terms compute_up_quark_terms(const kinematics *d, const first_order *k);

#endif
