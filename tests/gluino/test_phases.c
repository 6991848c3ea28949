/* CP phases through the library: symmetries, limits, and the sign of the imaginary part. */
#include <stdbool.h>

#include "../physics/harness.h"
#include "numerics/elementary.h"
#include "wilson/dipole.h"

enum { EFFECTIVE = SUSYBSG_IMOD_EFFECTIVE, FULL = SUSYBSG_IMOD_FULL, PHASES = 5, VARIANTS = 16 };

static double *phase(point *p, int i)
{
    susybsg_susy *s = &p->model.susy;
    return (double *[PHASES]){&s->phase_mu, &s->phase_At, &s->phase_Ab, &s->phase_M2,
                              &s->phase_mg}[i];
}

static double *real_member(point *p, int i)
{
    susybsg_susy *s = &p->model.susy;
    return (double *[PHASES]){&s->mu, &s->At, &s->Ab, &s->M2, &s->mg}[i];
}

/* imod 2 and 3, in the four schemes, with and without the resummation. The top mass of the stop
 * matrix is left to be computed. */
static point variant(int n)
{
    point p = scaled(sps1ap(n & 1 ? FULL : EFFECTIVE), 1.5);
    p.model.susy.tanb = 40;
    p.model.scheme_squarks = n >> 1 & 1;
    p.model.scheme_mfv = n >> 2 & 1;
    p.model.resum = n >> 3 & 1;
    return p;
}

static point with_random_phases(point p, uint64_t *seed)
{
    for (int i = 0; i < PHASES; i++)
        *phase(&p, i) = uniform(seed, -M_PI, M_PI);
    return p;
}

static double complex_distance(susybsg_complex a, susybsg_complex b, bool conjugated)
{
    return hypot(a.re - b.re, conjugated ? a.im + b.im : a.im - b.im);
}

/* The sum of the differences in all that phases can change, source by source. */
static double distance(point first, point second, bool conjugated)
{
    const susybsg_wilson a = wilson_at(first), b = wilson_at(second);
    double sum = complex_distance((susybsg_complex){a.eps_b, a.eps_b_im},
                                  (susybsg_complex){b.eps_b, b.eps_b_im}, conjugated) +
                 complex_distance((susybsg_complex){a.np.ci[0], a.c1_im},
                                  (susybsg_complex){b.np.ci[0], b.c1_im}, conjugated) +
                 fabs(a.np.ci[1] - b.np.ci[1]) + fabs(a.np.ci[3] - b.np.ci[3]) +
                 fabs(a.term_size - b.term_size);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        for (int order = 0; order < 2; order++)
            sum += complex_distance(a.source[i].c7[order], b.source[i].c7[order], conjugated) +
                   complex_distance(a.source[i].c8[order], b.source[i].c8[order], conjugated);
    return sum;
}

/* The first goes through the complex code, and the second through the real. */
TEST(a_phase_of_pi_is_a_sign)
{
    for (int n = 0; n < VARIANTS; n++)
        for (int i = 0; i < PHASES; i++) {
            point turned = variant(n), negated = turned;
            *phase(&turned, i) = M_PI;
            *real_member(&negated, i) *= -1;
            assert_below(distance(turned, negated, false), 1e-9);
            assert_true(distance(turned, variant(n), false) > 1e-5);
        }
}

static point r_transformed(point p, double angle)
{
    for (int i = 0; i < PHASES; i++)
        *phase(&p, i) += i == 0 ? -angle : angle;
    p.model.susy.phase_M1 += angle;
    return p;
}

TEST(only_the_phases_of_mu_times_m_and_mu_times_a_count)
{
    uint64_t seed = 1;
    for (int n = 0; n < 3 * VARIANTS; n++) {
        const point p = n < VARIANTS ? variant(n) : with_random_phases(variant(n), &seed);
        assert_below(distance(r_transformed(p, uniform(&seed, -3, 3)), p, false), 1e-9);
    }
}

TEST(conjugate_inputs_give_conjugate_coefficients)
{
    uint64_t seed = 2;
    for (int n = 0; n < 2 * VARIANTS; n++) {
        point p = with_random_phases(variant(n), &seed), mirror = p;
        for (int i = 0; i < PHASES; i++)
            *phase(&mirror, i) *= -1;
        assert_below(distance(p, mirror, true), 1e-9);
        assert_true(distance(p, mirror, false) > 1e-2);
    }
}

