/* The pair C7, C8 at one order, and arithmetic on it and on whole sets of coefficients. */
#ifndef WILSON_DIPOLE_H
#define WILSON_DIPOLE_H

#include <stdbool.h>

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

/* Makes the coefficients of b -> s those of b -> d. False if they are the same. */
static inline bool add_down_terms(const susybsg_wilson *wilson, susybsg_coefficients *np)
{
    susybsg_complex *const target[] = {np->c7, np->c8, np->c7p, np->c8p};
    bool any = false;
    for (int i = 0; i < 4; i++) {
        complex_add(target[i], 1, wilson->b_to_d[i]);
        any |= wilson->b_to_d[i].re != 0 || wilson->b_to_d[i].im != 0;
    }
    return any;
}

/* The coefficients as plain numbers, over which loops become vector instructions. */
typedef double __attribute__((may_alias)) coefficient_part;
enum { COEFFICIENT_PARTS = sizeof(susybsg_coefficients) / sizeof(double) };

/* *sum += factor c */
static inline void coefficients_add(susybsg_coefficients *restrict sum, double factor,
                                    const susybsg_coefficients *restrict c)
{
    for (int i = 0; i < COEFFICIENT_PARTS; i++)
        ((coefficient_part *)sum)[i] += factor * ((const coefficient_part *)c)[i];
}

/* Zero times a NaN or an infinity is a NaN. */
static inline int coefficients_are_finite(const susybsg_coefficients *c)
{
    double sum = 0;
    for (int i = 0; i < COEFFICIENT_PARTS; i++)
        sum += 0 * ((const coefficient_part *)c)[i];
    return sum == 0;
}

#endif
