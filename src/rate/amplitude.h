/* The amplitude K of eq. (c7nlo), and the effective coefficients at mub. Both are linear in the
 * new-physics coefficients, so they are kept as an SM value and a set of weights. */
#ifndef RATE_AMPLITUDE_H
#define RATE_AMPLITUDE_H

#include <complex.h>

#include "rate/electroweak.h"
#include "rate/low_energy.h"
#include "rate/magic.h"
#include "susybsg.h"
#include "wilson/dipole.h"

/* The derivatives of a quantity with respect to the coefficients at mut. */
typedef struct {
    dipole order[2];
    double ci[6];
} coefficient_weights;

typedef struct {
    /* In the SM, K = K_c + epsilon K_u + r K_t + eps_ew, where epsilon = Vus* Vub / (Vts* Vtb). */
    double complex K_c, K_u;
    double K_t, r, eps_ew;
    coefficient_weights weights; /* of K, with r and eps_ew included */

    /* At leading order at mub: the SM's coefficients, and the dipoles' running from mut. */
    double c1, c2;
    dipole effective;
    double run77, run78, run88;
} amplitude;

/* What the amplitude needs from the weak scale. It does not depend on mb or mc. */
typedef struct {
    double alphas_t, alphas_w, log_muw; /* at mut and muw; ln(muw / mW) */
    dipole top[2];                      /* the top quark's C7 and C8 */
    double top_c4;
    electroweak_terms electroweak;
} weak_terms;

weak_terms compute_weak_terms(const susybsg_sminputs *sm, const susybsg_scales *scales);

/* The way down to mub, from mut and from muw. It depends on the strong couplings alone. */
typedef struct {
    eta_powers top, light;
    double mass_ratio;
} descent;

descent compute_descent(const weak_terms *weak, const low_energy *low);

amplitude compute_amplitude(const susybsg_sminputs *sm, const weak_terms *weak, const descent *way,
                            const low_energy *low);

#endif
