/* What the rate needs at the scale of the bottom quark. None of it depends on the weak scale. */
#ifndef RATE_LOW_ENERGY_H
#define RATE_LOW_ENERGY_H

#include <complex.h>

#include "rate/bremsstrahlung.h"
#include "susybsg.h"

/* All that it does depend on. */
typedef struct {
    double mz, asmz, mbmb, mcmc, rbs, mub, muc, E0;
} low_energy_inputs;

typedef struct {
    double m1s;          /* the 1S bottom mass */
    double mc;           /* mc(muc) */
    double alphas;       /* at mub */
    double log_m1s;      /* ln(m1s / mub) */
    double log_mz;       /* ln(mz / mub) */
    double upsilon;      /* 2/9 alpha_s(m1s)^2, the binding correction in the 1S mass */
    double mass_shift;   /* mb(mub) / m1s: the bracket of eq. (defr) */
    double complex a, b; /* a(z) and b(z) */
    bremsstrahlung phi;
} low_energy;

low_energy_inputs select_low_energy_inputs(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                                           const susybsg_scales *scales);

/* Says whether E0 and muc are within their domains. A hair outside, *low is still sound. */
susybsg_status compute_low_energy(const low_energy_inputs *in, low_energy *low);

#endif
