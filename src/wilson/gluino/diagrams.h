/* The diagrams as functions of their integrals and couplings (generated/diagrams.c). */
#ifndef WILSON_GLUINO_DIAGRAMS_H
#define WILSON_GLUINO_DIAGRAMS_H

#include "wilson/gluino/lanes.h"
#include "wilson/gluino/tables.h"

/* At one block of nodes: zero, and then the lines of gluino_lines. */
typedef lanes gluino_line_values[1 + GLUINO_LINES];

typedef struct {
    const double *value; /* the parameters, and then the integrals of gluino_one_loops */
    int blocks;
    const lanes *u, *weight; /* the nodes and weights of the integral of u du */
    gluino_line_values *line;
} gluino_integrals;

/* One diagram for one choice of mass eigenstates. `slot` says where each of its operands is. */
typedef struct {
    gluino_pair (*diagram)(const gluino_integrals *in, const uint16_t *slot);
    const uint16_t *slot;
    uint8_t part;
    int8_t sign;
} gluino_call;

extern const gluino_call FOR_LANES(gluino_calls)[GLUINO_CALLS];

#endif
