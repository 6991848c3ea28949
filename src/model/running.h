/* The strong coupling and the quark masses of the SM in the MSbar scheme. All are at NLO, as in
 * the manual, but for the four-loop functions at the end. */
#ifndef MODEL_RUNNING_H
#define MODEL_RUNNING_H

#include "susybsg.h"

/* (sqrt(2) G_F)^(-1/2), GeV. The effective Hamiltonian is normalised to G_F. */
#define HIGGS_VEV 246.21965

/* Of the MSbar masses, at any one scale. */
#define CHARM_OVER_BOTTOM 0.218
#define STRANGE_OVER_BOTTOM 0.0186

static inline double qcd_beta0(int flavours)
{
    return 11 - 2.0 / 3 * flavours;
}

static inline double qcd_beta1(int flavours)
{
    return 102 - 38.0 / 3 * flavours;
}

/* alpha_s(mu) from its value at another scale: the manual's eq. (astrong). */
double run_alphas(double alphas, double from, double mu, int flavours);

/* m(to) / m(from), given alpha_s at both scales: the manual's eq. (runquark). */
double mass_ratio(double alphas_from, double alphas_to, int flavours);

/* alpha_s(mu) with five flavours, and with six, matched at the top pole mass. */
double alphas5(const susybsg_sminputs *sm, double mu);
double alphas6(const susybsg_sminputs *sm, double mu);

/* The SM at the scale mu. */
typedef struct {
    double mu;
    double alphas, mt, mb;
    double mw, mz;
} running_sm;

/* With five flavours at every scale, as in the manual. */
running_sm running_five(const susybsg_sminputs *sm, double mu);

/* With six flavours, matched at the top pole mass. */
running_sm running_six(const susybsg_sminputs *sm, double mu);

/* mt(mu) with five flavours, given alpha_s(mu). */
double running_top_mass(const susybsg_sminputs *sm, double alphas);

/* mc(mu) with four flavours, matched at the 1S bottom mass. */
double running_charm_mass(const susybsg_sminputs *sm, double mcmc, double mu);

/* The bottom quark's 1S mass. */
double bottom_mass_1s(const susybsg_sminputs *sm, double mcmc);

/* A weak matching scale, for which zero stands for 2 mW. */
static inline double weak_scale(const susybsg_sminputs *sm, double given)
{
    return given == 0 ? 2 * sm->mw : given;
}

/* alpha_s(mu) with five flavours at four loops, from its value at another scale. This and the
 * next functions give NaN where alpha_s exceeds 1. */
double run_alphas_four_loops(double alphas, double from, double mu);

/* The SM at mu for the NNLO matching: alpha_s has five flavours, the top mass runs with six, and
 * mb is left zero. */
running_sm running_four_loops(const susybsg_sminputs *sm, double mu);

/* mc(to) / mc(from) with four flavours, given alpha_s with five at CHARM_MATCHING. */
#define CHARM_MATCHING 4.2 /* GeV, about mb(mb) */
double charm_mass_ratio(double alphas, double from, double to);

#endif
