/* All coefficients, and each source's, at a scale of the caller's choice. */
#include <math.h>

#include "model/ranges.h"
#include "model/running.h"
#include "rate/calculations.h"
#include "rate/workspace.h"
#include "wilson/three_loop/matching.h"
#include "wilson/three_loop/modes.h"

#define LOWEST_SCALE 2.0 /* GeV */
#define HIGHEST_SCALE 1000.0

typedef struct {
    int orders;
    bool runs; /* or else the coefficients are merely copied */
    mode_factors factors;
} journey;

static void store(const journey *j, const real_orders *at_mu0, int part, susybsg_series *series)
{
    const real_orders x = j->runs ? run_plain(&j->factors, at_mu0) : *at_mu0;
    const bool primed = part >= PRIMED_REAL, real = part == REAL || part == PRIMED_REAL;
    for (int n = 0; n < j->orders; n++)
        for (int i = primed ? Q7 : Q1; i < OPERATORS; i++) {
            susybsg_complex *c = &series->c[n][primed ? i + SUSYBSG_C7P - Q7 : i];
            *(real ? &c->re : &c->im) = x.c[n][i];
        }
}

static void carry(const journey *j, const susybsg_coefficients *c, double c1_im,
                  const complex_orders *extra, susybsg_series *series)
{
    const int parts = parts_of(c, c1_im, extra);
    for (int part = 0; part < PARTS; part++)
        if (parts >> part & 1) {
            const real_orders x = whole_part(c, c1_im, extra, part);
            store(j, &x, part, series);
        }
}

/* The SM's three orders at mu0, and the alpha_s that goes with them. */
static susybsg_status nnlo_start(const susybsg_sminputs *sm, double mu0,
                                 const susybsg_workspace *workspace, real_orders *c, double *alphas)
{
    if (workspace && find_matching(&workspace->nnlo, sm, mu0, c, alphas))
        return SUSYBSG_OK;
    const running_sm weak = running_four_loops(sm, mu0);
    *alphas = weak.alphas;
    return sm_three_loops(&weak, c);
}

static susybsg_status check_evolve_inputs(const susybsg_sminputs *sm, const susybsg_wilson *wilson,
                                          int order, double mu)
{
    if (order != SUSYBSG_NLO && order != SUSYBSG_NNLO)
        return SUSYBSG_BAD_OPTION;
    if (!(wilson->mu0 >= 10 && wilson->mu0 <= 1e5))
        return SUSYBSG_BAD_MUT;
    if (mu != wilson->mu0 && !(mu >= LOWEST_SCALE && mu <= HIGHEST_SCALE))
        return SUSYBSG_BAD_MUOUT;
    if (!coefficients_are_finite(&wilson->np) || !isfinite(wilson->c1_im))
        return SUSYBSG_BAD_COEFFICIENTS;
    return check_sminputs(sm);
}

susybsg_status evolve_coefficients(const susybsg_sminputs *sm, const susybsg_wilson *wilson,
                                   const complex_orders *extra, int order, double mu,
                                   susybsg_workspace *workspace, susybsg_evolved *evolved)
{
    *evolved = (susybsg_evolved){0};
    const double mu0 = wilson->mu0;
    if (mu == 0)
        mu = mu0;
    const bool nnlo = order == SUSYBSG_NNLO;
    real_orders standard = part_of(&wilson->sm, 0, REAL);
    standard.c[0][Q2] = 1;
    double alphas0 = wilson->alphas;
    susybsg_status status = check_evolve_inputs(sm, wilson, order, mu);
    if (!status && nnlo)
        status = nnlo_start(sm, mu0, workspace, &standard, &alphas0);
    if (status)
        return status;

    journey j = {.orders = nnlo ? 3 : 2, .runs = mu != mu0};
    evolved->mu = mu;
    evolved->orders = j.orders;
    evolved->alphas = alphas0;
    if (j.runs) {
        evolved->alphas = nnlo ? run_alphas_four_loops(sm->asmz, sm->mz, mu) : alphas5(sm, mu);
        j.factors = mode_factors_of((nnlo ? alphas0 : alphas5(sm, mu0)) / evolved->alphas);
    }
    store(&j, &standard, REAL, &evolved->sm);
    carry(&j, &wilson->np, wilson->c1_im, extra, &evolved->np);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        carry(&j, &wilson->source[i], i == SUSYBSG_SOURCE_GLUINO ? wilson->c1_im : 0,
              i == SUSYBSG_SOURCE_CHARGED_HIGGS && wilson->masses[SUSYBSG_MASS_CHARGED_HIGGS] > 0
                  ? extra
                  : NULL,
              &evolved->source[i]);
    return SUSYBSG_OK;
}
