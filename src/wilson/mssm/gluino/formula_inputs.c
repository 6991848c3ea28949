/* From the spectrum to the inputs of the derived formulas. */
#include "wilson/mssm/gluino/formula_inputs.h"

#include <math.h>

#include "numerics/elementary.h"

static void set_mass(gluino_inputs *in, int state, double m)
{
    in->m[state] = m;
    in->m2[state] = m * m;
}

static void set_mass_squared(gluino_inputs *in, int state, double m2)
{
    in->m[state] = sqrt(m2);
    in->m2[state] = m2;
}

static void set_eigenstates(gluino_inputs *in, const running_sm *at, const mssm_spectrum *s)
{
    const double unit = 1 / at->mu, unit2 = unit * unit;
    set_mass(in, STATE_T, at->mt * unit);
    set_mass(in, STATE_W, at->mw * unit);
    set_mass(in, STATE_G, at->mw * unit);
    set_mass(in, STATE_H, s->susy.mHp * unit);
    set_mass(in, STATE_GO, fabs(s->susy.mg) * unit);
    set_mass_squared(in, STATE_UL, s->sup_left2 * unit2);
    set_mass_squared(in, STATE_SS, s->sstrange_left2 * unit2);
    in->cu[STATE_G] = in->cd[STATE_H] = s->sinb;
    in->cu[STATE_H] = s->cosb;
    in->cd[STATE_G] = -s->cosb;
    for (int i = 0; i < 2; i++) {
        set_mass_squared(in, STATE_ST1 + i, s->stop.m2[i] * unit2);
        in->UL[STATE_ST1 + i] = s->stop.x[i][0];
        in->UR[STATE_ST1 + i] = s->stop.x[i][1];
        set_mass_squared(in, STATE_SB1 + i, s->sbottom.m2[i] * unit2);
        in->DL[STATE_SB1 + i] = s->sbottom.x[i][0];
        in->DR[STATE_SB1 + i] = s->sbottom.x[i][1];
        set_mass(in, STATE_CH1 + i, s->chargino.m[i] * unit);
        in->U1[STATE_CH1 + i] = s->chargino.u[i][0];
        in->U2[STATE_CH1 + i] = s->chargino.u[i][1];
        in->V1[STATE_CH1 + i] = s->chargino.v[i][0];
        in->V2[STATE_CH1 + i] = s->chargino.v[i][1];
    }
}

gluino_inputs make_gluino_inputs(const running_sm *at, double mt_vector, const mssm_spectrum *s,
                                 const gluino_scheme *scheme)
{
    const int onshell_squarks = scheme->squarks == SUSYBSG_ONSHELL;
    const int onshell_mfv = scheme->mfv == SUSYBSG_ONSHELL;
    gluino_inputs in = {
        .sqrt2 = M_SQRT2,
        .sinb = s->sinb,
        .cosb = s->cosb,
        .mW = at->mw / at->mu,
        .mb = at->mb / at->mu,
        .mbY = s->mb_sbottom / at->mu,
        .muQ = s->mt_stop / at->mu,
        .M3 = s->M3 / at->mu,
        .muH = s->mu / at->mu,
        .Au = s->At / at->mu,
        .Ab = s->Ab / at->mu,
        .logSusy = onshell_squarks ? 0 : 2 * log(at->mu / scheme->mususy),
        .logMfv = onshell_mfv ? 0 : 2 * log(at->mu / scheme->mumfv),
        .onshellSquarks = onshell_squarks,
        .onshellMfv = onshell_mfv,
        .minimalMfv = !onshell_mfv,
        .resummed = s->eps.strong * s->susy.tanb * 4 * M_PI / at->alphas,
        .is_complex = s->is_complex,
    };
    set_eigenstates(&in, at, s);
    set_mass(&in, STATE_TV, mt_vector * (1 / at->mu));
    return in;
}
