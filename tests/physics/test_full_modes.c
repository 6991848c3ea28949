/* imod 4 and the resummation, on top of the two-loop terms that tests/gluino checks. */
#include "flavour_points.h"
#include "wilson/dipole.h"
#include "wilson/new_physics.h"

enum { FULL = SUSYBSG_IMOD_FULL, FLAVOUR = SUSYBSG_IMOD_FLAVOUR };

static point with_flavour(point p, const susybsg_flavour *flavour)
{
    p.model.imod = FLAVOUR;
    p.model.flavour = flavour;
    return p;
}

static point resummed(point p, double muheavy)
{
    p.model.resum = 1;
    p.model.muheavy = muheavy;
    return p;
}

TEST(universal_matrices_give_imod_3)
{
    point p = sps1ap(FULL);
    p.model.susy.msq3 = p.model.susy.msql;
    p.model.thresholds = SUSYBSG_THRESHOLDS_MANUAL;
    const susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.2);
    for (p.model.resum = 0; p.model.resum < 2; p.model.resum++) {
        const susybsg_wilson w = wilson_at(with_flavour(p, &flavour));
        assert_relative(br_with(p, &w.np), br_at(p), 1e-6);
        assert_true(from_public(w.np.c7p[0]) == 0 && from_public(w.np.c8p[0]) == 0);
        assert_int_equal(w.warnings, 0);
    }
}

static point with_phases(point p)
{
    susybsg_susy *s = &p.model.susy;
    s->phase_mu = 0.8, s->phase_At = -2, s->phase_Ab = 0.4;
    s->phase_M1 = 1.5, s->phase_M2 = -0.6, s->phase_mg = 2.2;
    return p;
}

/* Between the whole new physics of two points. */
static double difference_in_c7_and_c8(point first, point second)
{
    const susybsg_wilson a = wilson_at(first), b = wilson_at(second);
    susybsg_coefficients d = a.np;
    coefficients_add(&d, -1, &b.np);
    double sum = 0;
    for (int order = 0; order < 2; order++)
        sum += cabs(from_public(d.c7[order])) + cabs(from_public(d.c8[order]));
    return sum;
}

TEST(universal_matrices_give_imod_3_with_phases_too)
{
    point p = with_phases(sps1ap(FULL));
    p.model.susy.msq3 = p.model.susy.msql;
    p.model.thresholds = SUSYBSG_THRESHOLDS_MANUAL;
    const susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.2);
    assert_below(difference_in_c7_and_c8(with_flavour(p, &flavour), p), 1e-5);
}

/* The R transformation turns the flavour-changing trilinear couplings too. */
TEST(only_relative_phases_count_in_imod_4)
{
    const double angle = 0.9, none[3] = {0}, all[3] = {angle, angle, angle};
    uint64_t seed = 4;
    point p = with_phases(sps1ap(FULL)), turned = p;
    susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.2);
    add_random_mixing(&flavour, &seed, 0.003);
    susybsg_flavour turned_flavour = flavour;
    rephase(turned_flavour.tu, none, all);
    rephase(turned_flavour.td, none, all);
    susybsg_susy *s = &turned.model.susy;
    s->phase_mu -= angle, s->phase_At += angle, s->phase_Ab += angle;
    s->phase_M1 += angle, s->phase_M2 += angle, s->phase_mg += angle;
    assert_below(
        difference_in_c7_and_c8(with_flavour(p, &flavour), with_flavour(turned, &turned_flavour)),
        1e-8);
}

TEST(the_flavour_source_is_the_difference_from_imod_3)
{
    point p = sps1ap(FULL);
    uint64_t seed = 3;
    susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.2);
    add_random_mixing(&flavour, &seed, 0.003);
    for (p.model.resum = 0; p.model.resum < 2; p.model.resum++) {
        const susybsg_wilson mixed = wilson_at(with_flavour(p, &flavour)), minimal = wilson_at(p);
        susybsg_coefficients rest = mixed.np;
        coefficients_add(&rest, -1, &mixed.source[SUSYBSG_SOURCE_FLAVOUR]);
        assert_relative(br_with(p, &rest), br_with(p, &minimal.np), 1e-13);
        assert_true(mixed.np.c7[0].im != 0 && mixed.np.c7p[0].re != 0);
        assert_true(mixed.term_size > minimal.term_size);
    }
}

