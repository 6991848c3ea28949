/* The CKM matrix, and the type of any 3x3 matrix in flavour space. */
#ifndef MODEL_CKM_H
#define MODEL_CKM_H

#include <complex.h>

#include "susybsg.h"

enum { STRANGE = 1, BOTTOM = 2, UP = 0, CHARM = 1, TOP = 2 };

typedef struct {
    double complex at[3][3];
} matrix3;

/* The PDG's parametrisation, to all orders in lambda: rhobar + i etabar = -Vud Vub* / (Vcd Vcb*).
 */
matrix3 wolfenstein_matrix(double lambda, double A, double rhobar, double etabar);

/* Vts* Vtb */
static inline double complex ckm_top_factor(const matrix3 *ckm)
{
    return conj(ckm->at[TOP][STRANGE]) * ckm->at[TOP][BOTTOM];
}

/* The unitary matrix nearest to the given one. The squark loops cancel between the generations,
 * so the rounding of a printed matrix would otherwise act as flavour mixing. */
susybsg_status nearest_ckm(const susybsg_flavour *flavour, matrix3 *ckm);

#endif
