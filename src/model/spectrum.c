/* Tree-level squark and chargino masses, in the conventions of the SLHA2. */
#include "model/spectrum.h"

#include <math.h>

#include "numerics/elementary.h"
#include "numerics/integrals.h"

#define LIGHTEST_CHARGINO 1e-3 /* GeV */

d_terms tree_level_d_terms(const susybsg_sminputs *sm, double cos2b)
{
    const double neutral = square(sm->mz) * cos2b, sw2 = 1 - square(sm->mw / sm->mz);
    return (d_terms){.up_left = (0.5 - 2.0 / 3 * sw2) * neutral,
                     .up_right = 2.0 / 3 * sw2 * neutral,
                     .down_left = (-0.5 + sw2 / 3) * neutral,
                     .down_right = -sw2 / 3 * neutral};
}

eigensystem2 diagonalise_stops(const mssm_spectrum *spectrum, double mt)
{
    const susybsg_susy *p = &spectrum->susy;
    return diagonalise_hermitian2(signed_square(p->msq3) + mt * mt + spectrum->d.up_left,
                                  mt * (spectrum->At - conj(spectrum->mu) / p->tanb),
                                  signed_square(p->mstr) + mt * mt + spectrum->d.up_right);
}

eigensystem2 diagonalise_sbottoms(const mssm_spectrum *spectrum, double complex mb)
{
    const susybsg_susy *p = &spectrum->susy;
    const double mb2 = abs_squared(mb);
    return diagonalise_hermitian2(signed_square(p->msq3) + mb2 + spectrum->d.down_left,
                                  mb * (spectrum->Ab - conj(spectrum->mu) * p->tanb),
                                  signed_square(p->msbr) + mb2 + spectrum->d.down_right);
}

/* The SM's MSbar top mass turned into the MSSM's DRbar one at the same scale, to order alpha_s:
 * the change of scheme, and the gluino-stop self-energy of hep-ph/9606211 at p = mt. The stops in
 * that loop are built with the top mass `guess`, which may leave one just tachyonic. The
 * imaginary part of the self-energy only turns the mass's phase at this order. */
static double drbar_top_mass(const mssm_spectrum *spectrum, const running_sm *at, double guess)
{
    const eigensystem2 stop = diagonalise_stops(spectrum, guess);
    const double mg = spectrum->susy.mg;
    double loop = 0;
    for (int i = 0; i < 2; i++) {
        const two_point b =
            two_point_functions(square(at->mt), mg * mg, fmax(stop.m2[i], 0), square(at->mu));
        const double flip = creal(spectrum->M3 * conj(stop.x[i][0]) * stop.x[i][1]);
        loop += b.B1 - 2 * flip / guess * b.B0;
    }
    return at->mt / (1 + at->alphas / (3 * M_PI) * (1 - loop));
}

static double top_mass_for_stops(const susybsg_sminputs *sm, const mssm_spectrum *spectrum,
                                 int scheme, double mususy)
{
    if (scheme == SUSYBSG_ONSHELL)
        return sm->mtpole;
    if (spectrum->susy.mtdrbar != 0)
        return spectrum->susy.mtdrbar;
    const running_sm at = running_six(sm, mususy);
    return drbar_top_mass(spectrum, &at, at.mt);
}

static void set_phases(mssm_spectrum *s)
{
    const susybsg_susy *p = &s->susy;
    s->mu = with_phase(p->mu, p->phase_mu);
    s->At = with_phase(p->At, p->phase_At);
    s->Ab = with_phase(p->Ab, p->phase_Ab);
    s->M2 = with_phase(p->M2, p->phase_M2);
    s->M3 = with_phase(p->mg, p->phase_mg);
    s->is_complex = p->phase_mu != 0 || p->phase_At != 0 || p->phase_Ab != 0 || p->phase_M2 != 0 ||
                    p->phase_mg != 0;
}

susybsg_status build_spectrum(const susybsg_sminputs *sm, const susybsg_susy *susy, int scheme,
                              double mususy, mssm_spectrum *spectrum)
{
    mssm_spectrum *s = spectrum;
    *s = (mssm_spectrum){.susy = *susy, .cosb = 1 / sqrt(1 + square(susy->tanb))};
    set_phases(s);
    s->sinb = susy->tanb * s->cosb;
    s->d = tree_level_d_terms(sm, square(s->cosb) - square(s->sinb));

    s->mt_stop = top_mass_for_stops(sm, s, scheme, mususy);
    if (!(s->mt_stop > 0 && s->mt_stop < 2 * sm->mtpole))
        return SUSYBSG_BAD_MTDRBAR;
    s->stop = diagonalise_stops(s, s->mt_stop);
    if (!(s->stop.m2[0] > 0))
        return SUSYBSG_TACHYONIC_STOP;

    s->sup_left2 = signed_square(susy->msql) + s->d.up_left;
    s->sstrange_left2 = signed_square(susy->msql) + s->d.down_left;
    if (!(s->sup_left2 > 0 && s->sstrange_left2 > 0))
        return SUSYBSG_TACHYONIC_SQUARK;

    const double mixing = M_SQRT2 * sm->mw;
    s->chargino = diagonalise_general2(s->M2, mixing * s->sinb, mixing * s->cosb, s->mu);
    return s->chargino.m[0] >= LIGHTEST_CHARGINO ? SUSYBSG_OK : SUSYBSG_MASSLESS_CHARGINO;
}
