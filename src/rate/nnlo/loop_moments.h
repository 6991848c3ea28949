/* The phase-space integrals of b -> s gamma gluon over the charm and bottom loops. */
#ifndef RATE_NNLO_LOOP_MOMENTS_H
#define RATE_NNLO_LOOP_MOMENTS_H

#include "rate/bremsstrahlung.h"

/* A function of the photon cut, with its derivatives z d/dz and (1 - delta) d/ddelta. */
typedef struct {
    double value, by_z, by_delta;
} with_slopes;

/* Each c or b is a factor kappa of that quark's loop. The integrals over x have the weight
 * min(delta, 1 - x) times 1 - x, x (1 - x), x or x^2 (1 - x), for the digits 1 to 4. */
typedef struct {
    double complex c1, c2, c3, bc1, bc2;
    double b1, b2, b3, b4, bb1, bb2, bb4, cc1;
    with_slopes phi22, phi27;
    with_slopes phi27_uncut; /* at delta = 1 */
} loop_moments;

loop_moments integrate_loops(const loop_rule *rule, double delta);

#endif
