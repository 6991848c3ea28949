/* The full thresholds in scans and at awkward points, their refusals, and their error. */
#include "solved_point.h"
#include "wilson/mssm/full_nlo.h"
#include "wilson/mssm/thresholds/relative_error.h"

enum { SCAN_STEPS = 200 };

/* The largest second difference over the largest first one, which a step would bring to 1. */
static double roughness(point *p, susybsg_flavour *f, double *varied, double from, double to)
{
    chiral_dipole last = {0}, last_step = {0};
    double first = 0, second = 0;
    for (int i = 0; i <= SCAN_STEPS; i++) {
        *varied = from + (to - from) * i / SCAN_STEPS;
        const chiral_dipole now = added(wilson_with(*p, f)),
                            step = chiral_combination(now, -1, last);
        first = i > 0 ? fmax(first, size(step)) : 0;
        second = i > 1 ? fmax(second, distance(step, last_step)) : 0;
        last = now;
        last_step = step;
    }
    return second / first;
}

/* Through equal masses of all squarks and fermions, and through massless gauginos and higgsinos.
 * A light chargino's dipole goes as m ln m, whose slope has a peak. */
TEST(scans_of_masses_are_smooth)
{
    for (int imod = SUSYBSG_IMOD_FULL; imod <= SUSYBSG_IMOD_FLAVOUR; imod++) {
        point p = degenerate(imod, 1000, 30);
        p.model.thresholds = SUSYBSG_THRESHOLDS_FULL;
        susybsg_susy *s = &p.model.susy;
        s->At = s->M1 = 1000;
        susybsg_flavour f = universal_flavour(&p);
        f.td[2][1].re = 100;
        double *const masses[] = {&s->msq3, &s->msbr, &s->M1, &s->M2, &s->mu};
        for (size_t i = 0; i < COUNT(masses); i++) {
            assert_below(roughness(&p, &f, masses[i], 999, 1001), 2e-3);
            *masses[i] = 1000;
        }
        assert_below(roughness(&p, &f, &s->M1, -20.1, 20), 0.02);
        assert_below(roughness(&p, &f, &s->M2, -4, 4), 0.3);
        s->M2 = 1000;
        assert_below(roughness(&p, &f, &s->mu, -4, 4), 0.3);
    }
}

/* Through a bare Vcb of zero, and from induced to genuine mixing. */
TEST(scans_of_the_mixing_are_smooth)
{
    point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    susybsg_flavour f = universal_flavour(&p);
    assert_below(roughness(&p, &f, &f.td[2][1].re, -9000, 9000), 0.02);
    const matrix3 wrong = wolfenstein_matrix(0.225, 1.2, 0.15, 0.35);
    for (int i = 0; i < 9; i++)
        f.vckm[i / 3][i % 3] = to_public(wrong.at[i / 3][i % 3]);
    for (int i = 0; i < 2; i++)
        f.td[2][i] = to_public(2000 * conj(ckm_factor(&wrong, i)));
    assert_below(roughness(&p, &f, &f.td[2][1].re, -170, -70), 0.2);
}

/* The top quark's mass keeps the stop sound. */
TEST(a_soft_mass_may_pass_through_zero)
{
    for (int imod = SUSYBSG_IMOD_EFFECTIVE; imod <= SUSYBSG_IMOD_FLAVOUR; imod++) {
        point p = large_tanb(imod);
        p.model.susy.At = 300;
        p.model.mususy = 500;
        p.model.scheme_squarks = imod == SUSYBSG_IMOD_FULL;
        susybsg_flavour f = universal_flavour(&p);
        assert_below(roughness(&p, &f, &p.model.susy.mstr, -80, 80), 0.05);
    }
}

static susybsg_status status_with(point p, const susybsg_flavour *f, susybsg_wilson *wilson)
{
    p.model.flavour = f;
    return susybsg_wilson_coeff(&p.sm, &p.model, wilson);
}

TEST(a_model_without_the_measured_quarks_is_refused)
{
    point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    const susybsg_flavour sound = universal_flavour(&p);
    susybsg_flavour f[] = {sound, sound, sound};
    f[0].td[1][0].re = 5000; /* more than ms between d and s */
    f[1].tu[1][0].re = 1500; /* more than mc between u and c */
    f[2].td[2][1].im = 9000; /* no real V0_cb */
    susybsg_wilson w;
    for (size_t i = 0; i < COUNT(f); i++) {
        p.model.thresholds = SUSYBSG_THRESHOLDS_AUTO;
        assert_int_equal(status_with(p, &f[i], &w), SUSYBSG_NO_THRESHOLDS);
        p.model.thresholds = SUSYBSG_THRESHOLDS_MANUAL;
        assert_true(wilson_with(p, &f[i]).warnings & SUSYBSG_WARN_THRESHOLDS);
    }
    f[0].A = NAN;
    assert_int_equal(status_with(p, &f[0], &w), SUSYBSG_BAD_WOLFENSTEIN);
}

