/* Order 2 of the loop of a charged Higgs boson and a top quark. */
#ifndef WILSON_HIGGS_THREE_LOOPS_H
#define WILSON_HIGGS_THREE_LOOPS_H

#include "model/running.h"
#include "wilson/dipole.h"

/* For uu = ud = 1. C3, C4 and dipoles.rest are proportional to uu, and dipoles.yukawa to ud. */
typedef struct {
    double c3, c4;
    split_dipole dipoles;
} charged_higgs_order_two;

charged_higgs_order_two charged_higgs_three_loops(const running_sm *at, double mHp);

#endif
