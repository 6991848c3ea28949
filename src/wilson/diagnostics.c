/* Masses, eqmass and warnings. api/messages.c states the same limits in words. */
#include "wilson/diagnostics.h"

#include <math.h>
#include <stdbool.h>

#define CLOSE_MASSES 0.01
#define LARGE_SCALE_RATIO 10.0
#define LARGE_YUKAWA 2.5
#define LIGHT_MASS 45.0 /* GeV */

/* H+ loops mix the left squarks by Vts (ht mHp cos(beta) / (4 pi m_Q))^2 times a logarithm. At this
 * value of mHp cos(beta) / m_Q, that is about Vts / 4. */
#define HEAVY_HIGGS_RATIO 3.0

/* This much in C7 changes the rate by 5%. */
#define NOTABLE_TERM 0.02

static bool far_apart(double a, double b)
{
    return a > LARGE_SCALE_RATIO * b || b > LARGE_SCALE_RATIO * a;
}

void describe_superpartners(const susybsg_model *model, const mssm_spectrum *s,
                            susybsg_wilson *wilson)
{
    double *masses = wilson->masses;
    masses[SUSYBSG_MASS_GLUINO] = fabs(s->susy.mg);
    masses[SUSYBSG_MASS_SUP_LEFT] = sqrt(s->sup_left2);
    masses[SUSYBSG_MASS_SSTRANGE_LEFT] = sqrt(s->sstrange_left2);
    for (int i = 0; i < 2; i++) {
        masses[SUSYBSG_MASS_STOP1 + i] = sqrt(s->stop.m2[i]);
        masses[SUSYBSG_MASS_SBOTTOM1 + i] = sqrt(s->sbottom.m2[i]);
        masses[SUSYBSG_MASS_CHARGINO1 + i] = s->chargino.m[i];
    }

    const double stops = stop_scale(s);
    if (!model->resum && stops > LARGE_SCALE_RATIO * wilson->mu0)
        wilson->warnings |= SUSYBSG_WARN_LARGE_LOG;
    if (model->scheme_squarks == SUSYBSG_DRBAR && far_apart(wilson->mususy, stops))
        wilson->warnings |= SUSYBSG_WARN_MUSUSY;
    if (model->imod >= SUSYBSG_IMOD_FULL && model->scheme_mfv == SUSYBSG_DRBAR &&
        far_apart(wilson->mumfv, wilson->mususy))
        wilson->warnings |= SUSYBSG_WARN_MUMFV;
    if (model->imod >= SUSYBSG_IMOD_FULL &&
        s->susy.mHp * s->cosb > HEAVY_HIGGS_RATIO * masses[SUSYBSG_MASS_SSTRANGE_LEFT])
        wilson->warnings |= SUSYBSG_WARN_HEAVY_HIGGS;
}

unsigned two_loop_warnings(double one_loop, double two_loop)
{
    return two_loop > fmax(NOTABLE_TERM, one_loop / 2) ? SUSYBSG_WARN_LARGE_TWO_LOOP : 0;
}

/* The manual does not flag u~L and s~L, which are always close. */
static void flag_close_masses(susybsg_wilson *wilson)
{
    const double *m = wilson->masses;
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        for (int j = i + 1; j < SUSYBSG_MASS_COUNT; j++)
            if (fabs(m[i] - m[j]) < CLOSE_MASSES * (m[i] + m[j]) / 2 &&
                !(i == SUSYBSG_MASS_SUP_LEFT && j == SUSYBSG_MASS_SSTRANGE_LEFT))
                wilson->prob = wilson->eqmass[i] = wilson->eqmass[j] = 1;
}

static double largest_yukawa(const susybsg_model *model, const running_sm *weak, double eps_b)
{
    const double tanb = model->susy.tanb, secant = sqrt(1 + tanb * tanb);
    const bool one_doublet =
        model->imod == SUSYBSG_IMOD_THDM &&
        (model->thdm_type == SUSYBSG_TYPE_I || model->thdm_type == SUSYBSG_TYPE_X);
    const double top = weak->mt * secant / tanb;
    const double bottom = one_doublet ? 0 : weak->mb * secant / fabs(1 + eps_b * tanb);
    return M_SQRT2 / HIGGS_VEV * fmax(top, bottom);
}

void describe_point(const susybsg_model *model, const running_sm *weak, susybsg_wilson *wilson)
{
    wilson->masses[SUSYBSG_MASS_TOP] = weak->mt;
    wilson->masses[SUSYBSG_MASS_W] = weak->mw;
    if (model->imod != SUSYBSG_IMOD_SM) {
        wilson->masses[SUSYBSG_MASS_CHARGED_HIGGS] = model->susy.mHp;
        if (largest_yukawa(model, weak, wilson->eps_b) > LARGE_YUKAWA)
            wilson->warnings |= SUSYBSG_WARN_YUKAWA;
    }
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        if (wilson->masses[i] > 0 && wilson->masses[i] < LIGHT_MASS)
            wilson->warnings |= SUSYBSG_WARN_LIGHT_SPECTRUM;
    flag_close_masses(wilson);
}
