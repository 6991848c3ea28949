/* What the physics tests share: cmocka, comparisons, and the point SPS1a'. */
#ifndef TESTS_PHYSICS_HARNESS_H
#define TESTS_PHYSICS_HARNESS_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "susybsg.h"

#define TEST(name) static void name(void **state __attribute__((unused)))
#define COUNT(array) (sizeof(array) / sizeof *(array))

#define assert_near(value, expected, tolerance)                                                    \
    check_near(value, expected, tolerance, #value, __FILE__, __LINE__)
#define assert_relative(value, expected, tolerance)                                                \
    assert_near(value, expected, fabs(expected) * (tolerance))
#define assert_below(value, limit) assert_near(value, 0, limit)
#define assert_ok(call) assert_int_equal(call, SUSYBSG_OK)

static inline void check_near(double value, double expected, double tolerance, const char *text,
                              const char *file, int line)
{
    if (!(fabs(value - expected) <= tolerance))
        fail_msg("%s:%d: %s is %.12g, not %.12g within %.2g", file, line, text, value, expected,
                 tolerance);
}

/* All that a calculation takes. */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_rate_settings rate;
} point;

static inline point default_point(void)
{
    point p;
    susybsg_default_sminputs(&p.sm);
    susybsg_default_model(&p.model);
    susybsg_default_rate_settings(&p.rate);
    return p;
}

/* examples/spectra/sps1ap.slha */
static inline point sps1ap(int imod)
{
    point p = default_point();
    p.sm.mw = 80.3939131;
    p.sm.hsm = 110.842924;
    p.model.imod = imod;
    p.model.mususy = 445.217447;
    p.model.susy = (susybsg_susy){.msq3 = 490.279744,
                                  .mstr = 405.789373,
                                  .msbr = 521.858066,
                                  .msql = 546.1754,
                                  .At = -594.406941,
                                  .Ab = -981.36848,
                                  .mHp = 430.055687,
                                  .mg = 612.065311,
                                  .M2 = 191.725517,
                                  .mu = 391.277476,
                                  .tanb = 9.7677764,
                                  .mtdrbar = 149.549};
    return p;
}

/* The spectra compared with SUSY_FLAVOR, such as tests/thresholds/spectra/mfv-tb50.slha. */
static inline point tev_point(int imod, double tanb)
{
    point p = default_point();
    p.sm.mw = 80.379;
    p.sm.mtpole = 173.1;
    p.sm.mbmb = 4.18;
    p.sm.asmz = 0.1181;
    p.model.imod = imod;
    p.model.mususy = 1195.8;
    p.model.susy = (susybsg_susy){.msq3 = 1300,
                                  .mstr = 1100,
                                  .msbr = 1200,
                                  .msql = 1300,
                                  .At = -1700,
                                  .Ab = -1000,
                                  .mHp = 900,
                                  .mg = 1600,
                                  .M2 = 550,
                                  .mu = 800,
                                  .tanb = tanb,
                                  .mtdrbar = 141.4};
    return p;
}

/* Every new mass parameter is `mass`, and the trilinear couplings vanish. */
static inline point degenerate(int imod, double mass, double tanb)
{
    point p = default_point();
    p.model.imod = imod;
    p.model.susy = (susybsg_susy){.msq3 = mass,
                                  .mstr = mass,
                                  .msbr = mass,
                                  .msql = mass,
                                  .mHp = mass,
                                  .mg = mass,
                                  .M2 = mass,
                                  .mu = mass,
                                  .tanb = tanb};
    return p;
}

/* Multiplies every new mass parameter, and mususy. The running top mass is left to be computed. */
static inline point scaled(point p, double factor)
{
    susybsg_susy *s = &p.model.susy;
    double *const masses[] = {&s->msq3, &s->mstr, &s->msbr, &s->msql, &s->At,         &s->Ab,
                              &s->mHp,  &s->mg,   &s->M2,   &s->mu,   &p.model.mususy};
    for (size_t i = 0; i < COUNT(masses); i++)
        *masses[i] *= factor;
    s->mtdrbar = 0;
    return p;
}

static inline susybsg_wilson wilson_at(point p)
{
    susybsg_wilson wilson;
    assert_ok(susybsg_wilson_coeff(&p.sm, &p.model, &wilson));
    return wilson;
}

static inline susybsg_prediction prediction_at(point p)
{
    const susybsg_wilson wilson = wilson_at(p);
    susybsg_prediction prediction;
    assert_ok(susybsg_predict(&p.sm, &p.rate, &wilson, NULL, &prediction));
    return prediction;
}

/* BR x 1e4 for the given new physics. */
static inline double br_with(point p, const susybsg_coefficients *np)
{
    double br;
    assert_ok(susybsg_get_br(&p.sm, &p.rate.brinputs, &p.rate.scales, np, &br));
    return 1e4 * br;
}

/* BR x 1e4 through the manual's two calls. */
static inline double br_at(point p)
{
    const susybsg_wilson wilson = wilson_at(p);
    return br_with(p, &wilson.np);
}

/* The real part of C7(0) + alpha_s / (4 pi) C7(1). */
static inline double whole_c7(const susybsg_coefficients *c, double alphas)
{
    return c->c7[0].re + alphas / (4 * M_PI) * c->c7[1].re;
}

/* A seeded number in [low, high): Knuth's linear congruential generator. */
static inline double uniform(uint64_t *seed, double low, double high)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * ldexp((double)(*seed >> 11), -53);
}

#endif
