/* The full thresholds under minimal flavour violation, to first order in Vts. */
#ifndef WILSON_MSSM_THRESHOLDS_MINIMAL_H
#define WILSON_MSSM_THRESHOLDS_MINIMAL_H

#include <stdbool.h>

#include "wilson/mssm/chargino.h"
#include "wilson/mssm/thresholds/kernels.h"
#include "wilson/mssm/thresholds/tally.h"

/* What does not depend on the bottom Yukawa coupling. */
typedef struct {
    const threshold_model *model;
    const chargino_terms *chargino;
    double complex charged;   /* the charginos' share of eps_b */
    double complex changing;  /* that less their share of eps_s, which makes b_R -> s_L */
    double complex gluino[2]; /* the gluino's epsilon at the vertex of H+ and t_R with s_L; b_L */
} minimal_model;

/* Keeps both pointers. */
minimal_model make_minimal_model(const threshold_model *model, const chargino_terms *chargino);

/* What every imod holds. The gluino's part is zero. */
held_terms terms_held(const minimal_model *m);

/* What the two-loop terms hold of the gluino's loop, in the DRbar scheme of the MFV condition. */
flips gluino_held(const minimal_model *m);

/* The bottom Yukawa coupling and the CKM matrix of the Lagrangian. */
typedef struct {
    mssm_spectrum spectrum; /* eps.top stands for all but the gluino */
    double complex ratio;   /* conj(V0_ts / V_ts) */
} minimal_solution;

susybsg_status solve_minimal(const minimal_model *m, minimal_solution *solution);

/* The full one-loop sum less `held`. With `aligned`, the squarks follow the physical quarks, as in
 * the on-shell scheme of the MFV condition, and no gluino or neutralino changes flavour. */
half_tally minimal_terms(const minimal_model *m, const minimal_solution *solution,
                         const held_terms *held, bool aligned);

#endif
