/* Joins the terms beyond an imod's own to a point, and says how far they can be trusted. */
#include "wilson/mssm/added_terms.h"

#include "wilson/mssm/thresholds/joining.h"
#include "wilson/mssm/thresholds/relative_error.h"

/* api/messages.c states the first two in words. The last two are in C7 + C8/4, where 0.1 is about
 * a quarter of the SM's amplitude, and 0.005 moves the rate by 1%. */
#define LARGE_INSERTION 0.1
#define LARGE_TERM 0.1
#define MISLEADING 0.005

bool has_full_thresholds(const susybsg_model *model)
{
    return model->thresholds == SUSYBSG_THRESHOLDS_AUTO
               ? model->imod == SUSYBSG_IMOD_FLAVOUR
               : model->thresholds == SUSYBSG_THRESHOLDS_FULL;
}

static double chiral_size2(chiral_dipole d)
{
    return complex_dipole_size2(d.plain) + complex_dipole_size2(d.primed);
}

void add_tally(const mssm_point *p, const threshold_model *m, const tally *t, double bottom_yukawa,
               double slip, susybsg_wilson *wilson)
{
    join_tally(p, m->at, t, wilson->mu0);
    if (!p->model->estimate)
        return;
    const weak_tally weak = tally_at_mu0(p, m->at, t, wilson->mu0);
    /* These terms go as 1 / m^2, and no two-loop term shifts their running masses. */
    const double error2 =
        square(leading_order_error(m, wilson->mususy, bottom_yukawa, slip)) + square(p->mass_shift);
    add_in_quadrature(&wilson->missing, error2 * weak.size2);
    add_in_quadrature(&wilson->missing_primed, error2 * weak.primed_size2);
}

chiral_dipole difference_at_mu0(const mssm_point *p, const threshold_model *m, const tally *a,
                                const tally *b, double mu0)
{
    const tally difference = tally_difference(a, b);
    return tally_at_mu0(p, m->at, &difference, mu0).sum;
}

void judge_mixing(const tally *t, double largest_insertion, susybsg_wilson *wilson)
{
    if (largest_insertion > LARGE_INSERTION ||
        chiral_size2(squark_dipoles(*t)) > square(LARGE_TERM))
        wilson->warnings |= SUSYBSG_WARN_LARGE_MIXING;
}

void judge_appendix_b(const mssm_point *p, const threshold_model *m, const tally *full,
                      const tally *own, susybsg_wilson *wilson)
{
    const chiral_dipole missed =
        difference_at_mu0(p, m, full ? full : &(tally){0}, own, wilson->mu0);
    if (!full || chiral_size2(missed) > square(MISLEADING))
        wilson->warnings |= SUSYBSG_WARN_THRESHOLDS;
    if (p->model->estimate) {
        add_in_quadrature(&wilson->missing, complex_dipole_size2(missed.plain));
        add_in_quadrature(&wilson->missing_primed, complex_dipole_size2(missed.primed));
    }
}
