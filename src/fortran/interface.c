/* WilsonCoeff and getBR for Fortran, over libsusybsg. Their arguments leave no room for a status,
 * so a failure goes to standard error and makes every real result a NaN. */
#include "fortran/interface.h"

#include <math.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>

#include "fortran/common_blocks.h"
#include "fortran/slha_in.h"
#include "numerics/arithmetic.h"

/* What this thread's last WilsonCoeff gave. The arguments have no room for the imaginary parts and
 * the primed coefficients that a file can bring, so getBR takes them from here. */
static _Thread_local susybsg_coefficients last_np;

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
    fenv_t callers;
    enter_default_arithmetic(&callers);
    /* A scale that the manual calls irrelevant may never have been set. */
    susybsg_model model = {.imod = *imod,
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
    add_rest_of_file(&sm, *mususy, &model);
    susybsg_wilson wilson;
    const susybsg_status status = susybsg_wilson_coeff(&sm, &model, &wilson);
    if (status)
        report_error("WilsonCoeff", status);
    report_warnings(wilson.warnings);
    last_np = wilson.np;

    write_coefficients(status, &wilson.sm, CISM, C7SM, C8SM);
    write_coefficients(status, &wilson.np, CINP, C7NP, C8NP);
    *prob = status || wilson.prob;
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        eqmass[i] = wilson.eqmass[i];
    restore_arithmetic(&callers);
}

static bool has_hidden_parts(const susybsg_coefficients *c)
{
    double size = 0;
    for (int order = 0; order < 2; order++)
        size += fabs(c->c7[order].im) + fabs(c->c8[order].im) + fabs(c->c7p[order].re) +
                fabs(c->c7p[order].im) + fabs(c->c8p[order].re) + fabs(c->c8p[order].im);
    return size > 0;
}

static bool same_dipoles(const susybsg_coefficients *a, const susybsg_coefficients *b)
{
    return a->c7[0].re == b->c7[0].re && a->c8[0].re == b->c8[0].re;
}

/* Only where the leading order is as WilsonCoeff left it. Zeros there ask for the SM. */
static void add_hidden_parts(susybsg_coefficients *np)
{
    static atomic_bool reported;
    if (!has_hidden_parts(&last_np) || same_dipoles(np, &(susybsg_coefficients){0}))
        return;
    if (!same_dipoles(np, &last_np)) {
        if (!atomic_exchange(&reported, true))
            fputs(
                "susybsg: getBR: warning: these are not the coefficients of the last WilsonCoeff, "
                "so imaginary parts, C7' and C8' are left out (said once)\n",
                stderr);
        return;
    }
    for (int order = 0; order < 2; order++) {
        np->c7[order].im = last_np.c7[order].im;
        np->c8[order].im = last_np.c8[order].im;
        np->c7p[order] = last_np.c7p[order];
        np->c8p[order] = last_np.c8p[order];
    }
}

void getbr_(const double *muw, const double *mut, const double *mub, const double *muc,
            const double *E0, const double CINP[6], const double C7NP[2], const double C8NP[2],
            double *BR)
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const susybsg_sminputs sm = read_sminputs();
    const susybsg_brinputs b = read_brinputs();
    const susybsg_scales scales = {.muw = *muw, .mut = *mut, .mub = *mub, .muc = *muc, .E0 = *E0};
    susybsg_coefficients np = {.c7 = {{.re = C7NP[0]}, {.re = C7NP[1]}},
                               .c8 = {{.re = C8NP[0]}, {.re = C8NP[1]}}};
    for (int i = 0; i < 6; i++)
        np.ci[i] = CINP[i];
    add_hidden_parts(&np);
    const susybsg_status status = susybsg_get_br(&sm, &b, &scales, &np, BR);
    if (status) {
        report_error("getBR", status);
        *BR = NAN;
    }
    restore_arithmetic(&callers);
}
