/* The functions phi_ij of b -> s gamma gluon above the photon-energy cut. */
#ifndef RATE_BREMSSTRAHLUNG_H
#define RATE_BREMSSTRAHLUNG_H

/* Those with an index 1, and phi28, are multiples of phi22 and phi27. */
typedef struct {
    double phi22, phi27, phi77, phi78, phi88;
} bremsstrahlung;

/* For delta = 1 - 2 E0 / mb in (0, 1), z = mc^2 / mb^2 in [0.01, 1/4], and rbs = mb / ms. */
bremsstrahlung bremsstrahlung_functions(double delta, double z, double rbs);

#endif
