/* The branching ratio of eq. (defBR), put together from the amplitude. */
#ifndef RATE_BRANCHING_RATIO_H
#define RATE_BRANCHING_RATIO_H

#include <complex.h>

#include "rate/amplitude.h"
#include "rate/low_energy.h"
#include "susybsg.h"

/* What depends on the B-physics inputs alone. */
typedef struct {
    double ckm;              /* |Vts Vtb / Vcb|^2 */
    double complex epsilon;  /* Vus* Vub / (Vts* Vtb) */
    double factor;           /* all that multiplies the bracket of eq. (defBR) */
    double power_correction; /* lambda_2 / mc^2 */
} normalisation;

normalisation compute_normalisation(const susybsg_brinputs *b);

typedef struct {
    double K2;        /* |K|^2, averaged over B and anti-B */
    double K2_primed; /* that of the opposite chirality */
    double B, N;
    double br;
} rate_terms;

/* What the normalisation leaves unchanged. */
typedef struct {
    double complex K, K_u; /* the amplitude is K + epsilon K_u, but for `phase` */
    double phase;          /* the imaginary part from the new physics */
    double K2_primed, B;
    double N; /* over the normalisation's power_correction */
} bare_rate;

bare_rate compute_bare_rate(const low_energy *low, const amplitude *k,
                            const susybsg_coefficients *np);
rate_terms normalise_rate(const normalisation *norm, const bare_rate *bare);

static inline rate_terms compute_rate(const normalisation *norm, const low_energy *low,
                                      const amplitude *k, const susybsg_coefficients *np)
{
    const bare_rate bare = compute_bare_rate(low, k, np);
    return normalise_rate(norm, &bare);
}

/* Refuses a rate that is negative or not finite. */
susybsg_status check_rate(double br);

/* Checks all that getBR takes. */
susybsg_status check_rate_inputs(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                                 const susybsg_scales *scales, const susybsg_coefficients *np);

#endif
