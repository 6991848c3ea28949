/* K(1): the matrix elements of order alpha_s for all pairs of operators (hep-ph/0203135). */
#ifndef RATE_NNLO_FIRST_ORDER_H
#define RATE_NNLO_FIRST_ORDER_H

#include <complex.h>

#include "rate/nnlo/decay.h"
#include "rate/nnlo/loop_moments.h"
#include "wilson/dipole.h"
#include "wilson/three_loop/orders.h"

/* The constants of the bottom-quark loops: X_b, and the real parts of a(1) and b(1). */
#define LOOP_XB (-0.16844083981858157)
#define LOOP_A1 4.0859
#define LOOP_B1 0.0316

typedef struct {
    double K[OPERATORS][OPERATORS]; /* the real parts */
    dipole absorptive[OPERATORS];   /* Im K_i7 and Im K_i8, with Qi in the loop */

    /* What K(2) and the other terms are built from. */
    double complex a, b;   /* a(z) and b(z) */
    double complex r2, r8; /* the two-body amplitudes at mub = mb */
    bremsstrahlung phi;
    loop_moments moments;
} first_order;

void compute_first_order(const kinematics *d, first_order *k);

#endif
