/* The matching conditions of the SM and of the two-Higgs-doublet model. */
#include "harness.h"
#include "wilson/generated/loop_functions.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/sm.h"

/* Effective coefficients at x = mt^2 / M^2 and the scale M, on which SuperIso and micrOMEGAs agree
 * to all digits. The charged Higgs is of type II, at tan(beta) = 2. */
static const struct {
    double x, sm7, sm8, c7, c8, delta7, delta8, c4;
} table[] = {
    {0.25, 2.48734744, 0.82535043, 0.46422421, -0.47291526, -0.85150571, -0.86546024, 0.01924051},
    {2.5, -1.61862558, -1.58423424, 4.10713355, 2.04677218, -1.64410346, -1.23460587, 0.03810903},
    {4, -2.11640206, -1.98550356, 5.15728491, 2.67748199, -1.74505219, -1.24927627, 0.04087025}};

TEST(sm_at_two_loops)
{
    for (size_t i = 0; i < COUNT(table); i++) {
        const running_sm at = {.mu = 80, .mw = 80, .mt = 80 * sqrt(table[i].x)};
        const susybsg_coefficients c = sm_matching(&at);
        assert_near(c.c7[1].re - 4.0 / 9 * c.ci[3], table[i].sm7, 1e-8);
        assert_near(c.c8[1].re - c.ci[3] / 6, table[i].sm8, 1e-8);
        assert_near(c.ci[0], 15, 0);
    }
}

/* The top and charm parts together are the one function F^(1) of hep-ph/0009337. */
TEST(sm_at_one_loop)
{
    const susybsg_wilson w = wilson_at(default_point());
    const loop_argument x = one_loop_argument(pow(w.masses[SUSYBSG_MASS_TOP] / 80.403, 2));
    assert_relative(w.sm.c7[0].re, F7_1(&x), 1e-13);
    assert_relative(w.sm.c8[0].re, F8_1(&x), 1e-13);
    assert_near(w.masses[SUSYBSG_MASS_TOP], 162.135, 1e-3);
    assert_near(w.mu0, 2 * 80.403, 0);
    assert_memory_equal(&w.np, &(susybsg_coefficients){0}, sizeof w.np);
}

static dipole effective_two_loop(double x, double scale_over_mass)
{
    const running_sm at = {.mu = 300 * scale_over_mass, .mt = 300 * sqrt(x)};
    const charged_higgs_terms h = charged_higgs_matching(&at, 300, 2, SUSYBSG_TYPE_II);
    dipole sum = dipole_sum(h.order[1].rest, h.order[1].yukawa);
    dipole_add(&sum, h.c4, (dipole){-4.0 / 9, -1.0 / 6});
    return sum;
}

TEST(charged_higgs_at_two_loops)
{
    for (size_t i = 0; i < COUNT(table); i++) {
        const dipole c = effective_two_loop(table[i].x, 1);
        const dipole moved = effective_two_loop(table[i].x, exp(0.5));
        assert_near(c.c7, table[i].c7, 1e-8);
        assert_near(c.c8, table[i].c8, 1e-8);
        assert_near(moved.c7 - c.c7, table[i].delta7, 1e-8);
        assert_near(moved.c8 - c.c8, table[i].delta8, 1e-8);
        const running_sm at = {.mu = 300, .mt = 300 * sqrt(table[i].x)};
        assert_near(charged_higgs_matching(&at, 300, 2, SUSYBSG_TYPE_II).c4, table[i].c4, 1e-8);
    }
}

static point thdm(int type, double mHp, double tanb)
{
    point p = default_point();
    p.model = (susybsg_model){
        .imod = SUSYBSG_IMOD_THDM, .thdm_type = type, .susy = {.mHp = mHp, .tanb = tanb}};
    return p;
}

/* BR - BR(SM) at NNLO for tan(beta) = 10, from HEPfit's table. The manual claims 2% of the rate. */
TEST(type_ii_follows_the_nnlo_result)
{
    const double nnlo[][2] = {{195, 1.717}, {316, 1.062}, {479, 0.650}, {955, 0.249}};
    const double sm = br_at(default_point());
    for (size_t i = 0; i < COUNT(nnlo); i++)
        assert_relative(br_at(thdm(SUSYBSG_TYPE_II, nnlo[i][0], 10)) - sm, nnlo[i][1], 0.03);
}

/* Only the couplings to leptons tell X from I, and Y from II. */
TEST(the_four_yukawa_types)
{
    assert_near(br_at(thdm(SUSYBSG_TYPE_X, 300, 2)), br_at(thdm(SUSYBSG_TYPE_I, 300, 2)), 0);
    assert_near(br_at(thdm(SUSYBSG_TYPE_Y, 300, 2)), br_at(thdm(SUSYBSG_TYPE_II, 300, 2)), 0);
    assert_near(br_at(thdm(0, 300, 2)), br_at(thdm(SUSYBSG_TYPE_II, 300, 2)), 0);
    assert_true(br_at(thdm(SUSYBSG_TYPE_I, 300, 2)) < br_at(default_point()));

    /* With C = uu / tan^2 + ud in type II, type I has (uu - ud) / tan^2. */
    const susybsg_coefficients one = wilson_at(thdm(SUSYBSG_TYPE_I, 300, 2)).np;
    const susybsg_coefficients low = wilson_at(thdm(SUSYBSG_TYPE_II, 300, 1)).np;
    const susybsg_coefficients high = wilson_at(thdm(SUSYBSG_TYPE_II, 300, 2)).np;
    for (int order = 0; order < 2; order++) {
        const double uu = 4.0 / 3 * (low.c7[order].re - high.c7[order].re);
        assert_relative(one.c7[order].re, (uu - (low.c7[order].re - uu)) / 4, 1e-12);
    }
}

TEST(the_charged_higgs_decouples)
{
    const double sm = br_at(default_point());
    for (int decade = 3; decade <= 6; decade++) {
        const double mass = pow(10, decade), L = log(mass / 162);
        assert_below(br_at(thdm(SUSYBSG_TYPE_II, mass, 2)) - sm, 10 * L * pow(162 / mass, 2));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sm_at_two_loops),
        cmocka_unit_test(sm_at_one_loop),
        cmocka_unit_test(charged_higgs_at_two_loops),
        cmocka_unit_test(type_ii_follows_the_nnlo_result),
        cmocka_unit_test(the_four_yukawa_types),
        cmocka_unit_test(the_charged_higgs_decouples),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
