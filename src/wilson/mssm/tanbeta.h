/* The terms of appendix C in the loops of the top quark with H+ and G+.
 *
 * `weak` gives the top mass in those loops. `heavy` gives the couplings in the epsilons, and is
 * the scale at which the spectrum's bottom sector was solved. */
#ifndef WILSON_MSSM_TANBETA_H
#define WILSON_MSSM_TANBETA_H

#include "model/spectrum.h"
#include "wilson/higgs/charged_higgs.h"

/* Adds what imod 2 and 3 share: the change of the H+ term by the bottom Yukawa coupling, at both
 * orders, and eq. (gino). */
void add_bottom_yukawa_terms(const running_sm *weak, const running_sm *heavy,
                             const mssm_spectrum *spectrum, const charged_higgs_terms *higgs,
                             susybsg_coefficients *sum);

/* Adds the vertex corrections of the effective Lagrangian, with eq. (pino). In imod 3 the two-loop
 * terms take their place. */
void add_effective_vertex_terms(const running_sm *weak, const running_sm *heavy,
                                const mssm_spectrum *spectrum, const charged_higgs_terms *higgs,
                                susybsg_coefficients *sum);

#endif
