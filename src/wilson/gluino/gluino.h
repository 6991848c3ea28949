/* The two-loop terms with a gluino or a four-squark vertex. docs/two-loop.md has the derivation. */
#ifndef WILSON_GLUINO_GLUINO_H
#define WILSON_GLUINO_GLUINO_H

#include "wilson/gluino/formula_inputs.h"

/* The wanted parts of C(1), to 1e-6, or to rounding where the diagrams exceed about 1e7. */
susybsg_status gluino_terms(const gluino_inputs *in, unsigned parts, gluino_pair part[PART_COUNT]);

#endif
