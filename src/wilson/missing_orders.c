/* Errors of C7 + C8/4 that every model has: from the matching scale, and from the couplings other
 * than the strong one. */
#include "wilson/missing_orders.h"

#include <stdbool.h>

#include "model/running.h"
#include "wilson/term_size.h"

/* The electroweak and Yukawa corrections to each term, which are not computed. The first is
 * calibrated. The second is the size of the SM's own, in its amplitude. */
#define WEAK_IN_MSSM 0.08
#define WEAK_IN_THDM 0.02

/* Where a source's logarithms are small. */
static double natural_scale(const susybsg_model *model, const susybsg_wilson *w, int source)
{
    const double *m = w->masses;
    if (source == SUSYBSG_SOURCE_CHARGED_HIGGS)
        return sqrt(m[SUSYBSG_MASS_TOP] * fmax(model->susy.mHp, m[SUSYBSG_MASS_TOP]));
    return sqrt(m[SUSYBSG_MASS_STOP1] * m[SUSYBSG_MASS_STOP2]);
}

/* The highest order that a source has changes with the scale by this share of itself, and nothing
 * makes up for it. */
static double scale_error2(const susybsg_model *model, const susybsg_wilson *w, int source,
                           const susybsg_coefficients *c)
{
    const double a = w->alphas / (4 * M_PI);
    const bool nnlo = model->imod == SUSYBSG_IMOD_THDM && model->order == SUSYBSG_NNLO;
    const bool summed = model->resum && !nnlo;
    const double logarithm =
        SCALE_VARIATION + (summed ? 0 : fabs(2 * log(natural_scale(model, w, source) / w->mu0)));
    const double share = a * (DIPOLE_RUNNING + COUPLING_RUNNING) * logarithm;
    if (nnlo)
        return square(share * a * a) * abs_squared(public_amplitude(c->c7_nnlo, c->c8_nnlo));
    const double order0 = abs_squared(public_amplitude(c->c7[0], c->c8[0]));
    if (model->imod == SUSYBSG_IMOD_EFFECTIVE && source != SUSYBSG_SOURCE_CHARGED_HIGGS)
        return square(share) * order0;
    /* The second term keeps the error where order 1 passes through zero. */
    return square(share * a) * abs_squared(public_amplitude(c->c7[1], c->c8[1])) +
           square(square(share) / 2) * order0;
}

void add_missing_orders(const susybsg_model *model, const susybsg_coefficients *counterpart,
                        susybsg_wilson *wilson)
{
    const int sources = model->imod == SUSYBSG_IMOD_SM     ? 0
                        : model->imod == SUSYBSG_IMOD_THDM ? 1
                                                           : SUSYBSG_SOURCE_FLAVOUR;
    const double weak = model->imod == SUSYBSG_IMOD_THDM ? WEAK_IN_THDM : WEAK_IN_MSSM;
    double sum = square(wilson->missing) + square(weak * wilson->term_size);
    susybsg_coefficients gluino = wilson->source[SUSYBSG_SOURCE_GLUINO];
    coefficients_add(&gluino, 1, counterpart);
    for (int i = 0; i < sources; i++)
        sum += scale_error2(model, wilson, i,
                            i == SUSYBSG_SOURCE_GLUINO ? &gluino : &wilson->source[i]);
    wilson->missing = sqrt(sum);
    wilson->has_missing = 1;
}

static double widened(double own, double natural, double complex distance)
{
    return fmax(own, natural + sqrt(abs_squared(distance)));
}

void cover_natural_scale(const susybsg_wilson *natural, susybsg_wilson *wilson)
{
    susybsg_coefficients d = wilson->np;
    coefficients_add(&d, -1, &natural->np);
    const double a = wilson->alphas / (4 * M_PI);
    wilson->missing =
        widened(wilson->missing, natural->missing,
                public_amplitude(d.c7[0], d.c8[0]) + a * public_amplitude(d.c7[1], d.c8[1]));
    wilson->missing_primed =
        widened(wilson->missing_primed, natural->missing_primed,
                public_amplitude(d.c7p[0], d.c8p[0]) + a * public_amplitude(d.c7p[1], d.c8p[1]));
}
