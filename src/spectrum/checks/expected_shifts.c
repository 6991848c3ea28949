/* Gives model/mass_shifts.h a spectrum, from soft terms that may be absent or tachyonic. */
#include "spectrum/checks/expected_shifts.h"

#include "numerics/elementary.h"

#define LIGHTEST 60.0 /* GeV; a mass in a loop is raised to this */

static double loop_mass(double m)
{
    return m > LIGHTEST ? m : LIGHTEST;
}

static double complex or_zero(double complex z)
{
    return isnan(creal(z)) ? 0 : z;
}

double rough_top_mass(const window_inputs *in)
{
    return 0.88 * in->sm->mtpole;
}

double rough_bottom_mass(const window_inputs *in)
{
    return in->bottom_yukawa > 0 ? 174 * in->bottom_yukawa / sqrt(1 + square(in->tanb)) : 2.7;
}

static mssm_spectrum spectrum_of(const window_inputs *in)
{
    const soft_terms *t = in->soft;
    mssm_spectrum s = {.susy = {.msq3 = loop_mass(t->left[2]),
                                .mstr = loop_mass(t->up[2]),
                                .msbr = loop_mass(t->down[2]),
                                .mHp = loop_mass(in->mHp),
                                .tanb = in->tanb,
                                .M1 = creal(or_zero(in->M1))},
                       .mu = or_zero(t->mu),
                       .At = or_zero(t->At),
                       .Ab = or_zero(t->Ab),
                       .M2 = or_zero(t->M2),
                       .M3 = cabs(t->M3) > LIGHTEST ? t->M3 : LIGHTEST,
                       .cosb = 1 / sqrt(1 + square(in->tanb)),
                       .sup_left2 = square(loop_mass(t->left[1])),
                       .mt_stop = rough_top_mass(in),
                       .mb_sbottom = rough_bottom_mass(in)};
    s.sinb = in->tanb * s.cosb;
    s.stop = diagonalise_stops(&s, s.mt_stop);
    s.sbottom = diagonalise_sbottoms(&s, s.mb_sbottom);
    s.stop.m2[0] = fmax(s.stop.m2[0], square(LIGHTEST));
    s.sbottom.m2[0] = fmax(s.sbottom.m2[0], square(LIGHTEST));
    return s;
}

/* `hidden` is the size of loops that may cancel within the two parts. */
static expected_shift sum_of(double strong, double weak, double hidden)
{
    return (expected_shift){strong + weak, fabs(strong) + fabs(weak) + hidden};
}

static double yukawa_loop_size(const mssm_spectrum *s, double mass, double own, double other,
                               double complex a, double partner)
{
    return square(mass / (174 * own) / (4 * M_PI)) *
           (abs_squared(a) + 2 * abs_squared(s->mu) + square(partner) +
            square(other * s->susy.mHp));
}

/* Doublets have `charge` 0, and their wino's loop; singlets have their bino's. */
static expected_shift light_squark(const running_sm *at, const mssm_spectrum *s, double mass,
                                   double charge, double hidden)
{
    const double coupling =
        charge == 0 ? 3 * square(at->mw) : 4 * square(charge) * (square(at->mz) - square(at->mw));
    double strong, weak;
    light_squark_shifts(at, square(loop_mass(mass)), sqrt(abs_squared(s->M3)),
                        charge == 0 ? sqrt(abs_squared(s->M2)) : s->susy.M1,
                        coupling / square(HIGGS_VEV), &strong, &weak);
    return sum_of(strong, weak, hidden);
}

expected_shifts expect_shifts(const window_inputs *in)
{
    const mssm_spectrum s = spectrum_of(in);
    const running_sm at = running_six(in->sm, fmax(in->scale, in->sm->mtpole));
    const mass_shifts d = one_loop_mass_shifts(&at, &s, at.mu);
    const double gauge = (at.alphas * abs_squared(s.M3) + 0.01 * square(s.susy.M1)) / M_PI;
    const double top =
        yukawa_loop_size(&s, s.mt_stop, s.sinb, s.cosb, s.At, hypot(s.susy.msq3, s.susy.mstr));
    const double bottom = yukawa_loop_size(&s, creal(s.mb_sbottom), s.cosb, s.sinb, s.Ab,
                                           hypot(s.susy.msq3, s.susy.msbr));
    expected_shifts e = {.left[2] = sum_of(d.strong.left, d.weak.left, gauge + top + bottom),
                         .up[2] = sum_of(d.strong.right, d.weak.right, gauge + 2 * top),
                         .down[2] =
                             sum_of(d.strong.bottom_right, d.weak.bottom_right, gauge + 2 * bottom),
                         .mixed = d.strong.mixed + d.weak.mixed};
    const soft_terms *t = in->soft;
    for (int i = 0; i < 2; i++) {
        e.left[i] = i > 0 && t->left[1] == t->left[0] ? e.left[0]
                                                      : light_squark(&at, &s, t->left[i], 0, gauge);
        e.up[i] = i > 0 && t->up[1] == t->up[0] ? e.up[0]
                                                : light_squark(&at, &s, t->up[i], 2.0 / 3, gauge);
        e.down[i] = i > 0 && t->down[1] == t->down[0]
                        ? e.down[0]
                        : light_squark(&at, &s, t->down[i], 1.0 / 3, gauge);
    }
    return e;
}
