/* The loop of a charged Higgs boson and a top quark, with its gluon corrections. */
#ifndef WILSON_HIGGS_CHARGED_HIGGS_H
#define WILSON_HIGGS_CHARGED_HIGGS_H

#include <complex.h>

#include "model/running.h"
#include "wilson/dipole.h"

typedef struct {
    split_dipole order[2]; /* C7 and C8; in type II, order[0].yukawa is F^(2)(mt^2 / mHp^2) */
    double c4;             /* C4(1) */
} charged_higgs_terms;

/* `type` is a SUSYBSG_TYPE_*; anything else means type II. */
charged_higgs_terms charged_higgs_matching(const running_sm *at, double mHp, double tanb, int type);

/* With L = -sqrt(2)/v H+ ubar (zeta_d V md PR - zeta_u mu V PL) d, the loops are proportional to
 * uu = |zeta_u|^2 and ud = -zeta_u* zeta_d. */
typedef struct {
    double uu;
    double complex ud;
} higgs_couplings;

typedef struct {
    double complex up, down;
} aligned_couplings;

/* In imod 1, for any type. */
higgs_couplings couplings_of(const susybsg_model *m);
aligned_couplings aligned_couplings_of(const susybsg_model *m);

/* The whole term in the two-Higgs-doublet model, for the model's mass and order. */
susybsg_coefficients thdm_matching(const running_sm *at, const susybsg_model *model,
                                   higgs_couplings g);

#endif
