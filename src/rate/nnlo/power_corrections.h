/* What the NNLO rate takes from the heavy-quark expansion: N(E0), and the semileptonic factor C. */
#ifndef RATE_NNLO_POWER_CORRECTIONS_H
#define RATE_NNLO_POWER_CORRECTIONS_H

#include "rate/nnlo/decay.h"
#include "susybsg.h"

/* The terms of order alpha_s / mb^2 in the Q7-Q7 rate, as factors of lambda_1 and lambda_2. */
typedef struct {
    double lambda1, lambda2;
} n77_weights;

/* K77 is K77(1). */
n77_weights compute_n77_weights(const kinematics *d, double K77);

/* N(E0) = n27 Re C7(0) (C2(0) - C1(0) / 6) + n77 (|C7(0)|^2 + |C7'(0)|^2). The couplings are
 * alpha_s / (4 pi) at mub and at mb. */
double n27(const susybsg_fit *fit);
double n77(const susybsg_fit *fit, n77_weights w, double at_mub, double at_mb);

/* C = |Vub / Vcb|^2 Gamma(B -> Xc e nu) / Gamma(B -> Xu e nu), given alpha_s at its scale. */
#define SEMILEPTONIC_SCALE 4.6 /* GeV */
double semileptonic_factor(const susybsg_fit *fit, double alphas);

#endif
