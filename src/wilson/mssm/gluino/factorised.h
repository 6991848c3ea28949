/* The terms of the diagrams that are products of one-loop integrals (generated/factorised.c). */
#ifndef WILSON_MSSM_GLUINO_FACTORISED_H
#define WILSON_MSSM_GLUINO_FACTORISED_H

#include "wilson/mssm/gluino/calls.h"
#include "wilson/mssm/gluino/sums.h"

/* `value` is that of one_loop.h. The sums are linear in `weight`, which is that of weights.h. */
void FOR_LANES(gluino_add_factorised)(const double *value, const double *weight, lane_sums *sums);

#endif
