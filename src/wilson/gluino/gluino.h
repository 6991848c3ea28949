/* The two-loop terms with a gluino or a four-squark vertex. docs/two-loop.md has the derivation. */
#ifndef WILSON_GLUINO_GLUINO_H
#define WILSON_GLUINO_GLUINO_H

#include "model/running.h"
#include "model/spectrum.h"
#include "wilson/gluino/inputs.h"

/* How the squark parameters and the condition of minimal flavour violation are defined. */
typedef struct {
    int squarks, mfv; /* SUSYBSG_DRBAR or SUSYBSG_ONSHELL */
    double mususy, mumfv;
} gluino_scheme;

/* The inputs for matching at the scale at->mu, with the top mass at->mt. `bottom` has the couplings
 * with which the spectrum's bottom sector was solved. */
gluino_inputs make_gluino_inputs(const running_sm *at, const running_sm *bottom,
                                 const mssm_spectrum *spectrum, const gluino_scheme *scheme);

/* The wanted parts of C(1), to 1e-6, or to rounding where the diagrams exceed about 1e7. */
susybsg_status gluino_terms(const gluino_inputs *in, unsigned parts, gluino_pair part[PART_COUNT]);

#endif
