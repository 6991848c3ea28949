/* The rate is a strict series. So a sum of orders becomes that order 0 at mu0 whose own running
 * would give the sum, and separate orders are run back one by one. */
#include "wilson/given/given_scale.h"

#include "model/running.h"
#include "wilson/evolution.h"
#include "wilson/term_size.h"
#include "wilson/three_loop/modes.h"

static complex_orders orders_of(const susybsg_series *series)
{
    complex_orders x = {0};
    for (int n = 0; n < ORDERS; n++)
        for (int i = 0; i < SUSYBSG_OPERATORS; i++) {
            const bool primed = i >= SUSYBSG_C7P;
            const int real = primed ? PRIMED_REAL : REAL, which = primed ? i - SUSYBSG_C7P + Q7 : i;
            x.part[real].c[n][which] = series->c[n][i].re;
            x.part[real + 1].c[n][which] = series->c[n][i].im;
        }
    return x;
}

/* As in evolve_coefficients. */
static double coupling_at(const susybsg_sminputs *sm, int order, double mu)
{
    return order == SUSYBSG_NNLO ? run_alphas_four_loops(sm->asmz, sm->mz, mu) : alphas5(sm, mu);
}

static void run_series(double eta, int orders, complex_orders *x)
{
    const mode_factors factors = mode_factors_of(eta);
    for (int part = 0; part < PARTS; part++) {
        const real_orders moved = run_plain(&factors, &x->part[part]);
        for (int n = 0; n < orders; n++)
            for (int i = 0; i < OPERATORS; i++)
                x->part[part].c[n][i] = moved.c[n][i];
    }
}

static dipole summed_image(const mode_factors *factors, int which, int order, double alphas)
{
    real_orders unit = {0};
    unit.c[0][which] = 1;
    const real_orders image = run_plain(factors, &unit);
    return summed_dipoles(&image, order == SUSYBSG_NNLO ? 2 : 1, alphas);
}

static dipole_matrix back_to_matching(const susybsg_sminputs *sm, int order, double from,
                                      double mu0)
{
    const double alphas = coupling_at(sm, order, from);
    const mode_factors factors = mode_factors_of(coupling_at(sm, order, mu0) / alphas);
    const dipole of7 = summed_image(&factors, Q7, order, alphas);
    const dipole of8 = summed_image(&factors, Q8, order, alphas);
    return (dipole_matrix){1 / of7.c7, -of8.c7 / (of7.c7 * of8.c8), 1 / of8.c8};
}

static void run_sums(dipole_matrix m, complex_orders *x)
{
    for (int part = 0; part < PARTS; part++) {
        double *c = x->part[part].c[0];
        c[Q7] = m.m77 * c[Q7] + m.m78 * c[Q8];
        c[Q8] *= m.m88;
    }
}

static void run_to_matching(const susybsg_sminputs *sm, int order, const given_coefficients *given,
                            double mu0, complex_orders *x)
{
    const double from = given->scale;
    if (from == 0 || from == mu0)
        return;
    if (given->orders > 1)
        run_series(coupling_at(sm, order, from) / coupling_at(sm, order, mu0), given->orders, x);
    else if (from <= sm->mtpole || given->five_flavours)
        run_sums(back_to_matching(sm, order, from, mu0), x);
    else
        run_sums(evolution_between(alphas6(sm, from), alphas6(sm, mu0), 6).leading, x);
}

void adopt_coefficients(const susybsg_sminputs *sm, int order, const given_coefficients *given,
                        susybsg_wilson *wilson, complex_orders *extra)
{
    *extra = orders_of(&given->series);
    run_to_matching(sm, order, given, wilson->mu0, extra);
    split_orders(extra, &wilson->np);
    wilson->term_size = sqrt(coefficients_size2(&wilson->np, wilson->alphas));
    wilson->has_b_to_d = 0;
}
