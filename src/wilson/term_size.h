/* The size of separate new-physics terms, for an uncertainty that survives their cancellation. */
#ifndef WILSON_TERM_SIZE_H
#define WILSON_TERM_SIZE_H

#include <math.h>

#include "numerics/elementary.h"
#include "wilson/complex_dipole.h"

/* C8 moves the amplitude about a quarter as much as C7 does. */
#define C8_WEIGHT 0.25

/* C7 + C8/4 */
static inline double complex dipole_amplitude(double complex c7, double complex c8)
{
    return c7 + C8_WEIGHT * c8;
}

static inline double complex public_amplitude(susybsg_complex c7, susybsg_complex c8)
{
    return dipole_amplitude(from_public(c7), from_public(c8));
}

static inline void add_in_quadrature(double *error, double more2)
{
    *error = sqrt(square(*error) + more2);
}

static inline double dipole_size2(dipole d)
{
    return square(d.c7 + C8_WEIGHT * d.c8);
}

static inline double complex_dipole_size2(complex_dipole d)
{
    return abs_squared(dipole_amplitude(d.c7, d.c8));
}

/* The size squared of C(0) + alpha_s / (4 pi) C(1), without the opposite chirality. */
static inline double coefficients_size2(const susybsg_coefficients *c, double alphas)
{
    double complex order[2];
    for (int i = 0; i < 2; i++)
        order[i] = public_amplitude(c->c7[i], c->c8[i]);
    return abs_squared(order[0] + alphas / (4 * M_PI) * order[1]);
}

#endif
