/* Joins a tally to the terms that a point has already. */
#ifndef WILSON_MSSM_THRESHOLDS_JOINING_H
#define WILSON_MSSM_THRESHOLDS_JOINING_H

#include "wilson/mssm/mssm_point.h"
#include "wilson/mssm/thresholds/tally.h"

/* Adds the terms and their sizes to the source of flavour. `at` is where the squarks' loops were
 * taken: p->heavy->at, or a scale from which they are run to it. */
void join_tally(const mssm_point *p, const running_sm *at, const tally *t, double mu0);

/* The tally at mu0, with the loop of H+: its sum to order alpha_s, and the sizes of its terms. */
typedef struct {
    chiral_dipole sum;
    double size2, primed_size2;
} weak_tally;

weak_tally tally_at_mu0(const mssm_point *p, const running_sm *at, const tally *t, double mu0);

#endif
