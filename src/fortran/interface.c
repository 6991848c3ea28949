/* WilsonCoeff and getBR for Fortran, over libsusybsg. Their arguments leave no room for a status,
 * so a failure goes to standard error and makes every real result a NaN. */
#include "fortran/interface.h"

#include <math.h>
#include <stdatomic.h>
#include <stdio.h>

/* The caller's common blocks take the place of these, and gfortran aligns them so. */
_Alignas(32) sminputs_block sminputs_;
_Alignas(32) brinputs_block brinputs_;

static susybsg_sminputs read_sminputs(void)
{
    const sminputs_block *c = &sminputs_;
    return (susybsg_sminputs){.mz = c->mz,
                              .mw = c->mw,
                              .mtpole = c->mtpole,
                              .mbmb = c->mbmb,
                              .hsm = c->hsm,
                              .asmz = c->asmz,
                              .azinv = c->azinv};
}

static susybsg_brinputs read_brinputs(void)
{
    const brinputs_block *c = &brinputs_;
    return (susybsg_brinputs){.a0inv = c->a0inv,
                              .mcmc = c->mcmc,
                              .rbs = c->rbs,
                              .hlam = c->hlam,
                              .ccsl = c->ccsl,
                              .bsl = c->bsl,
                              .lambda = c->lambda,
                              .A = c->A,
                              .rhobar = c->rhobar,
                              .etabar = c->etabar};
}

static void report_error(const char *routine, susybsg_status status)
{
    fprintf(stderr, "susybsg: %s: error: %s\n", routine, susybsg_status_message(status));
}

/* Each kind once, so that a scan is not flooded. */
static void report_warnings(unsigned warnings)
{
    static atomic_uint reported;
    const unsigned fresh = warnings & ~atomic_fetch_or(&reported, warnings);
    for (unsigned bit = 1; bit; bit <<= 1)
        if (fresh & bit)
            fprintf(stderr, "susybsg: WilsonCoeff: warning: %s (said once)\n",
                    susybsg_warning_message(bit));
}

static void write_coefficients(susybsg_status status, const susybsg_coefficients *c, double CI[6],
                               double C7[2], double C8[2])
{
    for (int i = 0; i < 6; i++)
        CI[i] = status ? NAN : c->ci[i];
    for (int order = 0; order < 2; order++) {
        C7[order] = status ? NAN : c->c7[order].re;
        C8[order] = status ? NAN : c->c8[order].re;
    }
}

void wilsoncoeff_(const int *imod, const int scheme[2], const double *mu0, const double *mususy,
                  const double *mumfv, const double *msq3, const double *mstr, const double *msbr,
                  const double *msql, const double *At, const double *Ab, const double *mHp,
                  const double *mg, const double *M2, const double *mu, const double *tanb,
                  double CISM[6], double C7SM[2], double C8SM[2], double CINP[6], double C7NP[2],
                  double C8NP[2], int *prob, int eqmass[SUSYBSG_MASS_COUNT])
{
    /* A scale that the manual calls irrelevant may never have been set. */
    const susybsg_model model = {.imod = *imod,
                                 .scheme_squarks = scheme[0] ? SUSYBSG_ONSHELL : SUSYBSG_DRBAR,
                                 .scheme_mfv = scheme[1] ? SUSYBSG_ONSHELL : SUSYBSG_DRBAR,
                                 .mu0 = *mu0,
                                 .mususy = scheme[0] ? 0 : *mususy,
                                 .mumfv = scheme[1] || *imod < SUSYBSG_IMOD_FULL ? 0 : *mumfv,
                                 .susy = {.msq3 = *msq3,
                                          .mstr = *mstr,
                                          .msbr = *msbr,
                                          .msql = *msql,
                                          .At = *At,
                                          .Ab = *Ab,
                                          .mHp = *mHp,
                                          .mg = *mg,
                                          .M2 = *M2,
                                          .mu = *mu,
                                          .tanb = *tanb}};
    const susybsg_sminputs sm = read_sminputs();
    susybsg_wilson wilson;
    const susybsg_status status = susybsg_wilson_coeff(&sm, &model, &wilson);
    if (status)
        report_error("WilsonCoeff", status);
    report_warnings(wilson.warnings);

    write_coefficients(status, &wilson.sm, CISM, C7SM, C8SM);
    write_coefficients(status, &wilson.np, CINP, C7NP, C8NP);
    *prob = status || wilson.prob;
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        eqmass[i] = wilson.eqmass[i];
}

void getbr_(const double *muw, const double *mut, const double *mub, const double *muc,
            const double *E0, const double CINP[6], const double C7NP[2], const double C8NP[2],
            double *BR)
{
    const susybsg_sminputs sm = read_sminputs();
    const susybsg_brinputs b = read_brinputs();
    const susybsg_scales scales = {.muw = *muw, .mut = *mut, .mub = *mub, .muc = *muc, .E0 = *E0};
    susybsg_coefficients np = {.c7 = {{.re = C7NP[0]}, {.re = C7NP[1]}},
                               .c8 = {{.re = C8NP[0]}, {.re = C8NP[1]}}};
    for (int i = 0; i < 6; i++)
        np.ci[i] = CINP[i];
    const susybsg_status status = susybsg_get_br(&sm, &b, &scales, &np, BR);
    if (status) {
        report_error("getBR", status);
        *BR = NAN;
    }
}
