/* getBR, the manual's second module: coefficients at mut in, the branching ratio out. */
#include "rate/branching_ratio.h"

#include <math.h>

#include "model/ckm.h"
#include "model/ranges.h"
#include "numerics/elementary.h"
#include "rate/calculations.h"

normalisation compute_normalisation(const susybsg_brinputs *b)
{
    const matrix3 v = ckm_of(b);
    const double complex up = conj(v.at[UP][STRANGE]) * v.at[UP][BOTTOM], top = ckm_top_factor(&v);
    const double ckm = abs_squared(top) / abs_squared(v.at[CHARM][BOTTOM]);
    return (normalisation){.ckm = ckm,
                           .epsilon = up * conj(top) / abs_squared(top),
                           .factor = b->bsl * ckm * 6 / (b->a0inv * M_PI * b->ccsl),
                           .power_correction = b->hlam / square(b->mcmc)};
}

/* What the dipole coefficients of one chirality add to K, and to the effective ones at mub. */
typedef struct {
    double complex K, c7, c8;
} dipole_share;

static inline dipole_share share_of(const amplitude *k, const susybsg_complex c7[2],
                                    const susybsg_complex c8[2])
{
    dipole_share share = {.c7 = k->run77 * from_public(c7[0]) + k->run78 * from_public(c8[0]),
                          .c8 = k->run88 * from_public(c8[0])};
    for (int i = 0; i < 2; i++)
        share.K += k->weights.order[i].c7 * from_public(c7[i]) +
                   k->weights.order[i].c8 * from_public(c8[i]);
    return share;
}

static double dipole_bremsstrahlung(const bremsstrahlung *phi, double complex c7, double complex c8)
{
    const double interference = creal(c7) * creal(c8) + cimag(c7) * cimag(c8);
    return phi->phi77 * abs_squared(c7) + phi->phi78 * interference + phi->phi88 * abs_squared(c8);
}

bare_rate compute_bare_rate(const low_energy *low, const amplitude *k,
                            const susybsg_coefficients *np)
{
    const dipole_share left = share_of(k, np->c7, np->c8), right = share_of(k, np->c7p, np->c8p);
    bare_rate bare = {.K = k->K_c + k->r * k->K_t + k->eps_ew + creal(left.K),
                      .K_u = k->K_u,
                      .phase = cimag(left.K),
                      .K2_primed = abs_squared(right.K)};
    for (int i = 0; i < 6; i++)
        bare.K += k->weights.ci[i] * np->ci[i];

    /* Q1 acts as -Q2 / 6, and Q8 interferes with both as -Q7 / 3. The opposite chirality
     * interferes with nothing, for ms = 0. */
    const double complex c7 = k->effective.c7 + left.c7, c8 = k->effective.c8 + left.c8;
    const double charm = k->c2 - k->c1 / 6;
    bare.B = low->alphas / M_PI *
             (low->phi.phi22 * charm * charm + low->phi.phi27 * charm * creal(c7 - c8 / 3) +
              dipole_bremsstrahlung(&low->phi, c7, c8) +
              dipole_bremsstrahlung(&low->phi, right.c7, right.c8));
    bare.N = -charm * creal(c7) / 9;
    return bare;
}

rate_terms normalise_rate(const normalisation *norm, const bare_rate *bare)
{
    /* K = even + odd for b and even - odd for anti-b, whose weak phases are reversed. */
    const double complex even = bare->K + creal(norm->epsilon) * bare->K_u;
    const double complex odd_over_i = cimag(norm->epsilon) * bare->K_u + bare->phase;
    rate_terms rate = {.K2 = abs_squared(even) + abs_squared(odd_over_i),
                       .K2_primed = bare->K2_primed,
                       .B = bare->B,
                       .N = bare->N * norm->power_correction};
    rate.br = norm->factor * (rate.K2 + rate.K2_primed + rate.B + rate.N);
    return rate;
}

susybsg_status check_rate(double br)
{
    if (!isfinite(br))
        return SUSYBSG_NOT_FINITE;
    if (br > 1)
        return SUSYBSG_RATE_TOO_LARGE;
    return br > 0 ? SUSYBSG_OK : SUSYBSG_NEGATIVE_RATE;
}

susybsg_status check_rate_inputs(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                                 const susybsg_scales *scales, const susybsg_coefficients *np)
{
    susybsg_status status = check_sminputs(sm);
    if (!status)
        status = check_brinputs(b);
    if (!status)
        status = check_scales(scales);
    if (!status && !coefficients_are_finite(np))
        status = SUSYBSG_BAD_COEFFICIENTS;
    return status;
}

susybsg_status get_br(const susybsg_sminputs *sm, const susybsg_brinputs *b,
                      const susybsg_scales *scales, const susybsg_coefficients *np, double *br)
{
    static const susybsg_coefficients none;
    if (!np)
        np = &none;
    *br = 0;
    const low_energy_inputs inputs = select_low_energy_inputs(sm, b, scales);
    low_energy low;
    susybsg_status status = check_rate_inputs(sm, b, scales, np);
    if (!status)
        status = compute_low_energy(&inputs, &low);
    if (status)
        return status;
    const normalisation norm = compute_normalisation(b);
    const weak_terms weak = compute_weak_terms(sm, scales);
    const descent way = compute_descent(&weak, &low);
    const amplitude k = compute_amplitude(sm, &weak, &way, &low);
    const double result = compute_rate(&norm, &low, &k, np).br;
    status = check_rate(result);
    if (!status)
        *br = result;
    return status;
}
