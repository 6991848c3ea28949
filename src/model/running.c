/* The strong coupling and the quark masses of the SM: the manual's appendix D, and the four-loop
 * running that the NNLO rate needs. */
#include "model/running.h"

#include <math.h>

#include "numerics/elementary.h"
#include "numerics/polynomial.h"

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

/* With a = alpha_s / (4 pi), d(1/a)/d ln mu^2 = sum beta_n a^n (hep-ph/0411261, as quoted in
 * HEPfit) and d ln m / d ln mu^2 = -a sum gamma_n a^n. The gamma_n are recalled; a test runs mc as
 * published. */
typedef struct {
    double beta[4], gamma[4];
} four_loop_qcd;

#define QCD_WITH(f)                                                                                \
    {                                                                                              \
        {11 - 2.0 / 3 * (f), 102 - 38.0 / 3 * (f),                                                 \
         1428.5 - (5033.0 / 18 - 325.0 / 54 * (f)) * (f),                                          \
         29242.964 - (6946.2896 - (405.08904 + 1.4993141 * (f)) * (f)) * (f)},                     \
        {                                                                                          \
            4, 202.0 / 3 - 20.0 / 9 * (f), 1249 - (146.18378 + 140.0 / 81 * (f)) * (f),            \
                25329.514 - (4891.5102 - (70.697607 + 1.4830649 * (f)) * (f)) * (f)                \
        }                                                                                          \
    }

static const four_loop_qcd four = QCD_WITH(4), five = QCD_WITH(5), six = QCD_WITH(6);

/* Runge-Kutta steps in 1/a, which is nearly linear in ln mu. Only the last step is cut short, so
 * the result is continuous. It is good to a few parts in a million. */
static double solve_alphas(const four_loop_qcd *qcd, double alphas, double from, double mu)
{
    double u = 4 * M_PI / alphas;
    for (double left = 2 * log(mu / from); left != 0 && u > 4 * M_PI;) {
        const double longest = u / 60, h = fabs(left) < longest ? left : copysign(longest, left);
        const double k1 = h * POLYNOMIAL(qcd->beta, 1 / u);
        const double k2 = h * POLYNOMIAL(qcd->beta, 1 / (u + k1 / 2));
        const double k3 = h * POLYNOMIAL(qcd->beta, 1 / (u + k2 / 2));
        const double k4 = h * POLYNOMIAL(qcd->beta, 1 / (u + k3));
        u += (k1 + 2 * (k2 + k3) + k4) / 6;
        left -= h;
    }
    return u > 4 * M_PI ? 4 * M_PI / u : NAN;
}

/* m(to) / m(from), given alpha_s at both scales: the integral of the series of gamma / beta. */
static double solve_mass(const four_loop_qcd *qcd, double alphas_from, double alphas_to)
{
    const double *beta = qcd->beta, *gamma = qcd->gamma, over = 1 / beta[0];
    const double r0 = gamma[0] * over, r1 = (gamma[1] - r0 * beta[1]) * over;
    const double r2 = (gamma[2] - r0 * beta[2] - r1 * beta[1]) * over;
    const double r3 = (gamma[3] - r0 * beta[3] - r1 * beta[2] - r2 * beta[1]) * over;
    const double integral[] = {0, r1, r2 / 2, r3 / 3};
    return exp(r0 * log(alphas_to / alphas_from) + POLYNOMIAL(integral, alphas_to / (4 * M_PI)) -
               POLYNOMIAL(integral, alphas_from / (4 * M_PI)));
}

/* alpha_s without a quark over alpha_s with it, at the scale m(m). */
static double decoupling(double alphas)
{
    return 1 + 11.0 / 72 * square(alphas / M_PI);
}

double run_alphas_four_loops(double alphas, double from, double mu)
{
    return solve_alphas(&five, alphas, from, mu);
}

/* mt(mt) at three loops, with recalled factors, given alpha_s(mt) with six flavours. */
static double top_mass_at_itself(double mtpole, double alphas)
{
    static const double series[] = {1, 4.0 / 3, 8.236, 73.64};
    return mtpole / POLYNOMIAL(series, alphas / M_PI);
}

running_sm running_four_loops(const susybsg_sminputs *sm, double mu)
{
    /* The guess is within 2% of mt(mt), which needs alpha_s only at a nearby scale. */
    const double guess = top_mass_at_itself(sm->mtpole, 0.92 * sm->asmz);
    const double below = solve_alphas(&five, sm->asmz, sm->mz, guess);
    const double above = below / decoupling(below);
    const double mt = top_mass_at_itself(sm->mtpole, above);
    const double to_guess = 1 + 2 * above / M_PI * (mt / guess - 1);
    return (running_sm){.mu = mu,
                        .alphas = solve_alphas(&five, below, guess, mu),
                        .mt = mt * to_guess *
                              solve_mass(&six, above, solve_alphas(&six, above, guess, mu)),
                        .mw = sm->mw,
                        .mz = sm->mz};
}

double charm_mass_ratio(double alphas, double from, double to)
{
    if (from == to)
        return 1;
    const double at_from = solve_alphas(&four, alphas * decoupling(alphas), CHARM_MATCHING, from);
    return solve_mass(&four, at_from, solve_alphas(&four, at_from, from, to));
}
