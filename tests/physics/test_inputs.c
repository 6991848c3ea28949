/* Bad and extreme inputs: a status that names the cause, or a finite result. */
#include <string.h>

#include "flavour_points.h"

/* Also checks that a failure leaves zeros, and a success finite numbers. */
static susybsg_status status_at(point p)
{
    susybsg_wilson wilson;
    susybsg_prediction result;
    susybsg_status status = susybsg_wilson_coeff(&p.sm, &p.model, &wilson);
    if (status) {
        assert_memory_equal(&wilson, &(susybsg_wilson){0}, sizeof wilson);
        return status;
    }
    status = susybsg_predict(&p.sm, &p.rate, &wilson, NULL, &result);
    if (status)
        assert_memory_equal(&result, &(susybsg_prediction){0}, sizeof result);
    else
        assert_true(result.br > 0 && result.anchored >= 0 &&
                    isfinite(result.br_error + result.pull));
    return status;
}

TEST(a_bad_number_is_named)
{
    point p = sps1ap(SUSYBSG_IMOD_EFFECTIVE);
    susybsg_susy *s = &p.model.susy;
    susybsg_brinputs *b = &p.rate.brinputs;
    susybsg_scales *scales = &p.rate.scales;
    /* clang-format off */
#define NAMED(owner, member) {&(owner)->member, #member}
    const struct {
        double *value;
        const char *name;
    } inputs[] = {
        NAMED(&p.sm, mz), NAMED(&p.sm, mw), NAMED(&p.sm, mtpole), NAMED(&p.sm, mbmb),
        NAMED(&p.sm, hsm), NAMED(&p.sm, asmz), NAMED(&p.sm, azinv), NAMED(b, a0inv), NAMED(b, mcmc),
        NAMED(b, rbs), NAMED(b, hlam), NAMED(b, ccsl), NAMED(b, bsl), NAMED(b, lambda), NAMED(b, A),
        NAMED(b, rhobar), NAMED(b, etabar), NAMED(scales, muw), NAMED(scales, mut),
        NAMED(scales, mub), NAMED(scales, muc), NAMED(scales, E0), NAMED(&p.model, mu0),
        NAMED(&p.model, mususy), NAMED(&p.model, mumfv), NAMED(&p.model, muheavy), NAMED(s, msq3),
        NAMED(s, mstr), NAMED(s, msbr), NAMED(s, msql), NAMED(s, At), NAMED(s, Ab), NAMED(s, mHp),
        NAMED(s, mg), NAMED(s, M2), NAMED(s, mu), NAMED(s, tanb), {&s->mtdrbar, "top mass"},
        {&p.rate.errors.asmz, "input error"}, {&p.rate.reference.sm, "reference"}};
    /* clang-format on */
    const double bad[] = {NAN, INFINITY, -1e30};
    for (size_t i = 0; i < COUNT(inputs); i++)
        for (size_t j = 0; j < COUNT(bad); j++) {
            const double good = *inputs[i].value;
            *inputs[i].value = bad[j];
            const char *message = susybsg_status_message(status_at(p));
            if (!strstr(message, inputs[i].name))
                fail_msg("%s = %g gives: %s", inputs[i].name, bad[j], message);
            *inputs[i].value = good;
        }
}

TEST(an_unphysical_point_is_refused)
{
    const point sound = sps1ap(SUSYBSG_IMOD_EFFECTIVE);
    point p[] = {sound, sound, sound, sound, sound, sound, sound, sound, sound};
    p[0].model.susy.At = 3000;
    p[1].model.susy.Ab = 2e5;
    p[2].model.susy.msql = 10;
    p[3].model.susy.M2 =
        square(sound.sm.mw) * sin(2 * atan(sound.model.susy.tanb)) / sound.model.susy.mu;
    p[4].model.imod = 5;
    p[5].model.scheme_mfv = 2;
    p[6].model.imod = SUSYBSG_IMOD_FLAVOUR;
    p[7].model.mu0 = 100;
    p[8].rate.scales.E0 = 2.37;
    const susybsg_status expected[] = {
        SUSYBSG_TACHYONIC_STOP,    SUSYBSG_TACHYONIC_SBOTTOM, SUSYBSG_TACHYONIC_SQUARK,
        SUSYBSG_MASSLESS_CHARGINO, SUSYBSG_BAD_IMOD,          SUSYBSG_BAD_OPTION,
        SUSYBSG_NEEDS_FLAVOUR,     SUSYBSG_SCALE_MISMATCH,    SUSYBSG_BAD_E0};
    for (size_t i = 0; i < COUNT(p); i++)
        assert_int_equal(status_at(p[i]), expected[i]);

    double br = 1;
    const susybsg_coefficients np = {.c8p[1].im = NAN};
    assert_int_equal(susybsg_get_br(&sound.sm, &sound.rate.brinputs, &sound.rate.scales, &np, &br),
                     SUSYBSG_BAD_COEFFICIENTS);
    assert_near(br, 0, 0);
}

