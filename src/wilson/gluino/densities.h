/* Schwinger's densities: a product of propagators 1 / (t + m^2) is the integral of
 * rho(s) exp(-s t) ds. */
#ifndef WILSON_GLUINO_DENSITIES_H
#define WILSON_GLUINO_DENSITIES_H

#include "wilson/gluino/grid.h"
#include "wilson/gluino/tables.h"

/* Sets rho[i * s->blocks + block] for each gluino_densities[i] that the parts need. */
void FOR_LANES(gluino_schwinger_densities)(const gluino_inputs *in, unsigned parts, const grid *s,
                                           lanes *rho);

#endif
