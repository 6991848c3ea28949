/* Small helpers for formulas. */
#ifndef NUMERICS_ELEMENTARY_H
#define NUMERICS_ELEMENTARY_H

#include <complex.h>

#include "susybsg.h"

static inline double square(double x)
{
    return x * x;
}

static inline double abs_squared(double complex z)
{
    return square(creal(z)) + square(cimag(z));
}

static inline double complex from_public(susybsg_complex z)
{
    return z.re + z.im * I;
}

static inline susybsg_complex to_public(double complex z)
{
    return (susybsg_complex){creal(z), cimag(z)};
}

#endif
