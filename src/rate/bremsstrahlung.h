/* The functions phi_ij of b -> s gamma gluon above the photon-energy cut. */
#ifndef RATE_BREMSSTRAHLUNG_H
#define RATE_BREMSSTRAHLUNG_H

#include <complex.h>

#include "rate/gauss_legendre.h"

/* Those with an index 1, and phi28, are multiples of phi22 and phi27. */
typedef struct {
    double phi22, phi27, phi77, phi78, phi88;
} bremsstrahlung;

/* For delta = 1 - 2 E0 / mb in (0, 1), z = mc^2 / mb^2 in [0.01, 1/4], and rbs = mb / ms. */
bremsstrahlung bremsstrahlung_functions(double delta, double z, double rbs);

/* A rule for integrals over 0 < x < 1, where x mb^2 is the mass squared of the photon and the
 * gluon together. The charm loop is kappa = 1/2 + G(t) / t at t = x / z. An integrand may have a
 * jump at x = 1 - delta. */
typedef struct {
    double x, weight;
    double complex kappa;
} loop_node;

typedef struct {
    int count;
    loop_node node[3 * GAUSS_POINTS];
} loop_rule;

/* The two steps of bremsstrahlung_functions, for a caller with more integrals to do. */
void make_loop_rule(double delta, double z, loop_rule *rule);
bremsstrahlung bremsstrahlung_with(const loop_rule *rule, double delta, double rbs);

#endif
