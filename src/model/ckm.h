/* The CKM matrix of a spectrum with flavour mixing. */
#ifndef MODEL_CKM_H
#define MODEL_CKM_H

#include <complex.h>

#include "susybsg.h"

enum { STRANGE = 1, BOTTOM = 2, CHARM = 1, TOP = 2 };

typedef struct {
    double complex v[3][3];
} ckm_matrix;

/* Vts* Vtb */
static inline double complex ckm_top_factor(const ckm_matrix *ckm)
{
    return conj(ckm->v[TOP][STRANGE]) * ckm->v[TOP][BOTTOM];
}

/* The unitary matrix nearest to the given one. The squark loops cancel between the generations,
 * so the rounding of a printed matrix would otherwise act as flavour mixing. */
susybsg_status nearest_ckm(const susybsg_flavour *flavour, ckm_matrix *ckm);

#endif
