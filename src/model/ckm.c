/* Builds a unitary CKM matrix, from the Wolfenstein parameters or from a rounded one, and
 * rephases it. */
#include "model/ckm.h"

#include <math.h>

#include "numerics/elementary.h"

#define LARGEST_DEFECT 0.01
#define SMALLEST_TOP_FACTOR 1e-3

matrix3 wolfenstein_matrix(double lambda, double A, double rhobar, double etabar)
{
    const double s12 = lambda, s23 = A * lambda * lambda;
    const double c12 = sqrt(1 - s12 * s12), c23 = sqrt(1 - s23 * s23);
    const double complex apex = rhobar + etabar * I;
    const double complex s13 = s23 * s12 * apex * c23 / (c12 * (1 - s23 * s23 * apex));
    const double c13 = sqrt(1 - abs_squared(s13));
    return (matrix3){{{c12 * c13, s12 * c13, conj(s13)},
                      {-s12 * c23 - c12 * s23 * s13, c12 * c23 - s12 * s23 * s13, s23 * c13},
                      {s12 * s23 - c12 * c23 * s13, -c12 * s23 - s12 * c23 * s13, c23 * c13}}};
}

/* V += (1 - V V^+) V / 2, which squares the defect. Gives the norm squared of 1 - V V^+. */
static double newton_step(matrix3 *ckm)
{
    const matrix3 old = *ckm;
    double norm2 = 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            double complex defect = i == j;
            for (int k = 0; k < 3; k++)
                defect -= old.at[i][k] * conj(old.at[j][k]);
            for (int k = 0; k < 3; k++)
                ckm->at[i][k] += defect / 2 * old.at[j][k];
            norm2 += abs_squared(defect);
        }
    return norm2;
}

susybsg_status nearest_ckm(const susybsg_flavour *flavour, matrix3 *ckm)
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            ckm->at[i][j] = from_public(flavour->vckm[i][j]);
    double norm2 = newton_step(ckm);
    if (!(norm2 <= 9 * square(LARGEST_DEFECT)))
        return SUSYBSG_BAD_CKM;
    while (norm2 > 1e-16)
        norm2 = newton_step(ckm);
    return abs_squared(ckm_top_factor(ckm)) > square(SMALLEST_TOP_FACTOR) ? SUSYBSG_OK
                                                                          : SUSYBSG_BAD_CKM;
}

bool is_wolfenstein(double lambda, double A, double rhobar, double etabar)
{
    return lambda >= 0.01 && lambda <= 0.4 && A >= 0.1 && A <= 1.5 && fabs(rhobar) <= 1 &&
           fabs(etabar) <= 1;
}

susybsg_status measured_ckm(const susybsg_flavour *f, matrix3 *ckm)
{
    if (!is_wolfenstein(f->lambda, f->A, f->rhobar, f->etabar))
        return SUSYBSG_BAD_WOLFENSTEIN;
    *ckm = wolfenstein_matrix(f->lambda, f->A, f->rhobar, f->etabar);
    return SUSYBSG_OK;
}

ckm_convention convention_of(const matrix3 *ckm)
{
    ckm_convention c;
    for (int k = 0; k < CONVENTION_ENTRIES; k++)
        c.phase[k] = unit_phase(convention_entry(ckm, k));
    return c;
}

matrix3 in_convention(const matrix3 *pdg, const ckm_convention *convention)
{
    const double complex *phase = convention->phase;
    const double complex charm = phase[2] * conj(phase[1] * unit_phase(pdg->at[CHARM][STRANGE]));
    const double complex bottom = phase[3] * conj(charm);
    const double complex up[3] = {1, charm, phase[4] * conj(bottom)};
    const double complex down[3] = {phase[0], phase[1], bottom};
    matrix3 ckm;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            ckm.at[i][j] = up[i] * pdg->at[i][j] * down[j];
    return ckm;
}
