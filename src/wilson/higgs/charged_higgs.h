/* The loop of a charged Higgs boson and a top quark, with its gluon corrections. */
#ifndef WILSON_HIGGS_CHARGED_HIGGS_H
#define WILSON_HIGGS_CHARGED_HIGGS_H

#include "model/running.h"
#include "wilson/dipole.h"

typedef struct {
    split_dipole order[2]; /* C7 and C8; in type II, order[0].yukawa is F^(2)(mt^2 / mHp^2) */
    double c4;             /* C4(1) */
} charged_higgs_terms;

/* `type` is a SUSYBSG_TYPE_*; anything else means type II. */
charged_higgs_terms charged_higgs_matching(const running_sm *at, double mHp, double tanb, int type);

/* The whole term in the two-Higgs-doublet model, for any type and for the model's order. */
susybsg_coefficients thdm_matching(const running_sm *at, const susybsg_model *model);

#endif
