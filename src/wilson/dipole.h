/* The pair C7, C8 at one order, and arithmetic on it and on whole sets of coefficients. */
#ifndef WILSON_DIPOLE_H
#define WILSON_DIPOLE_H

#include "susybsg.h"

typedef struct {
    double c7, c8;
} dipole;

/* A term in two parts: `yukawa` is proportional to the bottom Yukawa coupling, taken as
 * mb / cos(beta) with the SM's mb, and `rest` is not. */
typedef struct {
    dipole rest, yukawa;
} split_dipole;

static inline dipole dipole_scale(double factor, dipole d)
{
    return (dipole){factor * d.c7, factor * d.c8};
}

static inline dipole dipole_sum(dipole a, dipole b)
{
    return (dipole){a.c7 + b.c7, a.c8 + b.c8};
}

static inline double dipole_dot(dipole a, dipole b)
{
    return a.c7 * b.c7 + a.c8 * b.c8;
}

/* *sum += factor d */
static inline void dipole_add(dipole *sum, double factor, dipole d)
{
    *sum = dipole_sum(*sum, dipole_scale(factor, d));
}

/* Adds factor d to the real parts of C7 and C8 at the given order. */
static inline void add_to_order(susybsg_coefficients *c, int order, double factor, dipole d)
{
    c->c7[order].re += factor * d.c7;
    c->c8[order].re += factor * d.c8;
}

static inline void complex_add(susybsg_complex *sum, double factor, susybsg_complex z)
{
    sum->re += factor * z.re;
    sum->im += factor * z.im;
}

/* *sum += factor c */
static inline void coefficients_add(susybsg_coefficients *sum, double factor,
                                    const susybsg_coefficients *c)
{
    for (int i = 0; i < 6; i++)
        sum->ci[i] += factor * c->ci[i];
    for (int order = 0; order < 2; order++) {
        complex_add(&sum->c7[order], factor, c->c7[order]);
        complex_add(&sum->c8[order], factor, c->c8[order]);
        complex_add(&sum->c7p[order], factor, c->c7p[order]);
        complex_add(&sum->c8p[order], factor, c->c8p[order]);
    }
    sum->c3_nnlo += factor * c->c3_nnlo;
    sum->c4_nnlo += factor * c->c4_nnlo;
    complex_add(&sum->c7_nnlo, factor, c->c7_nnlo);
    complex_add(&sum->c8_nnlo, factor, c->c8_nnlo);
}

/* Zero times a NaN or an infinity is a NaN. */
static inline int coefficients_are_finite(const susybsg_coefficients *c)
{
    susybsg_coefficients zero = {0};
    coefficients_add(&zero, 0, c);
    double sum = zero.c3_nnlo + zero.c4_nnlo + zero.c7_nnlo.re + zero.c7_nnlo.im + zero.c8_nnlo.re +
                 zero.c8_nnlo.im;
    for (int i = 0; i < 6; i++)
        sum += zero.ci[i];
    for (int order = 0; order < 2; order++)
        sum += zero.c7[order].re + zero.c7[order].im + zero.c8[order].re + zero.c8[order].im +
               zero.c7p[order].re + zero.c7p[order].im + zero.c8p[order].re + zero.c8p[order].im;
    return sum == 0;
}

#endif
