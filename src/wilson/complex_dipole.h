/* The pair C7, C8 where the couplings have phases. */
#ifndef WILSON_COMPLEX_DIPOLE_H
#define WILSON_COMPLEX_DIPOLE_H

#include "numerics/elementary.h"
#include "wilson/dipole.h"

typedef struct {
    double complex c7, c8;
} complex_dipole;

/* *sum += coupling loop */
static inline void complex_dipole_add(complex_dipole *sum, double complex coupling, dipole loop)
{
    sum->c7 += coupling * loop.c7;
    sum->c8 += coupling * loop.c8;
}

/* Adds factor d to C7 and C8 at the given order. */
static inline void add_complex(susybsg_coefficients *c, int order, double complex factor,
                               complex_dipole d)
{
    complex_add(&c->c7[order], 1, to_public(factor * d.c7));
    complex_add(&c->c8[order], 1, to_public(factor * d.c8));
}

/* Likewise for a real loop function. */
static inline void add_phased(susybsg_coefficients *c, int order, double complex coupling,
                              dipole loop)
{
    complex_add(&c->c7[order], loop.c7, to_public(coupling));
    complex_add(&c->c8[order], loop.c8, to_public(coupling));
}

#endif
