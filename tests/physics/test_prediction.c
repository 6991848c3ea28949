/* The uncertainty, the anchored prediction, and the workspace. */
#include <pthread.h>

#include "harness.h"
#include "numerics/elementary.h"

static susybsg_prediction predict_with(point p, susybsg_coefficients np)
{
    const susybsg_wilson wilson = {.np = np, .mu0 = 2 * p.sm.mw};
    susybsg_prediction result;
    assert_ok(susybsg_predict(&p.sm, &p.rate, &wilson, NULL, &result));
    return result;
}

/* 1e4 dBR/dC at 160 GeV: -8.51 and -2.16 in arXiv:2608.29863, for an SM value of 3.54, and -8.0
 * and -1.9 for 3.15 in 2006. An independent implementation of our formulas has -8.38 and -1.99. */
TEST(the_slopes_agree_with_the_published_ones)
{
    point p = default_point();
    p.rate.scales.mut = 160;
    const double sm = br_with(p, NULL);
    const double c7 = (br_with(p, &(susybsg_coefficients){.c7[0].re = 1e-6}) - sm) / 1e-6;
    const double c8 = (br_with(p, &(susybsg_coefficients){.c8[0].re = 1e-6}) - sm) / 1e-6;
    assert_relative(c7, -8.38, 0.02);
    assert_relative(c8, -1.99, 0.02);
    assert_true(c7 < -8.0 && c7 > -8.51);
    assert_true(c8 < -1.9 && c8 > -2.16);
}

TEST(the_sm_has_the_intrinsic_and_the_parametric_error)
{
    const susybsg_prediction sm = prediction_at(default_point());
    assert_near(1e4 * sm.br, br_at(default_point()), 0);
    assert_near(sm.br, sm.br_sm, 0);
    assert_near(sm.br_error, sm.br_sm_error, 0);
    assert_near(sm.error_new_physics, 0, 0);
    assert_relative(sm.br_error, hypot(0.07 * sm.br, sm.error_parametric), 1e-14);
    /* Above the manual's 3%, since the errors of mc and C are taken as independent. */
    assert_true(sm.error_parametric > 0.03 * sm.br && sm.error_parametric < 0.06 * sm.br);
}

/* Each against a central difference of getBR, at fixed new-physics coefficients. */
TEST(each_input_error_is_propagated)
{
    point p = sps1ap(SUSYBSG_IMOD_THDM);
    const susybsg_coefficients np = wilson_at(p).np;
    susybsg_brinputs *b = &p.rate.brinputs;
    susybsg_errors *e = &p.rate.errors;
    double *const pairs[][2] = {
        {&p.sm.mtpole, &e->mtpole}, {&p.sm.mbmb, &e->mbmb},   {&p.sm.asmz, &e->asmz},
        {&b->mcmc, &e->mcmc},       {&b->hlam, &e->hlam},     {&b->ccsl, &e->ccsl},
        {&b->bsl, &e->bsl},         {&b->lambda, &e->lambda}, {&b->A, &e->A},
        {&b->rhobar, &e->rhobar},   {&b->etabar, &e->etabar}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        double *input = pairs[i][0];
        const double central = *input, error = 1e-3 * central;
        *e = (susybsg_errors){0};
        *pairs[i][1] = error;
        const double propagated = 1e4 * predict_with(p, np).br_error;
        *input = central + error;
        const double above = br_with(p, &np);
        *input = central - error;
        assert_relative(propagated, fabs(above - br_with(p, &np)) / 2, 1e-3);
        *input = central;
    }
}

/* The stop mixing is tuned until the chargino cancels the charged Higgs. */
TEST(cancelling_terms_keep_their_error)
{
    point p = degenerate(SUSYBSG_IMOD_EFFECTIVE, 500, 10);
    p.model.susy.mHp = 200;
    const susybsg_prediction sm = prediction_at(default_point());
    double low = -1200, high = 0;
    for (int i = 0; i < 30; i++) {
        p.model.susy.At = (low + high) / 2;
        *(prediction_at(p).br < sm.br ? &low : &high) = p.model.susy.At;
    }
    const susybsg_prediction tuned = prediction_at(p);
    assert_relative(tuned.br, sm.br, 1e-6);

    p.model.imod = SUSYBSG_IMOD_THDM;
    const double higgs_shift = prediction_at(p).br - sm.br;
    assert_true(tuned.error_new_physics > 0.1 * higgs_shift);
    assert_true(tuned.br_error > 1.15 * sm.br_error &&
                tuned.anchored_error > 1.4 * sm.anchored_error);
}

TEST(the_error_survives_a_vanishing_amplitude)
{
    const point p = default_point();
    const susybsg_wilson wilson = {.np.c7[0].re = 0.65, .term_size = 0.65, .mu0 = 2 * p.sm.mw};
    susybsg_prediction result;
    assert_ok(susybsg_predict(&p.sm, &p.rate, &wilson, NULL, &result));
    assert_below(result.br, 0.1 * result.br_sm);
    assert_true(result.br_error > 0.3 * result.br);
    assert_true(result.warnings & SUSYBSG_WARN_SMALL_RATE);
}

