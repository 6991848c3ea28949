/* Schwinger's densities: a product of n propagators 1 / (t + m^2) is the integral of
 * s^(n - 1) phi(s) exp(-s t) ds. */
#ifndef WILSON_MSSM_GLUINO_DENSITIES_H
#define WILSON_MSSM_GLUINO_DENSITIES_H

#include "wilson/mssm/gluino/matrices.h"

/* A mass squared, and exp(-s m^2) at the nodes. */
typedef struct {
    double m2;
    const lanes *decay;
} line_mass;

/* The first blocks of the nodes s. */
typedef struct {
    int blocks;
    const node_block *s;
} schwinger_nodes;

/* At one block of nodes. */
enum { MOST_DENSITIES = 8 };
typedef lanes densities[MOST_DENSITIES];

/* Each sets the densities at the nodes, and their integrals over s. */
typedef void density_function(const schwinger_nodes *at, const line_mass *mass, densities *phi,
                              double integral[MOST_DENSITIES]);

/* For the powers (4, 1), (3, 2), (2, 3), (1, 4), (4, 2), (3, 3), (2, 4) and (1, 5) of two masses.
 */
density_function FOR_LANES(gluino_pair_densities);

/* For (4, 1, 1), (3, 2, 1), (3, 1, 2), (2, 3, 1), (2, 2, 2) and (2, 1, 3). */
density_function FOR_LANES(gluino_triple_densities);
enum { TRIPLE_DENSITIES = 6 };

#endif
