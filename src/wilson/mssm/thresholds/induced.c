/* Finds induced mixing by the ratio of its two entries with the third generation, and rescales it.
 * At one loop, MSQ2 gains a multiple of V^+ Yu^2 V, TD one of Yd V^+ Yu^2 V, and TU one of
 * Yu V Yd^2 V^+. */
#include "wilson/mssm/thresholds/induced.h"

/* Generators meet the ratio to 0.4%, and matrices that were written for the alignment `up` are
 * exact. The rescaling fades out up to FADED times these mismatches, so that a scan has no step. */
#define INDUCED_WITHIN 0.05
#define ALIGNED_WITHIN 0.001
#define FADED 5.0

/* Vqb* Vtb, for an up-type quark. */
static double complex up_factor(const matrix3 *ckm, int quark)
{
    return conj(ckm->at[quark][BOTTOM]) * ckm->at[TOP][BOTTOM];
}

/* 1 for a value near the expected one, and 0 for one far from it. */
static double closeness(double complex value, double complex expected, double tolerance)
{
    const double mismatch = sqrt(abs_squared(value - expected) / abs_squared(expected)) / tolerance;
    if (!(mismatch < FADED))
        return 0;
    const double x = fmin(1, (FADED - mismatch) / (FADED - 1));
    return x * x * (3 - 2 * x);
}

static double complex induced_coefficient(double complex first, double complex second,
                                          double complex first_ckm, double complex second_ckm)
{
    return closeness(first * second_ckm, second * first_ckm, INDUCED_WITHIN) * second *
           reciprocal(second_ckm);
}

/* Entry (i, j) of V^+ diag(0, 0, 1) V. */
static double complex top_projector(const matrix3 *ckm, int i, int j)
{
    return conj(ckm->at[TOP][i]) * ckm->at[TOP][j];
}

/* Doublets that are diagonal for the up quarks show it in (1, 3), whatever is added to (2, 3). */
static void find_doublet(generated_terms *g, double complex down, double complex strange)
{
    const matrix3 *m = &g->soft.doublet;
    const double splitting =
        creal(m->at[2][2] - m->at[1][1]) /
        creal(top_projector(&g->ckm, BOTTOM, BOTTOM) - top_projector(&g->ckm, STRANGE, STRANGE));
    const double aligned = closeness(m->at[2][0], splitting * down, ALIGNED_WITHIN);
    g->splitting = aligned > 0 ? aligned * splitting : 0;
    g->doublet = (1 - aligned) * induced_coefficient(m->at[2][0], m->at[2][1], down, strange);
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
    find_doublet(g, down, strange);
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
    for (int i = 0; i < 3 && g->splitting != 0; i++)
        for (int j = 0; j < 3; j++)
            s.doublet.at[i][j] +=
                g->splitting * (top_projector(ckm, i, j) - top_projector(&g->ckm, i, j));
    return s;
}
