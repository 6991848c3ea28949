/* How the thresholds turn the quarks, for squarks that are diagonal for up or for down quarks. */
#ifndef WILSON_MSSM_THRESHOLDS_TURNS_H
#define WILSON_MSSM_THRESHOLDS_TURNS_H

#include "wilson/mssm/thresholds/kernels.h"

/* Shares of the measured Vts* Vtb, which add up to 1. */
typedef struct {
    double complex bare; /* from the Lagrangian's CKM matrix: conj(V0_ts / V_ts) */
    double complex down; /* from the share of the Lagrangian's b_L in the physical s_L */
    double complex up;   /* from that of its c_L in the physical t_L */
} quark_turns;

/* `changing` is the charginos' epsilon for b_R -> s_L with the manual's squarks, and `solved` has
 * the bottom Yukawa coupling. */
quark_turns turns_of(const threshold_model *m, const mssm_spectrum *solved, double complex changing,
                     int alignment);

#endif
