/* Restores the unitarity of a CKM matrix. */
#include "model/ckm.h"

#include "numerics/elementary.h"

#define LARGEST_DEFECT 0.01
#define SMALLEST_TOP_FACTOR 1e-3

/* V += (1 - V V^+) V / 2, which squares the defect. Gives the norm squared of 1 - V V^+. */
static double newton_step(ckm_matrix *ckm)
{
    const ckm_matrix old = *ckm;
    double norm2 = 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            double complex defect = i == j;
            for (int k = 0; k < 3; k++)
                defect -= old.v[i][k] * conj(old.v[j][k]);
            for (int k = 0; k < 3; k++)
                ckm->v[i][k] += defect / 2 * old.v[j][k];
            norm2 += abs_squared(defect);
        }
    return norm2;
}

susybsg_status nearest_ckm(const susybsg_flavour *flavour, ckm_matrix *ckm)
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            ckm->v[i][j] = from_public(flavour->vckm[i][j]);
    double norm2 = newton_step(ckm);
    if (!(norm2 <= 9 * square(LARGEST_DEFECT)))
        return SUSYBSG_BAD_CKM;
    while (norm2 > 1e-16)
        norm2 = newton_step(ckm);
    return abs_squared(ckm_top_factor(ckm)) > square(SMALLEST_TOP_FACTOR) ? SUSYBSG_OK
                                                                          : SUSYBSG_BAD_CKM;
}
