/* The spectrum, and the pieces of imod 2 against their limits. */
#include "harness.h"
#include "model/epsilons.h"
#include "numerics/elementary.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/mssm/chargino.h"
#include "wilson/sm.h"

enum { EFFECTIVE = SUSYBSG_IMOD_EFFECTIVE };

#define assert_complex(value, expected, tolerance)                                                 \
    assert_below(cabs((value) - (expected)), tolerance)

static mssm_spectrum spectrum_at(point p, const running_sm *at)
{
    mssm_spectrum s;
    assert_ok(build_spectrum(&p.sm, &p.model.susy, p.model.scheme_squarks, p.model.mususy, &s));
    assert_ok(solve_bottom_sector(at, &s));
    return s;
}

/* SOFTSUSY's pole masses for the same point differ by its loop corrections. */
TEST(tree_level_masses_lie_near_the_generators)
{
    const double pole[] = {364.88, 584.68, 505.54, 544.26, 562.37, 567.81, 182.91, 413.30};
    const susybsg_wilson w = wilson_at(sps1ap(EFFECTIVE));
    for (size_t i = 0; i < COUNT(pole); i++)
        assert_relative(w.masses[SUSYBSG_MASS_STOP1 + i], pole[i], 0.05);
    /* SOFTSUSY's scale is the geometric mean of its running stop masses. */
    assert_relative(sqrt(w.masses[SUSYBSG_MASS_STOP1] * w.masses[SUSYBSG_MASS_STOP2]), 445.217,
                    1e-3);
}

TEST(the_mixing_matrices_diagonalise)
{
    uint64_t seed = 1;
    for (int n = 0; n < 400; n++) {
        double complex m[2][2];
        for (int i = 0; i < 4; i++)
            m[i / 2][i % 2] =
                n % 5 == i ? 0 : with_phase(uniform(&seed, -1, 1), n % 2 * uniform(&seed, -3, 3));
        const double complex h[2][2] = {{creal(m[0][0]), conj(m[1][0])}, {m[1][0], creal(m[1][1])}};
        const eigensystem2 e = diagonalise_hermitian2(creal(h[0][0]), h[1][0], creal(h[1][1]));
        const singular_system2 s = diagonalise_general2(m[0][0], m[0][1], m[1][0], m[1][1]);
        assert_true(e.m2[0] <= e.m2[1] && 0 <= s.m[0] && s.m[0] <= s.m[1]);
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++) {
                assert_complex(conj(e.x[0][i]) * e.m2[0] * e.x[0][j] +
                                   conj(e.x[1][i]) * e.m2[1] * e.x[1][j],
                               h[i][j], 1e-14);
                assert_complex(s.u[0][i] * s.m[0] * s.v[0][j] + s.u[1][i] * s.m[1] * s.v[1][j],
                               m[i][j], 1e-14);
                assert_complex(conj(s.u[i][0]) * s.u[j][0] + conj(s.u[i][1]) * s.u[j][1], i == j,
                               1e-14);
            }
    }
}

/* The trace of the stop matrix shows which top mass it holds. */
static double top_mass_in_stops(point p)
{
    const susybsg_susy *s = &p.model.susy;
    const susybsg_wilson w = wilson_at(p);
    const double d_sum = square(p.sm.mz) * cos(2 * atan(s->tanb)) / 2;
    return sqrt((square(w.masses[SUSYBSG_MASS_STOP1]) + square(w.masses[SUSYBSG_MASS_STOP2]) -
                 square(s->msq3) - square(s->mstr) - d_sum) /
                2);
}

TEST(the_top_mass_follows_the_scheme)
{
    point p = sps1ap(EFFECTIVE);
    assert_relative(top_mass_in_stops(p), p.model.susy.mtdrbar, 1e-12);
    p.model.scheme_squarks = SUSYBSG_ONSHELL;
    assert_relative(top_mass_in_stops(p), p.sm.mtpole, 1e-12);

    /* The generator's value also has the electroweak corrections. */
    assert_relative(top_mass_in_stops(scaled(sps1ap(EFFECTIVE), 1)), 149.549, 0.03);

    /* For one heavy mass M, mt(SM) = mt(DRbar) (1 + alpha_s / (3 pi) (1 - Xt / M)) at M. */
    p = degenerate(EFFECTIVE, 1e4, 10);
    p.model.susy.At = -1e4;
    const running_sm at = running_six(&p.sm, 1e4);
    assert_relative(top_mass_in_stops(p), at.mt / (1 + at.alphas / (3 * M_PI) * 2.1), 1e-5);
}

/* Ferrara and Remiddi: unbroken supersymmetry allows no magnetic moment. */
TEST(all_loops_cancel_in_the_supersymmetric_limit)
{
    point p = degenerate(EFFECTIVE, 1e-6, 1);
    const running_sm at = running_five(&p.sm, 160);
    p.model.susy.mtdrbar = at.mt;
    mssm_spectrum s;
    assert_ok(build_spectrum(&p.sm, &p.model.susy, SUSYBSG_DRBAR, 160, &s));
    const chargino_terms chargino = chargino_matching(&at, &s);
    const split_dipole higgs = charged_higgs_matching(&at, p.sm.mw, 1, SUSYBSG_TYPE_II).order[0];
    susybsg_coefficients sum = sm_matching(&at);
    add_to_order(&sum, 0, 1, chargino.rest);
    add_complex(&sum, 0, 1, chargino.yukawa);
    add_to_order(&sum, 0, 1, dipole_sum(higgs.rest, higgs.yukawa));
    assert_below(sum.c7[0].re, 1e-7);
    assert_below(sum.c8[0].re, 1e-7);
}

/* For one heavy mass M and large tan(beta), the higgsino gives
 * (C7, C8) = -(5/72, 1/24) mt^2 mu At tan(beta) / M^4. */