TEST(what_the_imod_does_not_use_is_not_looked_at)
{
    point p = sps1ap(SUSYBSG_IMOD_THDM);
    p.model.susy.At = p.model.mususy = NAN;
    assert_ok(status_at(p));
    p.model.imod = SUSYBSG_IMOD_SM;
    p.model.susy.mHp = NAN;
    assert_ok(status_at(p));
}

TEST(doubtful_points_get_a_warning)
{
    const point sound = sps1ap(SUSYBSG_IMOD_EFFECTIVE);
    assert_int_equal(wilson_at(sound).warnings, 0);
    point p[] = {sound,
                 sound,
                 sound,
                 degenerate(SUSYBSG_IMOD_EFFECTIVE, 1500, 60),
                 sps1ap(SUSYBSG_IMOD_FULL),
                 sps1ap(SUSYBSG_IMOD_FULL)};
    p[0].model.mususy = 1e4;
    p[1].model.susy.M2 = 30;
    p[2].model.susy.tanb = 0.35;
    p[2].model.susy.At = 1000;
    p[3].model.susy.mu *= -1;
    p[4].model.mumfv = 2e16;
    p[5].model.susy.mHp = 2e4;
    const unsigned expected[] = {SUSYBSG_WARN_MUSUSY, SUSYBSG_WARN_LIGHT_SPECTRUM,
                                 SUSYBSG_WARN_YUKAWA, SUSYBSG_WARN_YUKAWA,
                                 SUSYBSG_WARN_MUMFV,  SUSYBSG_WARN_HEAVY_HIGGS};
    for (size_t i = 0; i < COUNT(p); i++)
        assert_int_equal(wilson_at(p[i]).warnings, expected[i]);
    for (unsigned bit = 1; bit <= SUSYBSG_WARN_LARGE_TWO_LOOP; bit <<= 1)
        assert_string_not_equal(susybsg_warning_message(bit), susybsg_warning_message(0));
}

/* From 1 GeV to 1e7 GeV, at times zero, and negative where `sign` allows. */
static double wild_mass(uint64_t *seed, double sign)
{
    const double kind = uniform(seed, 0, 1), mass = pow(10, uniform(seed, 0, 7));
    return kind < 0.02 ? 0 : kind < 0.5 ? sign * mass : mass;
}

TEST(any_point_gives_a_finite_result_or_a_cause)
{
    uint64_t seed = 2;
    int results = 0;
    for (int n = 0; n < 6000; n++) {
        point p = default_point();
        susybsg_susy *s = &p.model.susy;
        double *const masses[] = {&s->msq3, &s->mstr, &s->msbr, &s->msql, &s->mHp,
                                  &s->At,   &s->Ab,   &s->mg,   &s->M2,   &s->mu};
        for (size_t i = 0; i < COUNT(masses); i++)
            *masses[i] = wild_mass(&seed, i < 5 ? 1 : -1);
        s->tanb = pow(10, uniform(&seed, -1, 2.5));
        susybsg_flavour flavour = diagonal_flavour(s, 1);
        add_random_mixing(&flavour, &seed, 1e-6);
        p.model.flavour = &flavour;
        p.model.imod = 1 + n % 4;
        p.model.resum = n % 3 == 0;
        p.model.scheme_squarks = n % 5 == 0;
        p.model.scheme_mfv = n % 7 == 0;
        const susybsg_status status = status_at(p);
        assert_int_not_equal(status, SUSYBSG_NOT_FINITE);
        assert_string_not_equal(susybsg_status_message(status), "unknown status");
        results += !status;
    }
    assert_true(results > 2000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_number_is_named),
        cmocka_unit_test(an_unphysical_point_is_refused),
        cmocka_unit_test(what_the_imod_does_not_use_is_not_looked_at),
        cmocka_unit_test(doubtful_points_get_a_warning),
        cmocka_unit_test(any_point_gives_a_finite_result_or_a_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
