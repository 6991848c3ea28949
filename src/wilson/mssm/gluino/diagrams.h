/* The terms of the diagrams that are integrals over three lines (generated/diagrams.c). */
#ifndef WILSON_MSSM_GLUINO_DIAGRAMS_H
#define WILSON_MSSM_GLUINO_DIAGRAMS_H

#include "wilson/mssm/gluino/lines.h"
#include "wilson/mssm/gluino/sums.h"

typedef struct {
    int blocks;
    const node_block *u;
    line_values *line;
} position_space;

/* Within the loop over blocks, the compiler would move its constants to the stack. */
#define DIAGRAM static __attribute__((noinline)) void

/* The sums are linear in `weight`, which is that of weights.h. */
void FOR_LANES(gluino_add_diagrams)(const position_space *in, const double *weight,
                                    lane_sums *sums);

#endif
