/* The pieces of the electroweak correction eps_ew of hep-ph/0109058. */
#ifndef RATE_ELECTROWEAK_H
#define RATE_ELECTROWEAK_H

#include "rate/magic.h"
#include "susybsg.h"
#include "wilson/dipole.h"

/* The SM's matching conditions of order alpha at muw, run to the effective C7 at mub, in units of
 * alpha / (4 pi). `one_loop` holds the SM's C7(0) and C8(0). */
double electroweak_matching(const susybsg_sminputs *sm, double mt, double muw, dipole one_loop,
                            const eta_powers *w);

/* C7em(mub), the photon's share of the running in units of alpha / alpha_s(mub), is
 * qed_running_of_c2 + c7 C7(0) + c8 C8(0), with the weights c7 and c8 of qed_running_weights. */
double qed_running_of_c2(const eta_powers *e);
dipole qed_running_weights(const eta_powers *e);

#endif