TEST(right_handed_mixing_raises_the_rate_and_warns)
{
    const point p = degenerate(FULL, 700, 30);
    susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.2);
    set_hermitian(flavour.msd2, 1, 2, 0.15 * I * square(700));
    assert_true(br_at(with_flavour(p, &flavour)) > br_at(p) + 0.1);
    assert_int_equal(wilson_at(with_flavour(p, &flavour)).warnings, SUSYBSG_WARN_LARGE_MIXING);

    point onshell = with_flavour(p, &flavour);
    onshell.model.scheme_squarks = SUSYBSG_ONSHELL;
    assert_true(br_at(onshell) > br_at(p) + 0.1);
}

/* The new-physics C7 or C8 at mu0, without the range checks, so that alpha_s may be small. */
static double coefficient_at(point p, int index)
{
    const running_sm weak = running_five(&p.sm, 160);
    susybsg_wilson w = {.mu0 = weak.mu, .alphas = weak.alphas};
    assert_ok(new_physics_matching(&p.sm, &p.model, &weak, NULL, &w, &(by_products){0}));
    const susybsg_complex *c = index == 7 ? w.np.c7 : w.np.c8;
    return c[0].re + weak.alphas / (4 * M_PI) * c[1].re;
}

/* The power of alpha_s by which the resummed coefficient differs from that of fixed order. */
static double order_of_difference(point p, int imod, int index)
{
    double difference[2];
    p.model.imod = imod;
    for (int i = 0; i < 2; i++) {
        p.sm.asmz = 0.001 * (i + 1);
        difference[i] = coefficient_at(resummed(p, 0), index) - coefficient_at(p, index);
    }
    return log2(difference[1] / difference[0]);
}

/* At = 0 leaves out eps_b^(t), whose terms of order alpha_s alpha_t neither form has in full.
 * imod 2 lacks the logarithm at fixed order, which shows that the test can tell. */
TEST(expanded_in_alphas_the_resummation_gives_the_fixed_order)
{
    point p = scaled(sps1ap(FULL), 5);
    p.model.susy.At = 0;
    for (int index = 7; index <= 8; index++) {
        assert_near(order_of_difference(p, SUSYBSG_IMOD_THDM, index), 2, 0.1);
        assert_near(order_of_difference(p, FULL, index), 2, 0.1);
        assert_near(order_of_difference(p, SUSYBSG_IMOD_EFFECTIVE, index), 1, 0.1);
    }
}

static double shift_at(point p, double mut)
{
    p.model.mu0 = p.rate.scales.mut = mut;
    return br_at(p) - br_with(p, NULL);
}

/* At tan(beta) = 10 the charged Higgs leads, and at 50 the chargino. */
TEST(at_10_tev_the_resummed_shift_depends_far_less_on_the_scales)
{
    point p = scaled(sps1ap(FULL), 1e4 / 445);
    for (int tanb = 10; tanb <= 50; tanb += 40) {
        p.model.susy.tanb = tanb;
        const double fixed = fabs(shift_at(p, 320) - shift_at(p, 80));
        assert_below(shift_at(resummed(p, 0), 320) - shift_at(resummed(p, 0), 80), fixed / 5);
        assert_below(shift_at(resummed(p, 2e4), 160) - shift_at(resummed(p, 5e3), 160), fixed / 2);
    }
    assert_int_equal(wilson_at(p).warnings, SUSYBSG_WARN_LARGE_LOG);
    assert_int_equal(wilson_at(resummed(p, 0)).warnings, 0);
}

/* getBR can do the running itself, though with five flavours, from a matching scale in between. */
TEST(the_resummed_shift_agrees_with_a_high_matching_scale)
{
    const point p = scaled(sps1ap(FULL), 1e4 / 445);
    assert_relative(shift_at(resummed(p, 0), 160), shift_at(p, 2500), 0.05);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(universal_matrices_give_imod_3),
        cmocka_unit_test(universal_matrices_give_imod_3_with_phases_too),
        cmocka_unit_test(only_relative_phases_count_in_imod_4),
        cmocka_unit_test(the_flavour_source_is_the_difference_from_imod_3),
        cmocka_unit_test(right_handed_mixing_raises_the_rate_and_warns),
        cmocka_unit_test(expanded_in_alphas_the_resummation_gives_the_fixed_order),
        cmocka_unit_test(at_10_tev_the_resummed_shift_depends_far_less_on_the_scales),
        cmocka_unit_test(the_resummed_shift_agrees_with_a_high_matching_scale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
