/* The NNLO observables: the published numbers, their identities, errors and domains. */
#include "numerics/elementary.h"
#include "points.h"
#include "rate/calculations.h"
#include "rate/nnlo/observables.h"
#include "settings/settings.h"

static susybsg_prediction predict_from(point p, susybsg_wilson wilson)
{
    wilson.mu0 = p.rate.scales.mut;
    susybsg_prediction result;
    assert_ok(susybsg_predict(&p.sm, &p.rate, &wilson, NULL, &result));
    return result;
}

/* arXiv:2002.01548, as quoted in the sources of docs/nnlo.md. b -> d moves as b -> s does. */
TEST(the_slopes_of_2020)
{
    settings s;
    settings_init(&s);
    assert_true(settings_read_named(&s, "nnlo2020", &(int){0}, &(long){0}, &(text){0}));
    parameters p;
    settings_resolve(&s, &p);
    const double of_br[] = {-8.25e-4, -2.10e-4}, of_ratio[] = {-8.08e-3, -2.06e-3}, step = 1e-5;
    for (int i = 0; i < 2; i++) {
        susybsg_wilson wilson = {.mu0 = p.rate.scales.mut, .has_b_to_d = 1, .has_missing = 1};
        (i == 0 ? wilson.np.c7 : wilson.np.c8)->re = step;
        susybsg_prediction r;
        assert_ok(predict(&p.sm, &p.rate, &p.later, &wilson, NULL, NULL, &r, &(later_results){0}));
        assert_relative((r.br - r.br_sm) / step, of_br[i], 0.005);
        assert_relative((r.r_gamma - r.r_gamma_sm) / step, of_ratio[i], 0.005);
    }
}

/* arXiv:1503.01789, as quoted in the sources of docs/nnlo.md. */
TEST(the_numbers_of_2015)
{
    const point p = base_point();
    const susybsg_prediction sm = prediction_at(p);
    assert_relative(sm.br, 3.36e-4, 0.005);
    assert_near(sm.br_error, 0.23e-4, 0.005e-4);
    assert_near(sm.error_parametric / sm.br, 0.020, 0.001);
    assert_relative(sm.r_gamma, 3.31e-3, 0.005);
    assert_near(sm.r_gamma_error, 0.22e-3, 0.005e-3);
    assert_relative(sm.br_d, 1.73e-5, 0.02);
    assert_near(sm.br_d_error, 0.22e-5, 0.02e-5);
    assert_true(sm.br == sm.br_sm && sm.br_d == sm.br_d_sm && sm.acp == sm.acp_sm);
    assert_true(sm.r_gamma == sm.r_gamma_sm && sm.br_error == sm.br_sm_error && !sm.warnings);

    const double br = nnlo_br(p, NULL);
    assert_near(br, 1e4 * sm.br, 0);
    assert_relative((nnlo_br(p, &(susybsg_coefficients){.c7[0].re = 1e-6}) - br) / 1e-6, -8.22,
                    0.005);
    assert_relative((nnlo_br(p, &(susybsg_coefficients){.c8[0].re = 1e-6}) - br) / 1e-6, -1.99,
                    0.005);
}

/* 480 GeV at 95%, one-sided, from the average (3.43 +- 0.21 +- 0.07) 1e-4. */
TEST(the_type_ii_limit_of_2015)
{
    double low = 200, high = 2000;
    while (high - low > 0.1) {
        point p = thdm_point(SUSYBSG_TYPE_II, (low + high) / 2, 50);
        p.rate.errors.new_physics = 0;
        const susybsg_prediction r = prediction_at(p);
        const double pull = (r.br - 3.43e-4) / hypot(r.br_error, hypot(0.21e-4, 0.07e-4));
        *(pull > 1.645 ? &low : &high) = p.model.susy.mHp;
    }
    assert_near(low, 480, 5);
}

/* By the unitarity of the CKM matrix, for any real coefficients. */
TEST(the_asymmetries_of_s_and_d_cancel)
{
    const point p = base_point();
    static nnlo_stages stages;
    assert_ok(update_stages(&stages, 1, &p.sm, &p.rate));
    for (int k = 0; k < 3; k++) {
        rate_pieces pieces[FORM_MOVES];
        pieces_with(&stages, stages.moves,
                    &(susybsg_coefficients){.c7[0].re = 0.2 * k, .c8[0].re = -k}, 0, NULL, pieces);
        const channel_rate s = rate_of(&stages, pieces, TO_STRANGE, MOVE_NOTHING);
        const channel_rate d = rate_of(&stages, pieces, TO_DOWN, MOVE_NOTHING);
        assert_true(fabs(s.difference) > 1e-3 * s.br);
        assert_relative(d.difference, -s.difference, 1e-12);
    }
}

