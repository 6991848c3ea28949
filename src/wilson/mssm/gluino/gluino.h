/* The two-loop terms with a gluino or a four-squark vertex. docs/two-loop.md has the derivation. */
#ifndef WILSON_MSSM_GLUINO_GLUINO_H
#define WILSON_MSSM_GLUINO_GLUINO_H

#include "wilson/mssm/gluino/known.h"

/* The parts of C(1). Their sum is good to 1e-5, or to rounding where the diagrams exceed about 1e7.
 * `known` may be NULL. */
susybsg_status gluino_terms(const gluino_inputs *in, known_integrals *known,
                            gluino_pair part[PART_COUNT]);

#endif
