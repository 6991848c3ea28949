/* The renormalisation group of the new-physics coefficients in QCD. */
#ifndef WILSON_EVOLUTION_H
#define WILSON_EVOLUTION_H

#include "susybsg.h"

/* Acts on (C7, C8); C7 does not mix into C8. */
typedef struct {
    double m77, m78, m88;
} dipole_matrix;

typedef struct {
    int flavours;
    double eta;            /* alpha_s(from) / alpha_s(to) */
    dipole_matrix leading; /* takes C(0) to C(0) */
    dipole_matrix next;    /* takes C(0) to C(1) */
} evolution;

evolution evolution_between(double alphas_from, double alphas_to, int flavours);

/* At leading logarithm: order 0 alone, in and out. */
susybsg_coefficients evolve_leading(const evolution *e, const susybsg_coefficients *c);

/* At next-to-leading logarithm. C(1) comes with alpha_s(from) and leaves with alpha_s(to). */
susybsg_coefficients evolve(const evolution *e, const susybsg_coefficients *c);

/* The effective C7 and C8 exceed the plain ones by these multiples of C1..C6. */
extern const double effective_c7_shift[6], effective_c8_shift[6];

#endif
