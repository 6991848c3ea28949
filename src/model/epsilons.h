/* The threshold corrections to the Higgs-quark couplings: the manual's appendix C, and
 * hep-ph/0009337. `at` gives the scale and the couplings with which they are evaluated. Each
 * belongs to the vertex with bar(q_R) q_L, as those of bottom_threshold do. */
#ifndef MODEL_EPSILONS_H
#define MODEL_EPSILONS_H

#include "model/running.h"
#include "model/spectrum.h"

/* Sets sbottom, mb_sbottom and eps, each consistent with the others. */
susybsg_status solve_bottom_sector(const running_sm *at, mssm_spectrum *spectrum);

/* The same for the eps.top that the spectrum already has. */
susybsg_status solve_bottom_yukawa(const running_sm *at, mssm_spectrum *spectrum);

/* The part of the gluino's correction to the bottom mass that does not grow with tan(beta). */
double complex delta_b(const running_sm *at, const mssm_spectrum *spectrum);

/* eps'_b: the gluino's correction to the vertex of G+, t_L and b_R. */
double complex epsilon_b_prime(const running_sm *at, const mssm_spectrum *spectrum);

/* eps'_t: the gluino's correction to the vertex of H+, t_R and s_L. */
double complex epsilon_t_prime(const running_sm *at, const mssm_spectrum *spectrum);

/* eps_t^(b), eq. (epstb). */
double complex epsilon_t_bottom(const running_sm *at, const mssm_spectrum *spectrum);

#endif
