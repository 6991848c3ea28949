/* The weights: the products of couplings that multiply each diagram's sums of integrals. The
 * integrals are real, so phases enter only here. */
#ifndef WILSON_MSSM_GLUINO_WEIGHTS_H
#define WILSON_MSSM_GLUINO_WEIGHTS_H

#include "wilson/mssm/gluino/formula_inputs.h"
#include "wilson/mssm/gluino/generated/sizes.h"

/* Each diagram has a row for each weight, with a column for each call. */
typedef void gluino_weights(const gluino_inputs *in, double *weight);

/* From the real parts of *in, for each width of vector. */
gluino_weights gluino_real_weights_2, gluino_real_weights_4, gluino_real_weights_8;

/* From the whole of *in. GLUINO_WEIGHTS imaginary parts follow the real ones. */
gluino_weights gluino_complex_weights;

#endif
