/* The Yukawa couplings and the CKM matrix of the Lagrangian, from the measured ones. */
#ifndef WILSON_MSSM_THRESHOLDS_BARE_H
#define WILSON_MSSM_THRESHOLDS_BARE_H

#include "wilson/mssm/thresholds/induced.h"
#include "wilson/mssm/thresholds/quark_basis.h"
#include "wilson/mssm/thresholds/self_energy.h"

typedef struct {
    squark_sector squarks; /* with the bare CKM matrix V0 */
    matrix3 measured;      /* V = up.left^+ V0 down.left */
    quark_basis up, down;
    matrix3 other_vev; /* the down quarks' self-energy with the vev of H_u */
    double slip; /* tan of the phase of Vcb over V0_cb: it turns an error of the rotation into one
                    of that phase */
} bare_solution;

/* `pdg` is the measured matrix, which is rephased until V0 has the generator's convention. If it is
 * NULL, the generator's matrix is the measured one as it stands. */
susybsg_status solve_bare(const threshold_model *m, const generated_terms *generated,
                          const matrix3 *pdg, bare_solution *bare);

#endif
