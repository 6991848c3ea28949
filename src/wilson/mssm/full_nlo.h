/* The supersymmetric corrections of order alpha_s under minimal flavour violation. */
#ifndef WILSON_MSSM_FULL_NLO_H
#define WILSON_MSSM_FULL_NLO_H

#include "wilson/dipole.h"
#include "wilson/mssm/gluino/gluino.h"

/* Only order 1 is set. Whatever has the bottom Yukawa coupling has the factor eps.kappa, and
 * appendix C's delta_b is part of these terms. */
typedef struct {
    /* With alpha_s at weak->mu: the gluino in the loops of the top quark, and in C1 and C2. */
    susybsg_coefficients top_loops;
    double c1_im; /* of top_loops. C2 and C4 hold only moduli of couplings, and are real. */
    /* With alpha_s at heavy->mu: the gluino and four-squark terms of the loops of superpartners. */
    susybsg_coefficients squark_loops;
    /* Likewise: the gluon in the chargino's loop, and the chargino's C4. */
    susybsg_coefficients chargino;
} full_nlo_terms;

/* `heavy` has the couplings with which the spectrum's bottom sector was solved. `known` may be
 * NULL. */
susybsg_status full_nlo_matching(const running_sm *weak, const running_sm *heavy,
                                 const mssm_spectrum *spectrum, const gluino_scheme *scheme,
                                 known_integrals *known, full_nlo_terms *terms);

#endif
