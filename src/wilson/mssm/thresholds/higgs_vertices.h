/* The vertices of H+ with the top quark, for general flavour mixing. */
#ifndef WILSON_MSSM_THRESHOLDS_HIGGS_VERTICES_H
#define WILSON_MSSM_THRESHOLDS_HIGGS_VERTICES_H

#include "wilson/mssm/thresholds/bare.h"
#include "wilson/mssm/thresholds/squark_loops.h"

/* For each physical down-type quark. In type II, left is V_tq and right is V_tq mq / mb. */
typedef struct {
    double complex left[3], right[3];
    double right_over_left; /* of their units: mb tan(beta) / (mt cot(beta)) */
} top_vertices;

top_vertices charged_higgs_vertices(const threshold_model *m, const bare_solution *bare);

/* Sets the factors of the H+ loop, less what is held of them. */
void tally_higgs(tally *t, const transition *to, const top_vertices *v, higgs_factors held);

#endif
