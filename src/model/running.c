/* The strong coupling and the quark masses of the SM: the manual's appendix D. */
#include "model/running.h"

#include <math.h>

double run_alphas(double alphas, double from, double mu, int flavours)
{
    const double beta0 = qcd_beta0(flavours), a = alphas / (4 * M_PI);
    const double v = 1 + 2 * beta0 * a * log(mu / from);
    return alphas / v * (1 - qcd_beta1(flavours) / beta0 * a * log(v) / v);
}

double mass_ratio(double alphas_from, double alphas_to, int flavours)
{
    const double gamma0 = 8, gamma1 = 404.0 / 3 - 40.0 / 9 * flavours;
    const double beta0 = qcd_beta0(flavours), exponent = gamma0 / (2 * beta0);
    const double nlo = exponent * (gamma1 / gamma0 - qcd_beta1(flavours) / beta0);
    return pow(alphas_to / alphas_from, exponent) *
           (1 + nlo * (alphas_to - alphas_from) / (4 * M_PI));
}

double alphas5(const susybsg_sminputs *sm, double mu)
{
    return run_alphas(sm->asmz, sm->mz, mu, 5);
}

double alphas6(const susybsg_sminputs *sm, double mu)
{
    return run_alphas(alphas5(sm, sm->mtpole), sm->mtpole, mu, 6);
}

/* mt(mtpole), given alpha_s(mtpole). */
static double top_mass_at_pole(double mtpole, double alphas)
{
    const double a = alphas / M_PI;
    return mtpole / (1 + 4.0 / 3 * a + 10.9 * a * a);
}

double running_top_mass(const susybsg_sminputs *sm, double alphas)
{
    const double at_top = alphas5(sm, sm->mtpole);
    return top_mass_at_pole(sm->mtpole, at_top) * mass_ratio(at_top, alphas, 5);
}

static double running_bottom_mass(const susybsg_sminputs *sm, double alphas)
{
    return sm->mbmb * mass_ratio(alphas5(sm, sm->mbmb), alphas, 5);
}

running_sm running_five(const susybsg_sminputs *sm, double mu)
{
    const double alphas = alphas5(sm, mu);
    return (running_sm){.mu = mu,
                        .alphas = alphas,
                        .mt = running_top_mass(sm, alphas),
                        .mb = running_bottom_mass(sm, alphas),
                        .mw = sm->mw,
                        .mz = sm->mz};
}

running_sm running_six(const susybsg_sminputs *sm, double mu)
{
    const double at_top = alphas5(sm, sm->mtpole);
    const double alphas = run_alphas(at_top, sm->mtpole, mu, 6);
    const double ratio = mass_ratio(at_top, alphas, 6);
    return (running_sm){.mu = mu,
                        .alphas = alphas,
                        .mt = top_mass_at_pole(sm->mtpole, at_top) * ratio,
                        .mb = running_bottom_mass(sm, at_top) * ratio,
                        .mw = sm->mw,
                        .mz = sm->mz};
}

double running_charm_mass(const susybsg_sminputs *sm, double mcmc, double mu)
{
    const double threshold = bottom_mass_1s(sm, mcmc), alphas = alphas5(sm, threshold);
    return mcmc * mass_ratio(run_alphas(alphas, threshold, mcmc, 4),
                             run_alphas(alphas, threshold, mu, 4), 4);
}

/* Hoang's linear relation (hep-ph/0008102, eq. 168), solved for the 1S mass. */
double bottom_mass_1s(const susybsg_sminputs *sm, double mcmc)
{
    return 4.69 + (sm->mbmb - 4.169 + 0.01 * (mcmc - 1.4) + 9.1 * (sm->asmz - 0.118)) / 0.925;
}
