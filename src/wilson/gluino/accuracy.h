/* The nodes that a wanted accuracy needs. */
#ifndef WILSON_GLUINO_ACCURACY_H
#define WILSON_GLUINO_ACCURACY_H

#include "wilson/gluino/quadrature.h"

/* Nodes on which each diagram has a relative error of about exp(-depth). */
gluino_grids gluino_grids_for(const gluino_inputs *in, double depth);

#endif