TEST(a_small_phase_has_an_effect_in_proportion)
{
    for (int n = 0; n < VARIANTS; n++)
        for (int i = 0; i < PHASES; i++) {
            point small = variant(n), smaller = small;
            *phase(&small, i) = 1e-4;
            *phase(&smaller, i) = 1e-7;
            assert_near(distance(smaller, variant(n), false),
                        1e-3 * distance(small, variant(n), false), 1e-8);
        }
}

TEST(complex_new_physics_decouples)
{
    uint64_t seed = 3;
    for (int n = 0; n < VARIANTS; n++) {
        point p = with_random_phases(variant(n), &seed);
        p.model.susy.msq3 = p.model.susy.msql;
        const susybsg_wilson w = wilson_at(scaled(p, 1e3));
        assert_below(cabs(from_public(w.np.c7[0])) + cabs(from_public(w.np.c8[0])), 2e-6);
        assert_below(cabs(from_public(w.np.c7[1])) + cabs(from_public(w.np.c8[1])), 5e-4);
    }
}

static double complex whole(const susybsg_complex c[2], double alphas)
{
    return from_public(c[0]) + alphas / (4 * M_PI) * from_public(c[1]);
}

/* Heavy superpartners leave (1 - x) / (1 + x) on the H+ loop (hep-ph/0009337), where b -> s has
 * x = alpha_s / (3 pi) tan(beta) exp(i arg(mu M3)). The two-loop terms hold the numerator. */
TEST(the_diagrams_have_the_phase_of_the_effective_lagrangian)
{
    for (int imod = EFFECTIVE; imod <= FULL; imod++) {
        point p = degenerate(imod, 1e5, 50);
        p.model.susy.mHp = 400;
        p.model.susy.mtdrbar = wilson_at(p).masses[SUSYBSG_MASS_TOP]; /* one top mass throughout */
        p.model.susy.phase_mu = 0.7;
        p.model.susy.phase_mg = 0.5;
        const susybsg_wilson w = wilson_at(p);
        const double complex x = with_phase(50 * w.alphas / (3 * M_PI), 1.2);
        const double complex higgs = from_public(w.source[SUSYBSG_SOURCE_CHARGED_HIGGS].c7[0]);
        const double complex gluino = whole(w.source[SUSYBSG_SOURCE_GLUINO].c7, w.alphas);
        assert_below(cabs((from_public(w.np.c7[0]) + gluino) / higgs - (1 - x) / (1 + x)), 5e-3);
        assert_below(cabs(50 * (w.eps_b + w.eps_b_im * I) - conj(x)), 1e-3);
    }
}

/* SUSY_FLAVOR 2.53's one-loop sums, conjugated to be those of b -> s. They also hold neutralinos,
 * and the resummed one the electroweak epsilons. A phase of M3 alone shows only when resummed. */
TEST(the_imaginary_parts_are_those_of_susy_flavor)
{
    point p = tev_point(FULL, 50);
    p.model.susy.phase_mu = M_PI / 3;
    susybsg_wilson w = wilson_at(p);
    assert_relative(w.source[SUSYBSG_SOURCE_CHARGINO].c7[0].im, 0.0988, 0.02);
    assert_relative(w.source[SUSYBSG_SOURCE_CHARGINO].c8[0].im, 0.0483, 0.02);

    p = tev_point(FULL, 10);
    p.model.susy.phase_At = M_PI / 2;
    w = wilson_at(p);
    assert_relative(w.source[SUSYBSG_SOURCE_CHARGINO].c7[0].im, 0.0233, 0.02);
    assert_relative(w.source[SUSYBSG_SOURCE_CHARGINO].c8[0].im, 0.0114, 0.02);

    p = tev_point(FULL, 30);
    p.model.susy.phase_mg = M_PI / 2;
    w = wilson_at(p);
    assert_relative(cimag(whole(w.np.c8, w.alphas)), 0.0138, 0.25);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_phase_of_pi_is_a_sign),
        cmocka_unit_test(only_the_phases_of_mu_times_m_and_mu_times_a_count),
        cmocka_unit_test(conjugate_inputs_give_conjugate_coefficients),
        cmocka_unit_test(a_small_phase_has_an_effect_in_proportion),
        cmocka_unit_test(complex_new_physics_decouples),
        cmocka_unit_test(the_diagrams_have_the_phase_of_the_effective_lagrangian),
        cmocka_unit_test(the_imaginary_parts_are_those_of_susy_flavor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
