/* The terms of the diagrams that are integrals over three lines (generated/diagrams.c). */
#ifndef WILSON_GLUINO_DIAGRAMS_H
#define WILSON_GLUINO_DIAGRAMS_H

#include "wilson/gluino/lines.h"

typedef struct {
    int blocks;
    const lanes *u, *inverse_u, *measure; /* the nodes, and the weights of the integral of u du */
    line_values *line;
} position_space;

/* As real_sums, but with the lanes still apart. */
typedef struct {
    lanes part[PART_COUNT][2], size;
} sums_at_nodes;

/* One diagram for one choice of mass eigenstates, at one block of nodes. */
static inline void add_at_nodes(sums_at_nodes *sums, int part, lanes first, lanes second)
{
    sums->part[part][0] += first;
    sums->part[part][1] += second;
    sums->size += lanes_abs(first) + lanes_abs(second);
}

/* The sums are linear in `weight`, which is that of weights.h. */
void FOR_LANES(gluino_add_diagrams)(const position_space *in, const double *weight,
                                    sums_at_nodes *sums);

#endif
