/* The NNLO rate over the whole range of its inputs, and its cache. */
#include "points.h"

/* A jump would stand out in the fourth difference of the rate along a geometric scan. */
static void assert_smooth(point *p, double *input, double low, double high, double tolerance)
{
    enum { STEPS = 400 };
    const double central = *input;
    double br[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        *input = fmin(high, low * pow(high / low, (double)i / STEPS));
        p->model.mu0 = p->rate.scales.mut;
        const susybsg_wilson wilson = wilson_at(*p);
        br[i] = nnlo_br(*p, &wilson.np);
        if (i >= 4)
            assert_below(br[i] + br[i - 4] - 4 * (br[i - 1] + br[i - 3]) + 6 * br[i - 2],
                         tolerance);
    }
    *input = central;
}

TEST(no_scan_meets_a_jump)
{
    point p = thdm_point(SUSYBSG_TYPE_II, 500, 1);
    assert_smooth(&p, &p.model.susy.mHp, 30, 1000, 5e-6);
    assert_smooth(&p, &p.model.susy.mHp, 1, 1e7, 2e-3);
    assert_smooth(&p, &p.rate.scales.mut, 10, 1e5, 5e-5);
    assert_smooth(&p, &p.rate.scales.mub, 1, 20, 5e-5);
    assert_smooth(&p, &p.rate.scales.muc, 0.8, 200, 5e-4);
    assert_smooth(&p, &p.rate.scales.E0, 0.3, 2, 5e-4);
}

TEST(fits_and_series_are_not_used_in_silence_beyond_their_range)
{
    static const struct {
        susybsg_scales scales;
        susybsg_status status;
        unsigned warning;
    } cases[] = {{{0, 160, 5, 1.25, 0.9, {0}}, SUSYBSG_OK, 0},
                 {{0, 160, 1.25, 5, 1.8, {0}}, SUSYBSG_OK, 0},
                 {{0, 160, 6, 2, 1.6, {0}}, SUSYBSG_OK, SUSYBSG_WARN_NNLO_SCALES},
                 {{0, 160, 2, 1, 1.6, {0}}, SUSYBSG_OK, SUSYBSG_WARN_NNLO_SCALES},
                 {{0, 2000, 2, 2, 1.6, {0}}, SUSYBSG_OK, SUSYBSG_WARN_NNLO_SCALES},
                 {{0, 160, 2, 2, 1e-6, {0}}, SUSYBSG_OK, SUSYBSG_WARN_NNLO_CUT},
                 {{0, 160, 2, 2, 1.9, {0}}, SUSYBSG_OK, SUSYBSG_WARN_NNLO_CUT},
                 {{0, 160, 2, 2, 2.25, {0}}, SUSYBSG_NEGATIVE_RATE, 0},
                 {{0, 160, 2, 2, 2.282, {0}}, SUSYBSG_BAD_E0, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        point p = base_point();
        p.rate.scales = cases[i].scales;
        p.rate.reference.E0 = p.rate.scales.E0;
        susybsg_prediction r;
        assert_int_equal(
            susybsg_predict(&p.sm, &p.rate, &(susybsg_wilson){.mu0 = p.rate.scales.mut}, NULL, &r),
            cases[i].status);
        assert_int_equal(r.warnings, cases[i].warning);
    }
    point p = base_point();
    double br;
    assert_int_equal(
        susybsg_get_br_nnlo(&p.sm, &p.rate, &(susybsg_coefficients){.c7_nnlo.im = NAN}, &br),
        SUSYBSG_BAD_COEFFICIENTS);
    p.rate.fit.mb = 0;
    assert_int_equal(susybsg_get_br_nnlo(&p.sm, &p.rate, NULL, &br), SUSYBSG_BAD_FIT);
}

/* Changes one input at each step, at times to a value that is refused or to the other order. */
TEST(a_workspace_changes_no_bit)
{
    point p = thdm_point(SUSYBSG_TYPE_II, 500, 2);
    susybsg_brinputs *b = &p.rate.brinputs;
    susybsg_scales *s = &p.rate.scales;
    susybsg_fit *f = &p.rate.fit;
    double *const inputs[] = {&p.sm.mz,   &p.sm.mw, &p.sm.mtpole,     &p.sm.asmz, &p.sm.azinv,
                              &b->a0inv,  &b->rbs,  &b->lambda,       &b->A,      &b->rhobar,
                              &b->etabar, &s->mut,  &s->mub,          &s->E0,     &f->bsl,
                              &f->mb,     &f->mc,   &f->mupi2,        &f->rhoD3,  &f->muG2,
                              &f->rhoLS3, &s->muc,  &p.model.susy.mHp};
    susybsg_workspace *workspace = susybsg_workspace_new();
    for (size_t i = 0; i < 200; i++) {
        *inputs[i % COUNT(inputs)] *= 1.001;
        p.model.mu0 = s->mut;
        point now = p;
        now.rate.order = i % 13 != 12;
        if (i % 17 == 16)
            now.rate.scales.E0 = 3;
        const susybsg_wilson wilson = wilson_at(now);
        susybsg_prediction results[2];
        susybsg_evolved evolved[2];
        for (int k = 0; k < 2; k++) {
            susybsg_workspace *w = k ? workspace : NULL;
            assert_int_equal(susybsg_predict(&now.sm, &now.rate, &wilson, w, &results[k]),
                             i % 17 == 16 ? SUSYBSG_BAD_E0 : SUSYBSG_OK);
            assert_ok(susybsg_evolve(&now.sm, &wilson, SUSYBSG_NNLO, 5, w, &evolved[k]));
        }
        assert_memory_equal(&results[0], &results[1], sizeof *results);
        assert_memory_equal(&evolved[0], &evolved[1], sizeof *evolved);
    }
    susybsg_workspace_free(workspace);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_scan_meets_a_jump),
        cmocka_unit_test(fits_and_series_are_not_used_in_silence_beyond_their_range),
        cmocka_unit_test(a_workspace_changes_no_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
