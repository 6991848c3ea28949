/* The pieces of the electroweak correction eps_ew of hep-ph/0109058. */
#ifndef RATE_ELECTROWEAK_H
#define RATE_ELECTROWEAK_H

#include "rate/magic.h"
#include "susybsg.h"
#include "wilson/dipole.h"

/* The SM's matching conditions of order alpha at muw, in units of alpha / (4 pi). */
typedef struct {
    dipole dipoles; /* the effective ones */
    double c2;
    double left, vector_charged, left_charged; /* of the penguins: see electroweak.c */
} electroweak_terms;

/* `one_loop` holds the SM's C7(0) and C8(0). */
electroweak_terms electroweak_matching(const susybsg_sminputs *sm, double mt, double muw,
                                       dipole one_loop);

/* What they add to the effective C7 at mub. */
double electroweak_at_mub(const electroweak_terms *c, const eta_powers *w);

/* C7em(mub), the photon's share of the running in units of alpha / alpha_s(mub), is
 * qed_running_of_c2 + c7 C7(0) + c8 C8(0), with the weights c7 and c8 of qed_running_weights. */
double qed_running_of_c2(const eta_powers *e);
dipole qed_running_weights(const eta_powers *e);

#endif
