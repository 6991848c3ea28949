/* getBR: the manual's numbers, the steps of its appendix D, and the dependence on the scales.
 * Intermediate values come from an independent implementation of docs/physics.md. */
#include "harness.h"
#include "model/running.h"
#include "rate/branching_ratio.h"
#include "rate/charm_loop.h"
#include "wilson/higgs/charged_higgs.h"

TEST(the_manuals_sm_values)
{
    point p = default_point();
    p.sm.mtpole = 171.4;
    p.sm.mbmb = 4.15;
    p.sm.azinv = 128.940;
    assert_relative(br_at(p), 3.15, 0.01);
    p.rate.scales.muc = 1.224;
    assert_relative(br_at(p), 3.29, 0.01);
}

TEST(the_manuals_values_for_sps1ap)
{
    assert_relative(br_at(sps1ap(SUSYBSG_IMOD_SM)), 3.16, 0.01);
    assert_relative(br_at(sps1ap(SUSYBSG_IMOD_THDM)), 3.91, 0.01);
    /* Not independent: see "imod 2" in docs/physics.md. */
    assert_relative(br_at(sps1ap(SUSYBSG_IMOD_EFFECTIVE)), 2.42, 0.03);
}

typedef struct {
    normalisation norm;
    low_energy low;
    amplitude k;
} stages;

/* Without the range checks, so that alpha_s may be small. */
static stages stages_at(point p)
{
    const low_energy_inputs in = select_low_energy_inputs(&p.sm, &p.rate.brinputs, &p.rate.scales);
    stages s = {.norm = compute_normalisation(&p.rate.brinputs)};
    assert_ok(compute_low_energy(&in, &s.low));
    const weak_terms weak = compute_weak_terms(&p.sm, &p.rate.scales);
    const descent way = compute_descent(&weak, &s.low);
    s.k = compute_amplitude(&p.sm, &weak, &way, &s.low);
    return s;
}

TEST(intermediate_values)
{
    stages s = stages_at(default_point());
    assert_near(s.low.m1s, 4.7305, 1e-4);
    assert_near(s.low.alphas, 0.26695, 1e-5);
    assert_near(s.low.mc, 1.3232, 1e-4);
    assert_near(s.k.r, 0.59497, 1e-5);
    /* The orders of Vus* Vub / (Vts* Vtb) beyond lambda^2 move K_c by 1e-4, and the CKM factor by
     * 2e-5. */
    assert_near(creal(s.k.K_c + s.norm.epsilon * s.k.K_u), -0.5860, 2e-4);
    assert_near(cimag(s.k.K_c + s.norm.epsilon * s.k.K_u), 0.0665, 1e-4);
    assert_near(s.k.K_t, 0.39611, 1e-5);
    assert_near(s.norm.ckm, 0.96985, 5e-5);
    assert_near(s.k.effective.c7, -0.3662, 1e-4);
    assert_near(s.k.effective.c8, -0.1700, 1e-4);

    s.k.eps_ew = 0.0071;
    const rate_terms rate = compute_rate(&s.norm, &s.low, &s.k, &(susybsg_coefficients){0});
    assert_near(rate.B, 0.003103, 1e-6);
    assert_near(rate.N, 0.003885, 1e-6);
    assert_near(1e4 * rate.br, 3.172, 2e-3);
}

TEST(matrix_elements)
{
    const double z = 0.29 * 0.29;
    assert_below(cabs(charm_loop_a(z) - (1.40603 + 1.20195 * I)), 1e-5);
    assert_below(cabs(charm_loop_b(z) - (-0.02448 + 0.12448 * I)), 1e-5);
    const bremsstrahlung phi = bremsstrahlung_functions(0.9, z, 50);
    assert_near(phi.phi22, 0.03402085, 1e-8);
    assert_near(phi.phi27, 0.01816992, 1e-8);
    assert_near(phi.phi77, -1.852e-5, 1e-8);
    assert_near(phi.phi78, 0.38734061, 1e-8);
    assert_near(phi.phi88, 1.31742266, 1e-8);
}

/* Electroweak corrections lower the SM rate by 3.5 to 4% (hep-ph/0109058), and by less for a
 * heavier Higgs boson.  */
TEST(the_electroweak_term)
{
    point p = default_point(), without = p, heavy = p;
    without.sm.azinv = 1e30;
    heavy.sm.hsm = 300;

    const stages s = stages_at(p), bare = stages_at(without);
    const susybsg_coefficients none = {0};
    const double br = compute_rate(&bare.norm, &bare.low, &bare.k, &none).br;
    assert_near(br_at(p) / (1e4 * br), 0.965, 0.005);
    assert_true(stages_at(heavy).k.eps_ew < s.k.eps_ew - 5e-4);

    /* New physics has the logarithm of the semileptonic normalisation, and the photon's running. */
    const double semileptonic = -log(p.sm.mz / p.rate.scales.mub) / (M_PI * p.sm.azinv);
    const double change = s.k.weights.order[0].c7 / bare.k.weights.order[0].c7 - 1;
    assert_true(change < 0.8 * semileptonic && change > 2 * semileptonic);
}

