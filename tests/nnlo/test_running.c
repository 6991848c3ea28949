/* The renormalisation group at NNLO: the couplings, susybsg_evolve, and the equations in mu0 and
 * mub, which no source's numbers enter. */
#include "model/running.h"
#include "points.h"
#include "rate/nnlo/stages.h"
#include "wilson/evolution.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/three_loop/matching.h"

/* mc(3 GeV) = 0.986 and mc(mc) = 1.279 at alpha_s(mZ) = 0.1189: arXiv:0907.2110, recalled. */
TEST(the_charm_mass_runs_as_published)
{
    const double alphas = run_alphas_four_loops(0.1189, 91.1876, CHARM_MATCHING);
    assert_near(0.986 * charm_mass_ratio(alphas, 3, 1.279), 1.279, 1e-3);
}

TEST(alphas_runs_there_and_back)
{
    const double low = run_alphas_four_loops(0.1185, 91.1876, 1.25);
    assert_relative(run_alphas_four_loops(low, 1.25, 91.1876), 0.1185, 1e-6);
    assert_true(isnan(run_alphas_four_loops(0.1185, 91.1876, 0.3)));
}

static double sum_of_orders(const real_orders *x, int i, double alphas)
{
    const double a = alphas / (4 * M_PI);
    return x->c[0][i] + a * (x->c[1][i] + a * x->c[2][i]);
}

/* A world with a weak coupling and five flavours but for the top quark, which decouples from
 * alpha_s at its mass. Only the leading logarithm of that step reaches the order tested. */
static running_sm weakly_coupled(double alphas, double mu)
{
    const double mt = 165, six = run_alphas(alphas, mt, mu, 6);
    return (running_sm){.mu = mu,
                        .alphas = run_alphas_four_loops(alphas, mt, mu),
                        .mt = mt * mass_ratio(alphas, six, 6),
                        .mw = 80.4};
}

/* What changes in the effective Ci at mu = 165 GeV when they are matched at mu0 and not there, over
 * (alpha_s / (4 pi))^2. For mHp = 0 it is the SM, or else the charged Higgs. */
static double mismatch(double alphas, double mu0, double mHp, int i)
{
    const susybsg_model model = thdm_point(SUSYBSG_TYPE_II, mHp, 0.7).model;
    double result[2];
    for (int k = 0; k < 2; k++) {
        const running_sm at = weakly_coupled(alphas, k ? mu0 : 165);
        real_orders c;
        if (mHp == 0) {
            assert_ok(sm_three_loops(&at, &c));
        } else {
            const susybsg_coefficients higgs = thdm_matching(&at, &model, couplings_of(&model));
            c = part_of(&higgs, 0, REAL);
        }
        const mode_factors f = mode_factors_of(at.alphas / alphas);
        const real_orders modes = to_modes(&c), effective = run_modes(&f, &modes);
        result[k] = sum_of_orders(&effective, i, alphas);
    }
    return (result[1] - result[0]) / pow(alphas / (4 * M_PI), 2);
}

/* The logarithms of order 2 are of size 1 to 100. Two couplings remove order 3. */
TEST(the_matching_obeys_the_equation_in_mu0)
{
    static const double masses[] = {0, 40, 165, 400, 3000}, scales[] = {60, 500};
    for (size_t m = 0; m < COUNT(masses); m++)
        for (size_t s = 0; s < COUNT(scales); s++)
            for (int i = 0; i < OPERATORS; i++)
                assert_below(2 * mismatch(5e-4, scales[s], masses[m], i) -
                                 mismatch(1e-3, scales[s], masses[m], i),
                             2e-3);
}

/* P in QCD at mub, for coefficients c at 4 GeV, where alpha_s is given. The scheme has no
 * logarithms to go with the four-body tree, which is left out. */
static double rate_at(double alphas, double mub, double muc, const real_orders *c)
{
    const double at_mub = run_alphas_four_loops(alphas, 4, mub);
    const double mc = 1.1 * mass_ratio(alphas, run_alphas_four_loops(alphas, 4, muc), 5);
    static kernel k;
    compute_kernel(&(decay_inputs){4.564, mc, mub, muc, 1.6, 50}, &k);
    for (int i = Q3; i <= Q6; i++)
        for (int j = Q3; j <= Q6; j++)
            k.K[0][i][j] = 0;
    quadratic_form form;
    make_form(&k, at_mub / (4 * M_PI), 0, 0, &form);
    const mode_factors f = mode_factors_of(alphas / at_mub);
    const real_orders modes = to_modes(c);
    return form_of_part(&form, &(low_part){.effective = run_modes(&f, &modes)});
}

/* The change of the factor of Ci C7 in P, over (alpha_s / (4 pi))^2. */
static double scale_dependence(double alphas, double mub, double muc, int i)
{
    real_orders plus = {.c[0][Q7] = 1}, minus = {.c[0][Q7] = -1};
    plus.c[0][i] += 1;
    minus.c[0][i] += 1;
    return (rate_at(alphas, mub, muc, &plus) - rate_at(alphas, mub, muc, &minus) -
            rate_at(alphas, 4, 4, &plus) + rate_at(alphas, 4, 4, &minus)) /
           (4 * pow(alphas / (4 * M_PI), 2));
}

/* K17, K27, K77 and K78 are complete in their logarithms, which are of size 10 to 300. */
TEST(the_rate_obeys_the_equations_in_mub_and_muc)
{
    static const int operators[] = {Q1, Q2, Q7, Q8};
    static const double scales[][2] = {{1.5, 4}, {9, 4}, {4, 1.5}};
    for (size_t s = 0; s < COUNT(scales); s++)
        for (size_t k = 0; k < COUNT(operators); k++)
            assert_below(2 * scale_dependence(5e-4, scales[s][0], scales[s][1], operators[k]) -
                             scale_dependence(1e-3, scales[s][0], scales[s][1], operators[k]),
                         2e-3);
}