TEST(the_higgsino_term_at_large_tan_beta)
{
    point p = degenerate(EFFECTIVE, 2e4, 5e3);
    const running_sm at = running_five(&p.sm, 160);
    p.model.susy.At = 1e4;
    p.model.susy.phase_At = 0.3;
    p.model.susy.phase_mu = 0.9;
    p.model.susy.mtdrbar = at.mt;
    mssm_spectrum s;
    assert_ok(build_spectrum(&p.sm, &p.model.susy, SUSYBSG_DRBAR, 160, &s));
    const complex_dipole c = chargino_matching(&at, &s).higgsino;
    const double complex unit = with_phase(square(at.mt) * 1e4 * 5e3 / pow(2e4, 3), 1.2);
    assert_complex(c.c7 / (-5.0 / 72 * unit), 1, 1e-3);
    assert_complex(c.c8 / (-unit / 24), 1, 1e-3);
}

TEST(the_epsilons_for_one_heavy_mass)
{
    point p = degenerate(EFFECTIVE, 1e5, 30);
    p.model.mususy = p.model.susy.At = p.model.susy.Ab = 1e5;
    const running_sm at = running_five(&p.sm, 160);
    const mssm_spectrum s = spectrum_at(p, &at);
    const double strong = at.alphas / (3 * M_PI), loop = 1 / square(4 * M_PI * HIGGS_VEV);
    assert_complex(s.eps.strong / strong, 1, 1e-5);
    assert_complex(s.eps.top / (loop * square(at.mt / s.sinb)), 1, 1e-12);
    assert_complex(epsilon_b_prime(&at, &s) / strong, 1, 1e-5);
    assert_complex(epsilon_t_prime(&at, &s) / strong, 1, 1e-5);
    assert_complex(epsilon_t_bottom(&at, &s) / (loop * abs_squared(s.mb_sbottom / s.cosb)), -1,
                   1e-12);
    assert_complex(delta_b(&at, &s) / (strong * (2 * log(1e5 / 160) - 1)), 1, 1e-5);
    assert_complex(s.mb_sbottom * (1 + s.eps.total * 30) / at.mb, 1, 1e-12);
}

/* Heavy superpartners leave the factor (1 - eps tan(beta)) / (1 + eps tan(beta)) on the H+ loop
 * (hep-ph/0009337), and nothing on the G+ loop. */
TEST(heavy_superpartners_leave_the_higgs_couplings_changed)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        point p = degenerate(EFFECTIVE, 1e6, 40);
        p.model.susy.mHp = 400;
        p.model.susy.mu *= sign;
        const susybsg_wilson w = wilson_at(p);
        const double x = sign * 40 * w.alphas / (3 * M_PI);
        assert_relative(w.np.c7[0].re,
                        w.source[SUSYBSG_SOURCE_CHARGED_HIGGS].c7[0].re * (1 - x) / (1 + x), 1e-3);
    }
}

TEST(new_physics_decouples)
{
    point p = sps1ap(EFFECTIVE);
    p.model.susy.tanb = 50;
    for (int decade = 1; decade <= 4; decade++) {
        const susybsg_wilson w = wilson_at(scaled(p, pow(10, decade)));
        assert_below(w.np.c7[0].re, 2 * pow(100, -decade));
        assert_below(w.np.c8[0].re, 2 * pow(100, -decade));
    }
    assert_relative(br_at(scaled(p, 1e4)), br_at(sps1ap(SUSYBSG_IMOD_SM)), 1e-7);
}

/* An R transformation flips the gaugino masses, the A terms and mu together. */
TEST(only_relative_signs_matter)
{
    point p = sps1ap(EFFECTIVE);
    susybsg_susy *s = &p.model.susy;
    s->mtdrbar = 0;
    const double before = br_at(p);
    double *const odd[] = {&s->mg, &s->M2, &s->At, &s->Ab, &s->mu};
    for (size_t i = 0; i < COUNT(odd); i++) {
        assert_true(i == 0 || fabs(br_at(p) - before) > 1e-3);
        *odd[i] *= -1;
    }
    assert_relative(br_at(p), before, 1e-12);
}

TEST(equal_masses_are_flagged_and_harmless)
{
    assert_int_equal(wilson_at(sps1ap(EFFECTIVE)).prob, 0);
    point p = degenerate(EFFECTIVE, 1000, 10);
    p.model.susy.At = 100;
    p.model.susy.Ab = 1e4;
    const susybsg_wilson w = wilson_at(p);
    assert_int_equal(w.prob, 1);
    assert_true(w.eqmass[SUSYBSG_MASS_GLUINO] && w.eqmass[SUSYBSG_MASS_CHARGED_HIGGS]);
    assert_false(w.eqmass[SUSYBSG_MASS_TOP] || w.eqmass[SUSYBSG_MASS_CHARGINO1]);

    point near = p;
    near.model.susy.mstr += 1e-7;
    near.model.susy.mg -= 2e-7;
    near.model.susy.mu += 3e-7;
    assert_near(br_at(near), br_at(p), 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tree_level_masses_lie_near_the_generators),
        cmocka_unit_test(the_mixing_matrices_diagonalise),
        cmocka_unit_test(the_top_mass_follows_the_scheme),
        cmocka_unit_test(all_loops_cancel_in_the_supersymmetric_limit),
        cmocka_unit_test(the_higgsino_term_at_large_tan_beta),
        cmocka_unit_test(the_epsilons_for_one_heavy_mass),
        cmocka_unit_test(heavy_superpartners_leave_the_higgs_couplings_changed),
        cmocka_unit_test(new_physics_decouples),
        cmocka_unit_test(only_relative_signs_matter),
        cmocka_unit_test(equal_masses_are_flagged_and_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
