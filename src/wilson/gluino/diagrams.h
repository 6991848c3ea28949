/* The diagrams as functions of their integrals and weights (generated/diagrams.c). */
#ifndef WILSON_GLUINO_DIAGRAMS_H
#define WILSON_GLUINO_DIAGRAMS_H

#include "wilson/gluino/lanes.h"
#include "wilson/gluino/tables.h"

/* At one block of nodes: zero, and then the lines of gluino_lines. */
typedef lanes gluino_line_values[1 + GLUINO_LINES];

typedef struct {
    const double *value; /* zero, and then the integrals of gluino_one_loops */
    int blocks;
    const lanes *u, *weight; /* the nodes and weights of the integral of u du */
    gluino_line_values *line;
} gluino_integrals;

/* The real or the imaginary part of a gluino_pair. */
typedef struct {
    double c[2];
} real_pair;

/* One diagram for one choice of mass eigenstates. `slot` says where each of its integrals is. It is
 * linear in its weights w, which start at `first_weight` among those of weights.h. */
typedef struct {
    real_pair (*diagram)(const gluino_integrals *in, const uint16_t *slot, const double *w);
    const uint16_t *slot;
    uint16_t first_weight;
    uint8_t part;
    int8_t sign;
} gluino_call;

extern const gluino_call FOR_LANES(gluino_calls)[GLUINO_CALLS];

#endif
