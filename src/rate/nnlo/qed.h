/* The electroweak correction of the NNLO rate (hep-ph/0109058), in units of alpha(mZ) / (4 pi):
 * P gains 2 Re C7(0)* (C7ew + sum over i of weight_i Ci(0)). */
#ifndef RATE_NNLO_QED_H
#define RATE_NNLO_QED_H

#include "rate/nnlo/first_order.h"
#include "wilson/three_loop/modes.h"

/* The SM's C7ew at mub. It is matched at mW, where the logarithms of
 * the electroweak loops vanish, whatever the scale of the QCD matching. */
double sm_electroweak(double mub);

/* The photon's matrix elements at mub. The normalisation adds -2 ln(mZ^2 / mub^2) to that of C7. */
void qed_weights(const kinematics *d, const first_order *k, double weight[OPERATORS]);

/* The C7ew that the photon's share of the running makes of the plain C7(0) and C8(0) at mu0, as
 * their weights. `a` is alpha_s(mub) / (4 pi). */
dipole qed_running(const mode_factors *f, double a);

#endif