TEST(reversing_every_phase_reverses_the_asymmetry_alone)
{
    point p = base_point();
    susybsg_wilson w = {.np = {.c7 = {{0.1, 0.2}, {1, -2}},
                               .c8 = {{-0.3, 0.05}, {0.5, 3}},
                               .c7p[0] = {0.1, -0.1},
                               .c8p[0] = {0.4, 0.3}},
                        .has_b_to_d = 1};
    const susybsg_prediction first = predict_from(p, w);
    p.rate.brinputs.etabar *= -1;
    for (int n = 0; n < 2; n++) {
        w.np.c7[n].im *= -1;
        w.np.c8[n].im *= -1;
        w.np.c7p[n].im *= -1;
        w.np.c8p[n].im *= -1;
    }
    const susybsg_prediction second = predict_from(p, w);
    assert_relative(second.br, first.br, 1e-13);
    assert_relative(second.br_d, first.br_d, 1e-13);
    assert_relative(second.acp, -first.acp, 1e-13);
}

/* Far above the SM, the two chiralities have the same rate and asymmetry. */
TEST(the_chiralities_are_alike)
{
    point p = base_point();
    p.rate.brinputs.etabar = 0;
    const susybsg_complex c7 = {12, 16}, c8 = {-20, 15}, minus7 = {-12, -16}, minus8 = {20, -15};
    const susybsg_prediction sm = predict_from(p, (susybsg_wilson){0});
    const susybsg_prediction plus =
        predict_from(p, (susybsg_wilson){.np = {.c7[0] = c7, .c8[0] = c8}});
    const susybsg_prediction minus =
        predict_from(p, (susybsg_wilson){.np = {.c7[0] = minus7, .c8[0] = minus8}});
    const susybsg_prediction primed =
        predict_from(p, (susybsg_wilson){.np = {.c7p[0] = c7, .c8p[0] = c8}});
    assert_relative(primed.br - sm.br, (plus.br + minus.br) / 2 - sm.br, 1e-12);
    assert_relative(primed.acp * primed.br, (plus.acp * plus.br + minus.acp * minus.br) / 2, 1e-12);
}

TEST(the_four_types_are_aligned_models)
{
    for (int order = SUSYBSG_NLO; order <= SUSYBSG_NNLO; order++)
        for (int type = SUSYBSG_TYPE_I; type <= SUSYBSG_TYPE_X; type++) {
            point p = thdm_point(type, 400, 2);
            p.model.order = p.rate.order = order;
            p.model.resum = type > SUSYBSG_TYPE_II;
            const susybsg_prediction expected = prediction_at(p);
            p.model.thdm_type = SUSYBSG_TYPE_ALIGNED;
            p.model.susy.tanb = 0;
            p.model.zeta_u = 0.5;
            p.model.zeta_d = type == SUSYBSG_TYPE_II || type == SUSYBSG_TYPE_Y ? -2 : 0.5;
            p.model.phase_u = p.model.phase_d = 0.7;
            assert_relative(prediction_at(p).br, expected.br, 1e-14);
        }
}

/* -zeta_u* zeta_d = i: the imaginary parts are type II's at large tan(beta). */
TEST(the_phase_of_the_aligned_model)
{
    const susybsg_coefficients real = wilson_at(thdm_point(SUSYBSG_TYPE_II, 400, 1e4)).np;
    point p = thdm_point(SUSYBSG_TYPE_ALIGNED, 400, 0);
    p.model.zeta_u = 1;
    p.model.zeta_d = -1;
    p.model.phase_d = M_PI / 2;
    const susybsg_coefficients c = wilson_at(p).np;
    assert_relative(c.c7[0].im, real.c7[0].re, 1e-7);
    assert_relative(c.c8[1].im, real.c8[1].re, 1e-7);
    assert_relative(c.c7_nnlo.im, real.c7_nnlo.re, 1e-7);
}

/* Each against central differences, at fixed new-physics coefficients. */
TEST(each_input_error_is_propagated)
{
    point p = base_point();
    p.rate.scales.muc = 3;
    const susybsg_wilson w = {.np = {.c7[0] = {-0.1, 0.1}, .c8[1].re = 1, .c7p[0].re = 0.1}};
    susybsg_errors *e = &p.rate.errors;
    susybsg_brinputs *b = &p.rate.brinputs;
    susybsg_fit *f = &p.rate.fit, *fe = &p.rate.fit_errors;
    double *const pairs[][2] = {{&p.sm.mtpole, &e->mtpole}, {&p.sm.asmz, &e->asmz},
                                {&b->lambda, &e->lambda},   {&b->A, &e->A},
                                {&b->rhobar, &e->rhobar},   {&b->etabar, &e->etabar},
                                {&f->bsl, &fe->bsl},        {&f->mb, &fe->mb},
                                {&f->mc, &fe->mc},          {&f->mupi2, &fe->mupi2},
                                {&f->rhoD3, &fe->rhoD3},    {&f->muG2, &fe->muG2},
                                {&f->rhoLS3, &fe->rhoLS3}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        double *input = pairs[i][0];
        const double central = *input, error = 1e-3 * fabs(central);
        *e = (susybsg_errors){0};
        *fe = (susybsg_fit){0};
        *pairs[i][1] = error;
        const double propagated = 1e4 * predict_from(p, w).br_error;
        *input = central + error;
        const double above = nnlo_br(p, &w.np);
        *input = central - error;
        assert_relative(propagated, fabs(above - nnlo_br(p, &w.np)) / 2, 1e-3);
        *input = central;
    }
}

