/* Schwinger's densities: a product of n propagators 1 / (t + m^2) is the integral of
 * s^(n - 1) phi(s) exp(-s t) ds. */
#ifndef WILSON_GLUINO_DENSITIES_H
#define WILSON_GLUINO_DENSITIES_H

#include "wilson/gluino/lanes.h"

/* A mass squared, and exp(-s m^2) at the nodes. */
typedef struct {
    double m2;
    const lanes *decay;
} line_mass;

/* The first blocks of the nodes s. */
typedef struct {
    int blocks;
    const lanes *s, *inverse_s;
} schwinger_nodes;

/* Up to six densities at one block of nodes. */
enum { MOST_DENSITIES = 6 };
typedef lanes densities[MOST_DENSITIES];

/* phi for the powers (4, 1), (3, 2), (2, 3) and (1, 4) of two masses. */
void FOR_LANES(gluino_pair_of_five)(const schwinger_nodes *at, const line_mass mass[2],
                                    densities *phi);

/* For (4, 2), (3, 3), (2, 4) and (1, 5). */
void FOR_LANES(gluino_pair_of_six)(const schwinger_nodes *at, const line_mass mass[2],
                                   densities *phi);

/* For (4, 1, 1), (3, 2, 1), (3, 1, 2), (2, 3, 1), (2, 2, 2) and (2, 1, 3). */
void FOR_LANES(gluino_triple_of_six)(const schwinger_nodes *at, const line_mass mass[3],
                                     densities *phi);

#endif