/* The logarithms of the matching cancel those of the photon's running, which are about 4e-4. */
TEST(the_electroweak_term_depends_on_muw_only_through_qcd)
{
    point low = default_point();
    low.sm.asmz = 1e-4;
    point high = low;
    low.rate.scales.muw = 80;
    high.rate.scales.muw = 320;
    assert_near(stages_at(high).k.eps_ew, stages_at(low).k.eps_ew, 2e-6);
}

/* The change of the rate, as muw or mut goes from 80 to 320 GeV. The electroweak and
 * non-perturbative terms are left out, since they are known at leading order in alpha_s only. */
static double scale_dependence(double asmz, double mHp, int move_mut, double nlo)
{
    double br[2];
    for (int i = 0; i < 2; i++) {
        point p = default_point();
        p.sm.asmz = asmz;
        p.sm.azinv = 1e30;
        p.rate.brinputs.hlam = 0;
        *(move_mut ? &p.rate.scales.mut : &p.rate.scales.muw) = i ? 320 : 80;
        const running_sm at = running_five(&p.sm, weak_scale(&p.sm, p.rate.scales.mut));
        const charged_higgs_terms h = charged_higgs_matching(&at, mHp, 1, SUSYBSG_TYPE_II);
        susybsg_coefficients np = {.ci[3] = nlo * h.c4};
        add_to_order(&np, 0, 1, dipole_sum(h.order[0].rest, h.order[0].yukawa));
        add_to_order(&np, 1, nlo, dipole_sum(h.order[1].rest, h.order[1].yukawa));
        const stages s = stages_at(p);
        br[i] = compute_rate(&s.norm, &s.low, &s.k, &np).br;
    }
    return br[1] / br[0] - 1;
}

/* At a coupling small enough for one power to lead, and large enough that the rounding of the magic
 * numbers does not. */
static double power_of_alphas(double mHp, int move_mut, double nlo)
{
    return log2(scale_dependence(0.016, mHp, move_mut, nlo) /
                scale_dependence(0.008, mHp, move_mut, nlo));
}

TEST(the_matching_scales_enter_at_second_order)
{
    const double sm = 1e9, thdm = 200;
    for (int move_mut = 0; move_mut < 2; move_mut++) {
        assert_near(power_of_alphas(sm, move_mut, 1), 2, 0.2);
        assert_near(power_of_alphas(thdm, move_mut, 1), 2, 0.2);
        assert_below(scale_dependence(0.1189, sm, move_mut, 1), 0.04);
        assert_below(scale_dependence(0.1189, thdm, move_mut, 1), 0.04);
    }
    /* The test can tell: without the two-loop matching, they enter at first order. */
    assert_near(power_of_alphas(thdm, 1, 0), 1, 0.2);
}

TEST(the_rate_falls_as_the_cut_rises)
{
    point p = default_point();
    double previous = INFINITY;
    for (int i = 0; i <= 22; i++) {
        p.rate.scales.E0 = 0.01 + 0.1 * i;
        const double br = br_at(p);
        assert_true(br < previous);
        previous = br;
    }
    /* hep-ph/0104034 has 3.73 above mb / 20 for 3.60 above 1.6 GeV. */
    p.rate.scales.E0 = 4.73 / 20;
    assert_near(br_at(p) / br_at(default_point()), 3.73 / 3.60, 0.015);
}

TEST(the_rate_is_the_average_over_b_and_anti_b)
{
    point p = default_point(), conjugate = p;
    conjugate.rate.brinputs.etabar *= -1;
    const susybsg_coefficients np = {.c7[0] = {0.03, 0.1}, .c8[0] = {0.1, -0.2}};
    const susybsg_coefficients anti = {.c7[0] = {0.03, -0.1}, .c8[0] = {0.1, 0.2}};
    assert_relative(br_with(conjugate, NULL), br_with(p, NULL), 1e-14);
    assert_relative(br_with(conjugate, &anti), br_with(p, &np), 1e-14);
}

/* C7' and C8' interfere with nothing else, so they add the part of the rate that is quadratic in
 * C7 and C8, whatever their common phase. */
TEST(the_opposite_chirality_adds_in_quadrature)
{
    const point p = default_point();
    const susybsg_coefficients up = {.c7[0].re = 0.1, .c8[0].re = 0.2, .c7[1].re = 1};
    const susybsg_coefficients down = {.c7[0].re = -0.1, .c8[0].re = -0.2, .c7[1].re = -1};
    const susybsg_coefficients mirror = {
        .c7p[0] = {0.06, 0.08}, .c8p[0] = {0.12, 0.16}, .c7p[1] = {0.6, 0.8}};
    assert_relative(br_with(p, &mirror), (br_with(p, &up) + br_with(p, &down)) / 2, 1e-13);
    assert_true(br_with(p, &mirror) > br_with(p, NULL) + 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_manuals_sm_values),
        cmocka_unit_test(the_manuals_values_for_sps1ap),
        cmocka_unit_test(intermediate_values),
        cmocka_unit_test(matrix_elements),
        cmocka_unit_test(the_electroweak_term),
        cmocka_unit_test(the_electroweak_term_depends_on_muw_only_through_qcd),
        cmocka_unit_test(the_matching_scales_enter_at_second_order),
        cmocka_unit_test(the_rate_falls_as_the_cut_rises),
        cmocka_unit_test(the_rate_is_the_average_over_b_and_anti_b),
        cmocka_unit_test(the_opposite_chirality_adds_in_quadrature),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
