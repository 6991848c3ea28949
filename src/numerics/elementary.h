/* Small helpers for formulas. */
#ifndef NUMERICS_ELEMENTARY_H
#define NUMERICS_ELEMENTARY_H

#include <complex.h>
#include <math.h>

#include "susybsg.h"

static inline double square(double x)
{
    return x * x;
}

static inline double abs_squared(double complex z)
{
    return square(creal(z)) + square(cimag(z));
}

/* x exp(i phase) */
static inline double complex with_phase(double x, double phase)
{
    return phase == 0 ? x : x * cos(phase) + x * sin(phase) * I;
}

/* 1 / z for a z of moderate size. C's own division guards against overflow, and is slow. */
static inline double complex reciprocal(double complex z)
{
    return conj(z) / abs_squared(z);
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
