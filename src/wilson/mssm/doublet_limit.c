/* The two-loop terms have squarks that are diagonal for up and for down quarks, which breaks SU(2).
 * For v -> 0 that leaves constant factors on the vertices of W, G+ and H+: see doublets.frm. The
 * diagrams with the off-diagonal entry that SU(2) demands cancel them, for either alignment. */
#include "wilson/mssm/doublet_limit.h"

#include "wilson/generated/loop_functions.h"
#include "wilson/mssm/gluino/generated/doublet_vertices.h"
#include "wilson/term_size.h"

/* The rate goes about as the square of C7 + C8/4 + CURRENT_WEIGHT C2 at the weak scale, which is
 * SM_AMPLITUDE in the SM: 2 BR / (dBR / dC7) of docs/uncertainty.md. */
#define SM_AMPLITUDE (-0.82)
#define CURRENT_WEIGHT (-0.61)
/* api/messages.c states it in words. */
#define NOTABLE_SHARE 0.01

static complex_dipole scalar_loop(split_dipole loop, double complex kappa)
{
    complex_dipole sum = {loop.rest.c7, loop.rest.c8};
    complex_dipole_add(&sum, conj(kappa), loop.yukawa);
    return sum;
}

/* The expansion parameter of a loop with the left squarks, for the given mass squared. */
static double power_correction(const mssm_spectrum *s, double mass2)
{
    return fmin(1, mass2 / fmin(s->sstrange_left2, left_stop2(s)));
}

/* What v adds to the third generation's masses squared. */
static double broken_mass2(const mssm_spectrum *s)
{
    const double tanb = s->susy.tanb;
    return square(s->mt_stop) +
           abs_squared(s->mt_stop * (s->At - conj(s->mu) / tanb)) / s->stop.m2[1] +
           abs_squared(s->mb_sbottom * (s->Ab - conj(s->mu) * tanb)) / s->sbottom.m2[1];
}

doublet_limit doublet_limit_of(const mssm_point *p)
{
    const mssm_spectrum *s = &p->spectrum;
    const running_sm *top = &p->top->at;
    const double complex flip =
        conj(s->M3) * (s->At - conj(s->mu) / s->susy.tanb) * (s->mt_stop / top->mt);
    double gauge;
    double complex yukawa;
    doublet_vertices(square(s->susy.mg), third_doublet2(s), s->sstrange_left2, right_stop2(s), flip,
                     &gauge, &yukawa);
    const double coupling = p->heavy->at.alphas / top->alphas;
    gauge *= coupling;
    yukawa = coupling * conj(yukawa);

    /* G+ is H+ with -1 for tan(beta) at the b_R and 1 at the t_R, and the W is the SM's rest. */
    const loop_argument x = one_loop_argument(square(top->mt / top->mw));
    const dipole sm = {F7_1(&x), F8_1(&x)}, flipped = {F7_2(&x), F8_2(&x)};
    const dipole w = dipole_sum(dipole_scale(2.0 / 3, sm), flipped);
    const complex_dipole goldstone = scalar_loop(
        (split_dipole){dipole_scale(1.0 / 3, sm), dipole_scale(-1, flipped)}, s->eps.kappa);
    const complex_dipole higgs = scalar_loop(p->higgs->order[0], s->eps.kappa);

    const double v2 = broken_mass2(s), yukawa2 = abs_squared(yukawa);
    const double of_sm =
        square(gauge) * dipole_size2(w) + yukawa2 * complex_dipole_size2(goldstone);
    return (doublet_limit){{gauge * w.c7 + yukawa * (goldstone.c7 + higgs.c7),
                            gauge * w.c8 + yukawa * (goldstone.c8 + higgs.c8)},
                           gauge,
                           sqrt(square(power_correction(s, v2)) * of_sm +
                                square(power_correction(s, v2 + square(s->susy.mHp))) * yukawa2 *
                                    complex_dipole_size2(higgs))};
}

void restore_decoupling(mssm_point *p, susybsg_wilson *wilson)
{
    const susybsg_model *model = p->model;
    if (model->imod == SUSYBSG_IMOD_EFFECTIVE || doublet_splitting(&model->susy) == 0)
        return;
    const doublet_limit limit = doublet_limit_of(p);
    const double a = p->top->at.alphas / (4 * M_PI);
    if (model->imod == SUSYBSG_IMOD_FULL && model->susy.alignment == SUSYBSG_ALIGNMENT_MANUAL) {
        p->left_over =
            a * (dipole_amplitude(limit.dipoles.c7, limit.dipoles.c8) + CURRENT_WEIGHT * limit.c2);
        return;
    }
    add_complex(&p->top->counterpart, 1, -1, limit.dipoles);
    p->top->counterpart.ci[1] = -limit.c2;
    p->top->has_counterpart = true;
    if (model->estimate)
        add_in_quadrature(&wilson->missing, square(a * limit.remainder));
}

void judge_doublet_limit(double complex left_over, susybsg_wilson *wilson)
{
    const susybsg_coefficients *np = &wilson->np;
    const double complex amplitude =
        SM_AMPLITUDE + public_amplitude(np->c7[0], np->c8[0]) +
        wilson->alphas / (4 * M_PI) * public_amplitude(np->c7[1], np->c8[1]);
    const double rate = abs_squared(amplitude);
    if (fabs(rate - abs_squared(amplitude - left_over)) > NOTABLE_SHARE * rate)
        wilson->warnings |= SUSYBSG_WARN_DOUBLETS;
}
