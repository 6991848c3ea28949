/* The renormalisation group that brings heavy superpartners down to mu0. */
#include "harness.h"
#include "model/running.h"
#include "rate/magic.h"
#include "wilson/evolution.h"

static const susybsg_coefficients unit_c7 = {.c7[0].re = 1}, unit_c8 = {.c8[0].re = 1};

/* hep-ph/9612313 */
TEST(five_flavours_give_the_published_nlo_solution)
{
    const double eta = 0.55, p14 = pow(eta, 14.0 / 23), p16 = pow(eta, 16.0 / 23);
    const evolution e = evolution_between(0.11, 0.2, 5);
    const susybsg_coefficients of_c7 = evolve(&e, &unit_c7), of_c8 = evolve(&e, &unit_c8);
    assert_near(of_c7.c7[0].re, p16, 1e-14);
    assert_near(of_c8.c7[0].re, 8.0 / 3 * (p14 - p16), 1e-14);
    assert_near(of_c8.c8[0].re, p14, 1e-14);
    assert_near(of_c7.c7[1].re, 37208.0 / 4761 * (eta - 1) * p16, 1e-13);
    assert_near(of_c8.c7[1].re,
                (297664.0 / 14283 - 6698884.0 / 357075 * eta) * p16 +
                    (256868.0 / 14283 * eta - 7164416.0 / 357075) * p14,
                1e-13);
}

/* Each magic number is rounded to 1e-4. */
TEST(five_flavours_give_the_magic_numbers)
{
    const evolution e = evolution_between(0.11, 0.25, 5);
    const eta_powers powers = powers_of_eta(e.eta);
    for (int i = 0; i < 6; i++) {
        susybsg_coefficients c = {0};
        c.ci[i] = 1;
        const susybsg_coefficients low = evolve(&e, &c);
        double c7 = low.c7[1].re, c8 = low.c8[1].re;
        for (int j = 0; j < 6; j++) {
            c7 += effective_c7_shift[j] * low.ci[j];
            c8 += effective_c8_shift[j] * low.ci[j];
        }
        assert_near(c7 / e.eta, magic_sum(magic_into_c7[i], &powers), i < 4 ? 4e-4 : 3e-3);
        if (i == 1)
            assert_near(c8 / e.eta, magic_sum(magic_c2_into_c8, &powers), 4e-4);
    }
}

TEST(two_steps_make_one)
{
    const susybsg_coefficients c = {.ci = {1, -2, 0.1, 3, 0.01, 0.02},
                                    .c7 = {{1, 2}, {3, 4}},
                                    .c8 = {{-2, 1}, {5, 6}},
                                    .c7p = {{1, 2}},
                                    .c8p = {{-2, 1}}};
    const evolution first = evolution_between(0.06, 0.08, 6),
                    second = evolution_between(0.08, 0.11, 6);
    const evolution whole = evolution_between(0.06, 0.11, 6);
    const susybsg_coefficients half = evolve(&first, &c), twice = evolve(&second, &half);
    const susybsg_coefficients once = evolve(&whole, &c);
    for (int i = 0; i < 6; i++)
        assert_near(twice.ci[i], once.ci[i], 1e-12);
    for (int order = 0; order < 2; order++) {
        assert_near(twice.c7[order].re, once.c7[order].re, 1e-12);
        assert_near(twice.c8[order].im, once.c8[order].im, 1e-12);
        assert_near(twice.c7p[order].im, once.c7p[order].im, 1e-12);
    }
    assert_near(once.c7p[0].im, once.c7[0].im, 0);
}

/* What is left after the fixed-order logarithm, a gamma(0) ln(mu0 / M), for a = alpha_s / (4 pi).
 */
static double beyond_fixed_order(double alphas)
{
    const double L = log(160 / 1e4), low = run_alphas(alphas, 1e4, 160, 6);
    const evolution e = evolution_between(alphas, low, 6);
    const susybsg_coefficients c = {.c7 = {{.re = 1}, {.re = 7}}, .c8 = {{.re = 0.5}, {.re = 2}}};
    const susybsg_coefficients run = evolve(&e, &c);
    return whole_c7(&run, low) - whole_c7(&c, low) - low / (4 * M_PI) * (32.0 / 3 - 16.0 / 9) * L;
}

TEST(expanded_in_alphas_it_gives_the_fixed_order)
{
    assert_near(log2(beyond_fixed_order(2e-3) / beyond_fixed_order(1e-3)), 2, 0.05);
}

/* getBR has its own solution, so running by hand first must change only higher orders. */
TEST(the_rate_agrees_with_running_by_hand)
{
    point high = default_point(), low = high;
    high.rate.scales.mut = 2000;
    low.rate.scales.mut = 160;
    const evolution e = evolution_between(alphas5(&high.sm, 2000), alphas5(&low.sm, 160), 5);
    const susybsg_coefficients cases[] = {
        {.c7[0].re = 1e-4}, {.c8[0].re = 1e-4}, {.c7[1].re = 1e-2}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const susybsg_coefficients run = evolve(&e, &cases[i]);
        assert_relative(sqrt(br_with(high, &cases[i])) - sqrt(br_with(high, NULL)),
                        sqrt(br_with(low, &run)) - sqrt(br_with(low, NULL)), 0.03);
    }
}

TEST(in_imod_2_the_superpartners_run_at_leading_logarithm)
{
    point p = scaled(sps1ap(SUSYBSG_IMOD_EFFECTIVE), 20);
    assert_true(wilson_at(p).warnings & SUSYBSG_WARN_LARGE_LOG);
    assert_false(wilson_at(scaled(p, 0.1)).warnings & SUSYBSG_WARN_LARGE_LOG);
    p.model.resum = 1;
    const susybsg_wilson w = wilson_at(p);
    assert_int_equal(w.warnings, 0);
    assert_relative(w.muheavy, sqrt(w.masses[SUSYBSG_MASS_STOP1] * w.masses[SUSYBSG_MASS_STOP2]),
                    1e-14);

    p.model.mu0 = w.muheavy;
    const double eta = alphas6(&p.sm, w.muheavy) / alphas6(&p.sm, w.mu0);
    assert_relative(w.source[SUSYBSG_SOURCE_CHARGINO].c8[0].re,
                    pow(eta, 2.0 / 3) * wilson_at(p).source[SUSYBSG_SOURCE_CHARGINO].c8[0].re,
                    1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(five_flavours_give_the_published_nlo_solution),
        cmocka_unit_test(five_flavours_give_the_magic_numbers),
        cmocka_unit_test(two_steps_make_one),
        cmocka_unit_test(expanded_in_alphas_it_gives_the_fixed_order),
        cmocka_unit_test(the_rate_agrees_with_running_by_hand),
        cmocka_unit_test(in_imod_2_the_superpartners_run_at_leading_logarithm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
