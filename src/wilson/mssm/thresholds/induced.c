/* Finds induced mixing by the ratio of its two entries with the third generation, and rescales it.
 * At one loop, MSQ2 gains a multiple of V^+ Yu^2 V, TD one of Yd V^+ Yu^2 V, and TU one of
 * Yu V Yd^2 V^+. */
#include "wilson/mssm/thresholds/induced.h"

/* Generators meet the ratio to 0.4%. Between these mismatches the rescaling fades out, so that a
 * scan of an entry has no step. */
#define INDUCED_WITHIN 0.05
#define GENUINE_BEYOND 0.25

/* Vqb* Vtb, for an up-type quark. */
static double complex up_factor(const matrix3 *ckm, int quark)
{
    return conj(ckm->at[quark][BOTTOM]) * ckm->at[TOP][BOTTOM];
}

static double complex induced_coefficient(double complex first, double complex second,
                                          double complex first_ckm, double complex second_ckm)
{
    const double complex expected = second * first_ckm;
    const double mismatch =
        sqrt(abs_squared(first * second_ckm - expected) / abs_squared(expected));
    if (!(mismatch < GENUINE_BEYOND))
        return 0;
    const double x = fmin(1, (GENUINE_BEYOND - mismatch) / (GENUINE_BEYOND - INDUCED_WITHIN));
    return x * x * (3 - 2 * x) * second * reciprocal(second_ckm);
}

susybsg_status read_generated_terms(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                                    generated_terms *g)
{
    susybsg_status status = read_soft_terms(flavour, spectrum, &g->soft);
    if (!status)
        status = nearest_ckm(flavour, &g->ckm);
    if (status)
        return status;
    const soft_terms *s = &g->soft;
    const double complex down = conj(ckm_factor(&g->ckm, DOWN));
    const double complex strange = conj(ckm_factor(&g->ckm, STRANGE));
    g->doublet = induced_coefficient(s->doublet.at[2][0], s->doublet.at[2][1], down, strange);
    g->td = induced_coefficient(s->td.at[2][0], s->td.at[2][1], down, strange);
    g->tu = induced_coefficient(s->tu.at[2][0], s->tu.at[2][1], up_factor(&g->ckm, UP),
                                up_factor(&g->ckm, CHARM));
    return SUSYBSG_OK;
}

soft_terms soft_terms_for(const generated_terms *g, const matrix3 *ckm)
{
    soft_terms s = g->soft;
    for (int i = 0; i < 2; i++) {
        const double complex change = conj(ckm_factor(ckm, i) - ckm_factor(&g->ckm, i));
        s.doublet.at[2][i] += g->doublet * change;
        s.doublet.at[i][2] = conj(s.doublet.at[2][i]);
        s.td.at[2][i] += g->td * change;
        s.tu.at[2][i] += g->tu * (up_factor(ckm, i) - up_factor(&g->ckm, i));
    }
    return s;
}