static susybsg_evolved evolved_at(point p, const susybsg_wilson *wilson, int order, double mu)
{
    susybsg_evolved evolved;
    assert_ok(susybsg_evolve(&p.sm, wilson, order, mu, NULL, &evolved));
    return evolved;
}

static void assert_holds(const susybsg_series *series, const susybsg_coefficients *c,
                         double tolerance)
{
    for (int i = 0; i < 6; i++)
        assert_near(series->c[1][i].re, c->ci[i], tolerance);
    for (int n = 0; n < 2; n++) {
        const susybsg_complex dipoles[] = {c->c7[n], c->c8[n], c->c7p[n], c->c8p[n]};
        for (int i = 0; i < 4; i++) {
            assert_near(series->c[n][SUSYBSG_C7 + i].re, dipoles[i].re, tolerance);
            assert_near(series->c[n][SUSYBSG_C7 + i].im, dipoles[i].im, tolerance);
        }
    }
}

TEST(at_mu0_the_nlo_coefficients_are_copied)
{
    const point p = sps1ap(SUSYBSG_IMOD_FULL);
    susybsg_wilson wilson = wilson_at(p);
    wilson.c1_im = 0.01;
    const susybsg_evolved e = evolved_at(p, &wilson, SUSYBSG_NLO, 0);
    assert_true(e.mu == wilson.mu0 && e.alphas == wilson.alphas && e.orders == 2);
    assert_true(e.sm.c[0][1].re == 1 && e.sm.c[2][SUSYBSG_C7].re == 0);
    assert_true(e.np.c[1][0].im == 0.01 && e.source[SUSYBSG_SOURCE_GLUINO].c[1][0].im == 0.01);
    assert_holds(&e.sm, &wilson.sm, 0);
    assert_holds(&e.np, &wilson.np, 0);
    for (int i = 0; i < SUSYBSG_SOURCE_SLOTS; i++)
        assert_holds(&e.source[i], &wilson.source[i], 0);
}

/* wilson/evolution.c solves the same equations at NLO by other means. */
TEST(new_physics_runs_as_in_the_resummation)
{
    const point p = default_point();
    const susybsg_wilson wilson = {.mu0 = 160,
                                   .np = {.ci = {0.3, -0.2, 0.1, 0.7, -0.05, 0.02},
                                          .c7 = {{0.1, 0.2}, {1, -2}},
                                          .c8 = {{-0.3, 0.05}, {0.5, 3}},
                                          .c7p = {{0.02, -0.1}, {0.3, 0.1}},
                                          .c8p = {{0.4, 0.3}, {-1, 2}}}};
    static const double scales[] = {2, 4.8, 1000};
    for (size_t i = 0; i < COUNT(scales); i++) {
        const evolution e = evolution_between(alphas5(&p.sm, 160), alphas5(&p.sm, scales[i]), 5);
        const susybsg_coefficients expected = evolve(&e, &wilson.np);
        const susybsg_evolved evolved = evolved_at(p, &wilson, SUSYBSG_NLO, scales[i]);
        assert_holds(&evolved.np, &expected, 1e-10);
    }
}

/* The effective C7 of reference.tsv, from the plain coefficients. */
TEST(the_sm_arrives_at_mub)
{
    const point p = thdm_point(SUSYBSG_TYPE_II, 500, 2);
    const susybsg_wilson wilson = wilson_at(p);
    const susybsg_evolved e = evolved_at(p, &wilson, SUSYBSG_NNLO, 2);
    static const double expected[] = {-0.385153, 2.08951, 18.8673};
    assert_relative(e.alphas, 0.293387, 1e-5);
    for (int n = 0; n < e.orders; n++) {
        double c7 = e.sm.c[n][SUSYBSG_C7].re;
        for (int i = 0; i < 6; i++)
            c7 += effective_c7_shift[i] * e.sm.c[n][i].re;
        assert_relative(c7, expected[n], 1e-4);
    }
    assert_memory_equal(&e.np, &e.source[SUSYBSG_SOURCE_CHARGED_HIGGS], sizeof e.np);
}

TEST(evolve_refuses_what_it_cannot_do)
{
    const point p = base_point();
    const susybsg_wilson wilson = wilson_at(p);
    susybsg_evolved e;
    static const double scales[] = {1.9, 1001, -5, NAN};
    for (size_t i = 0; i < COUNT(scales); i++) {
        assert_int_equal(susybsg_evolve(&p.sm, &wilson, SUSYBSG_NNLO, scales[i], NULL, &e),
                         SUSYBSG_BAD_MUOUT);
        assert_true(e.mu == 0 && e.orders == 0);
    }
    assert_int_equal(susybsg_evolve(&p.sm, &wilson, 2, 5, NULL, &e), SUSYBSG_BAD_OPTION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_charm_mass_runs_as_published),
        cmocka_unit_test(alphas_runs_there_and_back),
        cmocka_unit_test(the_matching_obeys_the_equation_in_mu0),
        cmocka_unit_test(the_rate_obeys_the_equations_in_mub_and_muc),
        cmocka_unit_test(at_mu0_the_nlo_coefficients_are_copied),
        cmocka_unit_test(new_physics_runs_as_in_the_resummation),
        cmocka_unit_test(the_sm_arrives_at_mub),
        cmocka_unit_test(evolve_refuses_what_it_cannot_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