TEST(b_to_d_has_the_first_generations_entries)
{
    const point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    susybsg_flavour f = universal_flavour(&p);
    const susybsg_wilson universal = wilson_with(p, &f);
    f.td[0][2].re = 300;
    const susybsg_wilson down = wilson_with(p, &f);
    f.td[0][2].re = 0;
    f.td[1][2].re = 300;
    const susybsg_wilson strange = wilson_with(p, &f);
    assert_true(down.has_b_to_d);
    assert_below(distance(added(down), added(universal)), 1e-4);

    /* The same entry gives the same amplitude, in units of another CKM factor. */
    const matrix3 v = wolfenstein_matrix(f.lambda, f.A, f.rhobar, f.etabar);
    const double complex of_down = b_to_d(down).primed.c8 - b_to_d(universal).primed.c8;
    const double complex of_strange = added(strange).primed.c8 - added(universal).primed.c8;
    assert_below(cabs(of_down * ckm_factor(&v, DOWN) / of_strange / ckm_factor(&v, STRANGE) - 1),
                 0.01);

    f.rhobar = 1, f.etabar = 0;
    assert_false(wilson_with(p, &f).has_b_to_d);
}

static double amplitude(complex_dipole d)
{
    return sqrt(complex_dipole_size2(d));
}

TEST(the_error_covers_the_dependence_on_the_scale)
{
    uint64_t seed = 11;
    for (int n = 0; n < 40; n++) {
        point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
        p.model.susy.tanb = uniform(&seed, 3, 55);
        p.model.estimate = 1;
        susybsg_flavour f = universal_flavour(&p);
        add_random_mixing(&f, &seed, 0.02);
        const susybsg_wilson w = wilson_with(p, &f);
        for (int k = -1; k <= 1; k += 2) {
            p.model.muheavy = ldexp(w.muheavy, k);
            const chiral_dipole change =
                chiral_combination(added(wilson_with(p, &f)), -1, added(w));
            assert_below(amplitude(change.plain), w.missing);
            assert_below(amplitude(change.primed), w.missing_primed);
        }
    }
}

/* An LR entry is tuned to cancel what an LL entry and the thresholds add to C7. */
TEST(a_cancellation_does_not_hide_the_error)
{
    point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    p.model.estimate = 1;
    susybsg_flavour f = universal_flavour(&p);
    set_hermitian(f.msq2, 1, 2, 3e4);
    const susybsg_wilson alone = wilson_with(p, &f);
    f.td[2][1].re = 100;
    const double complex slope = (added(wilson_with(p, &f)).plain.c7 - added(alone).plain.c7) / 100;
    f.td[2][1].re = -creal(added(alone).plain.c7 / slope);
    const susybsg_wilson both = wilson_with(p, &f);
    assert_below(cabs(added(both).plain.c7), 0.05 * cabs(added(alone).plain.c7));
    assert_true(both.term_size > alone.term_size && both.missing > alone.missing);
}

/* Where the next order is known, for the charginos under minimal flavour violation: its size over
 * the error that their one-loop terms would be given. */
static double two_loop_over_error(uint64_t *seed)
{
    point p = large_tanb(SUSYBSG_IMOD_FULL);
    susybsg_susy *s = &p.model.susy;
    double *const masses[] = {&s->msq3, &s->mstr, &s->msbr, &s->msql, &s->mg,
                              &s->At,   &s->Ab,   &s->M2,   &s->mu};
    for (size_t i = 0; i < COUNT(masses); i++)
        *masses[i] = i < 5 ? 800 * pow(5, uniform(seed, 0, 1)) : uniform(seed, -1500, 1500);
    s->tanb = uniform(seed, 3, 45);
    const double scale = sqrt(s->msq3 * s->mstr);
    solved_point solved;
    solve_point(p, running_six(&p.sm, scale), &solved);
    full_nlo_terms nlo;
    assert_ok(full_nlo_matching(&solved.at, &solved.at, &solved.spectrum,
                                &(gluino_scheme){SUSYBSG_DRBAR, SUSYBSG_DRBAR, scale, scale}, NULL,
                                &nlo));
    coefficients_add(&nlo.squark_loops, 1, &nlo.chargino);
    half_tally one_loop = {0};
    tally_add_difference(&one_loop, solved.held.chargino, (flips){0});
    const double yukawa = solved.model.yukawa_per_mass * cabs(solved.spectrum.mb_sbottom);
    return sqrt(coefficients_size2(&nlo.squark_loops, solved.at.alphas) / one_loop.size2) /
           leading_order_error(&solved.model, scale, yukawa, 0);
}

TEST(the_error_covers_the_known_two_loop_terms)
{
    enum { POINTS = 1000 };
    uint64_t seed = 12;
    int within[2] = {0};
    for (int n = 0; n < POINTS; n++) {
        const double ratio = two_loop_over_error(&seed);
        within[0] += ratio < 1;
        within[1] += ratio < 2;
    }
    print_message("# of %d: %d within the error, %d within twice\n", POINTS, within[0], within[1]);
    assert_true(within[0] > 0.6 * POINTS && within[1] > 0.85 * POINTS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scans_of_masses_are_smooth),
        cmocka_unit_test(scans_of_the_mixing_are_smooth),
        cmocka_unit_test(a_soft_mass_may_pass_through_zero),
        cmocka_unit_test(a_model_without_the_measured_quarks_is_refused),
        cmocka_unit_test(b_to_d_has_the_first_generations_entries),
        cmocka_unit_test(the_error_covers_the_dependence_on_the_scale),
        cmocka_unit_test(a_cancellation_does_not_hide_the_error),
        cmocka_unit_test(the_error_covers_the_known_two_loop_terms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