TEST(the_anchored_sm_is_the_reference)
{
    const susybsg_prediction sm = prediction_at(default_point());
    assert_true(sm.has_anchored);
    assert_int_equal(sm.warnings, 0);
    assert_relative(sm.anchored, 3.40e-4, 1e-14);
    assert_relative(sm.anchored_error, 0.17e-4, 1e-14);
    assert_relative(sm.pull, (3.40 - 3.49) / hypot(0.17, 0.19), 1e-12);
}

TEST(new_physics_shifts_the_anchor)
{
    point p = sps1ap(SUSYBSG_IMOD_THDM);
    p.rate.reference.sm = 3.54e-4;
    const susybsg_prediction thdm = prediction_at(p);
    assert_near(1e4 * thdm.anchored, 3.54 + (3.91 - 3.16), 0.01);
    assert_true(thdm.anchored_error > hypot(0.17e-4, 0.07 * 0.75e-4));
    assert_true(thdm.anchored_error < thdm.br_error);
    assert_relative(thdm.pull, (thdm.anchored - 3.49e-4) / hypot(thdm.anchored_error, 0.19e-4),
                    1e-12);
}

TEST(another_cut_has_no_anchor)
{
    point p = default_point();
    p.rate.scales.E0 = 1.8;
    const susybsg_prediction result = prediction_at(p);
    assert_int_equal(result.warnings, SUSYBSG_WARN_REFERENCE_E0);
    assert_true(!result.has_anchored && result.anchored == 0 && result.pull == 0);
    p.rate.reference.E0 = p.rate.scales.E0 = 2.1;
    assert_int_equal(prediction_at(p).warnings, SUSYBSG_WARN_ENDPOINT);
}

TEST(the_anchored_prediction_is_never_negative)
{
    point p = default_point();
    p.rate.reference.sm = 2e-4;
    const susybsg_prediction result = predict_with(p, (susybsg_coefficients){.c7[0].re = 0.6});
    assert_near(result.anchored, 0, 0);
    assert_true(result.warnings & SUSYBSG_WARN_ANCHORED_ZERO);
}

enum { STEPS = 300 };

typedef struct {
    susybsg_workspace *workspace;
    susybsg_prediction results[STEPS];
} walk;

/* Changes one input at each step, at times to a value that is refused. */
static void *take_walk(void *argument)
{
    walk *w = argument;
    point p = sps1ap(SUSYBSG_IMOD_EFFECTIVE);
    susybsg_brinputs *b = &p.rate.brinputs;
    susybsg_scales *s = &p.rate.scales;
    s->muw = 100;
    double *const inputs[] = {
        &p.sm.mz,    &p.sm.mw,   &p.sm.mtpole, &p.sm.mbmb,       &p.sm.hsm,          &p.sm.asmz,
        &p.sm.azinv, &b->a0inv,  &b->mcmc,     &b->rbs,          &b->hlam,           &b->ccsl,
        &b->bsl,     &b->lambda, &b->A,        &b->rhobar,       &b->etabar,         &s->muw,
        &s->mub,     &s->muc,    &s->E0,       &p.model.susy.mu, &p.rate.errors.mcmc};
    for (size_t i = 0; i < STEPS; i++) {
        *inputs[i % COUNT(inputs)] *= 1.001;
        point now = p;
        if (i % 17 == 16)
            now.rate.scales.E0 = 3;
        susybsg_wilson wilson;
        susybsg_wilson_coeff(&now.sm, &now.model, &wilson);
        susybsg_predict(&now.sm, &now.rate, &wilson, w->workspace, &w->results[i]);
    }
    return NULL;
}

TEST(workspaces_and_threads_change_no_bit)
{
    static walk plain, cached[2];
    take_walk(&plain);
    assert_true(plain.results[STEPS - 1].br > 0 && plain.results[16].br == 0);
    pthread_t threads[COUNT(cached)];
    for (size_t i = 0; i < COUNT(cached); i++) {
        cached[i].workspace = susybsg_workspace_new();
        assert_int_equal(pthread_create(&threads[i], NULL, take_walk, &cached[i]), 0);
    }
    for (size_t i = 0; i < COUNT(cached); i++) {
        pthread_join(threads[i], NULL);
        susybsg_workspace_free(cached[i].workspace);
        assert_memory_equal(cached[i].results, plain.results, sizeof plain.results);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_slopes_agree_with_the_published_ones),
        cmocka_unit_test(the_sm_has_the_intrinsic_and_the_parametric_error),
        cmocka_unit_test(each_input_error_is_propagated),
        cmocka_unit_test(cancelling_terms_keep_their_error),
        cmocka_unit_test(the_error_survives_a_vanishing_amplitude),
        cmocka_unit_test(the_anchored_sm_is_the_reference),
        cmocka_unit_test(new_physics_shifts_the_anchor),
        cmocka_unit_test(another_cut_has_no_anchor),
        cmocka_unit_test(the_anchored_prediction_is_never_negative),
        cmocka_unit_test(workspaces_and_threads_change_no_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
