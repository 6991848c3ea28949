/* Masses, eqmass, warnings, and the limits of perturbation theory. api/messages.c states the same
 * limits in words. */
#include "wilson/diagnostics.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

#define CLOSE_MASSES 0.01
#define LARGE_SCALE_RATIO 10.0
#define LARGE_YUKAWA 2.5
/* Here a Yukawa coupling's own one-loop correction, 3 y^2 / (16 pi^2), reaches 1. */
#define LARGEST_YUKAWA 7.26
#define LIGHT_MASS 45.0 /* GeV */

/* H+ loops mix the left squarks by Vts (ht mHp cos(beta) / (4 pi m_Q))^2 times a logarithm. At this
 * value of mHp cos(beta) / m_Q, that is about Vts / 4. */
#define HEAVY_HIGGS_RATIO 3.0

/* This much in C7 changes the rate by 5%. */
#define NOTABLE_TERM 0.02

/* The size of the SM's C7 + C8/4 at the weak scale. */
#define SM_TERM 0.21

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
    if (model->scheme_squarks == SUSYBSG_ONSHELL && fabs(s->susy.mg) > LARGE_SCALE_RATIO * stops)
        wilson->warnings |= SUSYBSG_WARN_HEAVY_GLUINO;
    if (model->imod >= SUSYBSG_IMOD_FULL && model->scheme_mfv == SUSYBSG_DRBAR &&
        far_apart(wilson->mumfv, wilson->mususy))
        wilson->warnings |= SUSYBSG_WARN_MUMFV;
    if (model->imod >= SUSYBSG_IMOD_FULL &&
        s->susy.mHp * s->cosb > HEAVY_HIGGS_RATIO * masses[SUSYBSG_MASS_SSTRANGE_LEFT])
        wilson->warnings |= SUSYBSG_WARN_HEAVY_HIGGS;
}

susybsg_status judge_two_loop_terms(double one_loop, double two_loop, susybsg_wilson *wilson)
{
    if (two_loop > fmax(NOTABLE_TERM, one_loop / 2))
        wilson->warnings |= SUSYBSG_WARN_LARGE_TWO_LOOP;
    return two_loop > one_loop + SM_TERM ? SUSYBSG_NOT_PERTURBATIVE : SUSYBSG_OK;
}

/* The manual does not flag u~L and s~L, which are always close. */
static void flag_close_masses(susybsg_wilson *wilson)
{
    const double *m = wilson->masses;
    const double ratio = (2 + CLOSE_MASSES) / (2 - CLOSE_MASSES); /* for a share of their mean */
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++) {
        const double middle = m[i] * (ratio + 1 / ratio) / 2, half_width = m[i] * ratio - middle;
        for (int j = i + 1; j < SUSYBSG_MASS_COUNT; j++)
            if (fabs(m[j] - middle) < half_width &&
                !(i == SUSYBSG_MASS_SUP_LEFT && j == SUSYBSG_MASS_SSTRANGE_LEFT))
                wilson->prob = wilson->eqmass[i] = wilson->eqmass[j] = 1;
    }
}

susybsg_status judge_yukawa(double y, susybsg_wilson *wilson)
{
    if (y > LARGE_YUKAWA)
        wilson->warnings |= SUSYBSG_WARN_YUKAWA;
    return y > LARGEST_YUKAWA ? SUSYBSG_YUKAWA_TOO_LARGE : SUSYBSG_OK;
}

/* H+ couples to the top with sqrt(1 + zeta_u^2) times the SM's Yukawa coupling, and likewise to the
 * bottom. In imod 1 the loop does not grow with the latter, so it draws only the warning. */
static susybsg_status judge_yukawas(const susybsg_model *model, const running_sm *weak,
                                    susybsg_wilson *wilson)
{
    const int type = model->imod == SUSYBSG_IMOD_THDM ? model->thdm_type : SUSYBSG_TYPE_II;
    const double tanb = model->susy.tanb, unit = M_SQRT2 / HIGGS_VEV;
    const double zeta_u = type == SUSYBSG_TYPE_ALIGNED ? model->zeta_u : 1 / tanb;
    const double zeta_d = type == SUSYBSG_TYPE_ALIGNED                       ? model->zeta_d
                          : type == SUSYBSG_TYPE_I || type == SUSYBSG_TYPE_X ? zeta_u
                                                                             : tanb;
    const double resummation =
        sqrt(square(1 + wilson->eps_b * tanb) + square(wilson->eps_b_im * tanb));
    const double top = unit * weak->mt * sqrt(1 + square(zeta_u));
    const double bottom = unit * weak->mb * sqrt(1 + square(zeta_d)) /
                          (model->imod == SUSYBSG_IMOD_THDM ? 1 : resummation);
    const bool thdm = model->imod == SUSYBSG_IMOD_THDM;
    return judge_yukawa(fmax(top, thdm ? fmin(bottom, LARGEST_YUKAWA) : bottom), wilson);
}

susybsg_status describe_point(const susybsg_model *model, const running_sm *weak,
                              susybsg_wilson *wilson)
{
    wilson->masses[SUSYBSG_MASS_TOP] = weak->mt;
    wilson->masses[SUSYBSG_MASS_W] = weak->mw;
    if (model->imod != SUSYBSG_IMOD_SM)
        wilson->masses[SUSYBSG_MASS_CHARGED_HIGGS] = model->susy.mHp;
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        if (wilson->masses[i] > 0 && wilson->masses[i] < LIGHT_MASS)
            wilson->warnings |= SUSYBSG_WARN_LIGHT_SPECTRUM;
    flag_close_masses(wilson);
    return model->imod == SUSYBSG_IMOD_SM ? SUSYBSG_OK : judge_yukawas(model, weak, wilson);
}
