/* One-loop vacuum integrals, by quadrature over the Euclidean momentum squared t. */
#ifndef WILSON_GLUINO_ONE_LOOP_H
#define WILSON_GLUINO_ONE_LOOP_H

#include "wilson/gluino/grid.h"
#include "wilson/gluino/tables.h"

/* The scratch space, in vectors for each block of nodes. */
enum { ONE_LOOP_ROWS = STATE_G * GLUINO_MOST_PROPAGATORS + 2 * (GLUINO_MOST_RANK + 1) };

/* Sets value[i] for each gluino_one_loops[i] that the parts need. */
void FOR_LANES(gluino_one_loop_integrals)(const gluino_inputs *in, unsigned parts, const grid *t,
                                          lanes *scratch, double *value);

#endif
