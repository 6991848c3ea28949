/* The weights: the products of couplings that multiply each diagram's sums of integrals. The
 * integrals are real, so phases enter only here. */
#ifndef WILSON_GLUINO_WEIGHTS_H
#define WILSON_GLUINO_WEIGHTS_H

#include "wilson/gluino/formula_inputs.h"
#include "wilson/gluino/generated/sizes.h"

/* Sets the GLUINO_WEIGHTS weights from the real parts of *in. */
void gluino_real_weights(const gluino_inputs *in, double *weight);

/* Likewise from the whole of *in. As many imaginary parts follow the real ones. */
void gluino_complex_weights(const gluino_inputs *in, double *weight);

#endif