/* reference.tsv has 1.81%, and 1.92% without the correlations. */
TEST(the_fit_has_its_correlations)
{
    point p = base_point();
    p.rate.errors = (susybsg_errors){0};
    const susybsg_prediction sm = prediction_at(p);
    assert_near(100 * sm.error_parametric / sm.br, 1.81, 0.01);
}

TEST(the_error_has_a_floor_where_the_amplitude_cancels)
{
    const susybsg_prediction r = predict_from(base_point(), (susybsg_wilson){.np.c7[0].re = 0.77});
    assert_below(r.br, 0.1 * r.br_sm);
    assert_relative(r.error_intrinsic, sqrt(0.0043) * r.br_sm / 2, 1e-12);
    assert_int_equal(r.warnings, SUSYBSG_WARN_SMALL_RATE);
}

TEST(the_anchor_has_the_nnlo_shift)
{
    const susybsg_prediction r = prediction_at(thdm_point(SUSYBSG_TYPE_II, 500, 50));
    assert_near(1e4 * r.anchored, 3.40 + 3.9766 - 3.3589, 1e-3);
    assert_true(r.anchored_error > 0.17e-4 && r.anchored_error < r.br_error);
}

/* The error is about the change of the rate when C7 moves by the estimate. */
TEST(the_estimate_of_the_missing_orders_is_used)
{
    for (int order = SUSYBSG_NLO; order <= SUSYBSG_NNLO; order++) {
        point p = base_point();
        p.rate.order = order;
        p.rate.errors.new_physics = SUSYBSG_AUTO;
        susybsg_wilson w = {.np.c7[0].re = -0.1, .mu0 = 160, .term_size = 5};
        susybsg_prediction r;
        assert_int_equal(susybsg_predict(&p.sm, &p.rate, &w, NULL, &r), SUSYBSG_NEEDS_ESTIMATE);
        w.has_missing = 1;
        const susybsg_prediction exact = predict_from(p, w);
        assert_near(exact.error_new_physics, 0, 0);

        susybsg_wilson left = w, primed = w;
        left.np.c7[0].re -= w.missing = 0.05;
        assert_relative(predict_from(p, w).error_new_physics, predict_from(p, left).br - exact.br,
                        0.04);
        assert_true(order == SUSYBSG_NLO || predict_from(p, w).acp_error > exact.acp_error);
        w.missing = 0;
        primed.np.c7p[0].re = w.missing_primed = 0.05;
        assert_relative(predict_from(p, w).error_new_physics, predict_from(p, primed).br - exact.br,
                        0.04);
    }
}

TEST(b_to_d_has_its_own_terms_or_no_number)
{
    const point p = base_point();
    susybsg_wilson w = {.np.c7[0].re = 0.1, .b_to_d = {{-0.2, 0.1}, {0.3, 0}, {0.1, 0}, {0, 0.2}}};
    const susybsg_prediction without = predict_from(p, w);
    assert_true(without.has_acp && !without.has_br_d && without.br_d == 0 && without.r_gamma == 0);
    w.has_b_to_d = 1;
    const susybsg_prediction with = predict_from(p, w);
    const susybsg_wilson sum = {
        .np = {.c7[0] = {-0.1, 0.1}, .c8[0].re = 0.3, .c7p[0].re = 0.1, .c8p[0].im = 0.2},
        .has_b_to_d = 1};
    assert_near(with.br, without.br, 0);
    assert_relative(with.br_d, predict_from(p, sum).br_d, 1e-14);
    assert_true(with.br_d_error > predict_from(p, sum).br_d_error);
    assert_relative(with.r_gamma, (with.br + with.br_d) / 0.1067, 1e-14);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_numbers_of_2015),
        cmocka_unit_test(the_slopes_of_2020),
        cmocka_unit_test(the_type_ii_limit_of_2015),
        cmocka_unit_test(the_asymmetries_of_s_and_d_cancel),
        cmocka_unit_test(reversing_every_phase_reverses_the_asymmetry_alone),
        cmocka_unit_test(the_chiralities_are_alike),
        cmocka_unit_test(the_four_types_are_aligned_models),
        cmocka_unit_test(the_phase_of_the_aligned_model),
        cmocka_unit_test(each_input_error_is_propagated),
        cmocka_unit_test(the_fit_has_its_correlations),
        cmocka_unit_test(the_error_has_a_floor_where_the_amplitude_cancels),
        cmocka_unit_test(the_anchor_has_the_nnlo_shift),
        cmocka_unit_test(the_estimate_of_the_missing_orders_is_used),
        cmocka_unit_test(b_to_d_has_its_own_terms_or_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
