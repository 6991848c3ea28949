/* Every entry point is right under the caller's floating-point state, and leaves it as it was. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */
#include <fenv.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "susybsg.h"

#ifdef __SSE2__
#include <xmmintrin.h>
enum { FLUSH_TO_ZERO = 0x8040 };
#endif

typedef struct {
    double br, scanned, nlo, nnlo, absent;
    susybsg_complex c7_sm, c7_np;
    susybsg_wilson plain, matched;
    susybsg_evolved evolved;
    susybsg_prediction prediction;
    char output[8192];
} results;

static void use_evaluator(susybsg_evaluator *e, results *r)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/examples/spectra/heavy.slha", getenv("SUSYBSG_SOURCE"));
    assert_false(susybsg_configure(e, "modern") || susybsg_set(e, "scales.mub=2.1") ||
                 susybsg_set_number(e, "susy.phase_mu", 0.1) || susybsg_load_file(e, path) ||
                 susybsg_evaluate(e) || susybsg_number(e, "ratio", &r->br) ||
                 susybsg_coefficient(e, SUSYBSG_C7, &r->c7_sm, &r->c7_np));
    assert_int_equal(susybsg_number(e, "thdm.zeta_u", &r->absent), SUSYBSG_NO_RESULT);
    const char *bytes;
    assert_false(susybsg_output(e, "json", &bytes, NULL));
    strncpy(r->output, bytes, sizeof r->output - 1);
    static const double mass[] = {700};
    assert_false(susybsg_scan(e, 1, 1, (const char *[]){"susy.mHp"}, (const double *[]){mass}, NULL,
                              3, (double *[]){NULL, NULL, &r->scanned}, NULL));
}

static void call_everything(results *r)
{
    memset(r, 0, sizeof *r);
    susybsg_evaluator *e = susybsg_evaluator_new();
    use_evaluator(e, r);
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour;
    susybsg_rate_settings rate;
    susybsg_nnlo2015(&sm, &rate);
    assert_false(susybsg_read(e, &sm, &model, &flavour));
    susybsg_default_rate_settings(&rate);
    susybsg_workspace *w = susybsg_workspace_new();
    assert_false(susybsg_wilson_coeff(&sm, &model, &r->plain) ||
                 susybsg_match(&sm, &model, w, &r->matched) ||
                 susybsg_evolve(&sm, &r->matched, SUSYBSG_NNLO, 5, w, &r->evolved) ||
                 susybsg_get_br(&sm, &rate.brinputs, &rate.scales, &r->matched.np, &r->nlo) ||
                 susybsg_get_br_nnlo(&sm, &rate, &r->matched.np, &r->nnlo) ||
                 susybsg_predict(&sm, &rate, &r->matched, w, &r->prediction));
    susybsg_workspace_free(w);
    susybsg_evaluator_free(e);
}

static results usual, found;

static void each_rounding_mode(void **state)
{
    (void)state;
    static const int modes[] = {FE_TOWARDZERO, FE_UPWARD, FE_DOWNWARD};
    call_everything(&usual);
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++) {
        fesetround(modes[i]);
        call_everything(&found);
        assert_int_equal(fegetround(), modes[i]);
        fesetround(FE_TONEAREST);
        assert_memory_equal(&found, &usual, sizeof usual);
    }
}

static void flags_stay_as_they_were(void **state)
{
    (void)state;
    feclearexcept(FE_ALL_EXCEPT);
    feraiseexcept(FE_DIVBYZERO);
    call_everything(&found);
    assert_int_equal(fetestexcept(FE_ALL_EXCEPT), FE_DIVBYZERO);
}

static void traps_and_flushing(void **state)
{
    (void)state;
#if defined(__GLIBC__) && defined(__SSE2__)
    call_everything(&usual);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    _mm_setcsr(_mm_getcsr() | FLUSH_TO_ZERO);
    const unsigned before = _mm_getcsr();
    call_everything(&found);
    const unsigned after = _mm_getcsr();
    fesetenv(FE_DFL_ENV);
    assert_int_equal(after, before);
    assert_memory_equal(&found, &usual, sizeof usual);
#else
    skip();
#endif
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_rounding_mode),
                                       cmocka_unit_test(flags_stay_as_they_were),
                                       cmocka_unit_test(traps_and_flushing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
