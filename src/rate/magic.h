/* The "magic numbers" of the evolution from the weak scale to mub, with five flavours. */
#ifndef RATE_MAGIC_H
#define RATE_MAGIC_H

#include "wilson/dipole.h"

enum { MAGIC_COUNT = 8 };

/* eta = alpha_s(mu) / alpha_s(mub), and the powers of it that the evolution has. */
typedef struct {
    double eta;
    double power[MAGIC_COUNT]; /* eta^a_k */
    double root;               /* eta^(1/23) */
    double p6, p12, p14, p16;  /* eta^(6/23), ... */
} eta_powers;

eta_powers powers_of_eta(double eta);

/* The sum over k of numbers[k] eta^a_k. */
static inline double magic_sum(const double numbers[MAGIC_COUNT], const eta_powers *e)
{
    double sum = 0;
    for (int k = 0; k < MAGIC_COUNT; k++)
        sum += numbers[k] * e->power[k];
    return sum;
}

/* The weights of C7 and C8 in the effective C7 at mub, at leading order. */
static inline dipole dipole_running(const eta_powers *e)
{
    return (dipole){e->p16, 8.0 / 3 * (e->p14 - e->p16)};
}

extern const double magic_a[MAGIC_COUNT], magic_d[MAGIC_COUNT];
extern const double magic_d_tilde[MAGIC_COUNT], magic_d_eta[MAGIC_COUNT];
extern const double magic_d_a[MAGIC_COUNT], magic_d_b[MAGIC_COUNT];

/* Row i: the mixing of C(i + 1) into the effective C7 at fixed plain C7 and C8. Rows 0, 1 and 3
 * are the manual's f_k, h_k and e_k. */
extern const double magic_into_c7[6][MAGIC_COUNT];

/* The mixing of C2 into the effective C8. */
extern const double magic_c2_into_c8[MAGIC_COUNT];

#endif
