/* The full thresholds in limits where they are known, and where an imod holds them already. */
#include "solved_point.h"
#include "wilson/mssm/full_nlo.h"
#include "wilson/mssm/thresholds/squark_loops.h"

static void solve_at_1200(point p, solved_point *s)
{
    solve_point(p, running_six(&p.sm, 1200), s);
}

/* Without At and with decoupled electroweak gauginos, the gluino's threshold is the only one. */
static point gluino_alone(point p)
{
    p.model.susy.At = 0;
    p.model.susy.M1 = p.model.susy.M2 = 1e7;
    return p;
}

/* Every triangle function is then 1 / (2 M^2), and the wino's share is -3/2 g^2 of it. */
TEST(one_heavy_mass_gives_the_known_epsilon)
{
    point p = degenerate(SUSYBSG_IMOD_FULL, 1e5, 40);
    p.model.susy.At = p.model.susy.M1 = 1e5;
    p.model.susy.mtdrbar = running_six(&p.sm, 1200).mt;
    solved_point s;
    solve_at_1200(p, &s);
    minimal_solution solution;
    assert_ok(solve_minimal(&s.minimal, &solution));
    const double g2 = square(2 * p.sm.mw / HIGGS_VEV), z2 = square(2 * p.sm.mz / HIGGS_VEV);
    const double yt2 = 2 * square(s.at.mt / HIGGS_VEV) * (1 + 1 / square(40));
    const double weak = yt2 - 1.5 * g2 - (z2 - g2) * (1.0 / 9 + 1.0 / 6 + 1.0 / 3);
    assert_relative(creal(solution.spectrum.eps.total),
                    s.at.alphas / (3 * M_PI) + weak / (32 * M_PI * M_PI), 1e-5);
}

/* V0_ts / V_ts = (1 + eps_b t) / (1 + (eps_b - eps_higgsino) t), of hep-ph/0210145. */
TEST(universal_squarks_give_the_known_bare_vts)
{
    const point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    const susybsg_flavour f = universal_flavour(&p);
    solved_point s;
    solve_at_1200(p, &s);
    const bare_solution bare = bare_of(&s, &f);
    const double resummation = s.at.mb / bare.squarks.down.quark[BOTTOM];
    const double ratio = cabs(bare.squarks.ckm.at[TOP][STRANGE] / bare.measured.at[TOP][STRANGE]);
    assert_near(ratio, resummation / (resummation - 50 * creal(s.minimal.changing)), 2e-4);
    assert_near(ratio, 0.899, 0.002);
    assert_relative(creal(s.minimal.changing), creal(s.spectrum.eps.top), 0.02);
}

/* They differ at order Vts^2, and in the terms with ms, which are primed. */
TEST(the_closed_form_agrees_with_the_general_solution)
{
    uint64_t seed = 5;
    for (int n = 0; n < 200; n++) {
        point p =
            n % 2 ? with_phases(large_tanb(SUSYBSG_IMOD_FULL)) : large_tanb(SUSYBSG_IMOD_FULL);
        susybsg_susy *s = &p.model.susy;
        double *const varied[] = {&s->msq3, &s->mstr, &s->msbr, &s->At, &s->Ab,  &s->mHp,
                                  &s->mg,   &s->M1,   &s->M2,   &s->mu, &s->tanb};
        for (size_t i = 0; i < COUNT(varied); i++)
            *varied[i] *= uniform(&seed, i < 3 ? 0.6 : 0.1, 1.2);
        s->msql = s->msq3;
        p.model.resum = n % 4 / 2;
        const susybsg_wilson fast = wilson_at(p);
        p.model.imod = SUSYBSG_IMOD_FLAVOUR;
        const susybsg_flavour f = universal_flavour(&p);
        const susybsg_wilson general = wilson_with(p, &f);
        const chiral_dipole plain = {.plain = added(general).plain};
        assert_below(distance(plain, added(fast)), 5e-4 * fast.term_size);
        assert_below(size((chiral_dipole){.plain = b_to_d(general).plain}), 5e-4 * fast.term_size);
        assert_below(distance(plain, added(general)), 0.06 * fast.term_size);
    }
}

TEST(what_an_imod_holds_is_not_added_again)
{
    for (int imod = SUSYBSG_IMOD_EFFECTIVE; imod <= SUSYBSG_IMOD_FLAVOUR; imod++)
        for (int resum = 0; resum < 2; resum++) {
            point p = gluino_alone(with_phases(large_tanb(imod)));
            p.model.resum = resum;
            const susybsg_flavour f = universal_flavour(&p);
            const susybsg_wilson w = wilson_with(p, &f);
            assert_true(cabs(from_public(w.source[SUSYBSG_SOURCE_TANBETA].c7[0])) > 0.004);
            assert_below(size((chiral_dipole){.plain = added(w).plain}), 5e-5);
        }
}

/* For heavy superpartners, what is held of H+ is imod 2's one-loop term. */
TEST(the_held_higgs_loop_is_that_of_appendix_c)
{
    point p = scaled(with_phases(large_tanb(SUSYBSG_IMOD_FULL)), 100);
    solved_point s;
    solve_at_1200(p, &s);
    const double complex expected =
        conj(s.spectrum.eps.kappa * (1 - 50 * epsilon_t_prime(&s.at, &s.spectrum)));
    assert_below(cabs(s.held.higgs.yukawa - expected), 3e-4);
}

/* The part in tan(beta)^2 of the two-loop terms with squarks, from three values. With kappa set to
 * 1, those terms are a polynomial. */
static complex_dipole quadratic_part(point p, int scheme_mfv, flips *held)
{
    const double tanb[3] = {100, 200, 300}, weight[3] = {4.5, -9, 4.5};
    complex_dipole sum = {0};
    for (int i = 0; i < 3; i++) {
        p.model.susy.tanb = tanb[i];
        solved_point s;
        solve_at_1200(p, &s);
        s.spectrum.eps.kappa = 1;
        s.spectrum.mb_sbottom = s.at.mb;
        s.spectrum.sbottom = diagonalise_sbottoms(&s.spectrum, s.at.mb);
        full_nlo_terms nlo;
        const gluino_scheme scheme = {SUSYBSG_DRBAR, scheme_mfv, 1200, 1200};
        assert_ok(full_nlo_matching(&s.at, &s.at, &s.spectrum, &scheme, NULL, &nlo));
        sum =
            dipole_combination(sum, weight[i], whole_dipoles(&nlo.squark_loops, s.at.alphas).plain);
        *held = gluino_held(&s.minimal);
    }
    return sum;
}

/* Only the gluino's dipole on a b -> s self-energy has two powers of tan(beta). */
TEST(the_two_loop_terms_hold_the_rotated_gluino)
{
    point p = scaled(large_tanb(SUSYBSG_IMOD_FULL), 30);
    p.model.susy.Ab = 0;
    p.model.susy.mtdrbar = running_six(&p.sm, 1200).mt;
    for (int n = 0; n < 2; n++, p = with_phases(p)) {
        flips held;
        const complex_dipole minimal = quadratic_part(p, SUSYBSG_DRBAR, &held);
        assert_below(cabs(minimal.c7 / held.inside.c7 - 1), 1e-3);
        assert_below(cabs(minimal.c8 / held.inside.c8 - 1), 1e-3);
        const complex_dipole onshell = quadratic_part(p, SUSYBSG_ONSHELL, &held);
        assert_below(cabs(onshell.c8 / held.inside.c8), 1e-3);
    }
}

/* imod 2 lacks that term, so there the thresholds bring it. */
TEST(imod_2_gains_the_gluino_that_imod_3_holds)
{
    point p = large_tanb(SUSYBSG_IMOD_FULL);
    p.model.mu0 = p.model.muheavy = 1200;
    solved_point s;
    solve_at_1200(p, &s);
    const chiral_dipole three = added(wilson_at(p));
    p.model.imod = SUSYBSG_IMOD_EFFECTIVE;
    const chiral_dipole gluino = {
        .plain = dipole_combination(s.held.gluino.inside, 1, s.held.gluino.outside)};
    assert_true(size(gluino) > 0.005);
    assert_below(distance(added(wilson_at(p)), chiral_combination(three, 1, gluino)), 1e-12);
}

static chiral_dipole gluino_term(const solved_point *s, const bare_solution *bare,
                                 const quark_basis *basis)
{
    eigensystem6 squarks;
    assert_ok(diagonalise_squarks(&bare->squarks.down, &squarks));
    squark_state states[6];
    down_squark_states(&s->model, &squarks, bare->squarks.down.quark, states);
    const fermion gluino = make_gluino(&s->model);
    const bare_dipoles loop = sum_loops(&gluino, 1, states);
    tally t = {0};
    tally_loop(&t, &(transition){basis, STRANGE, 1, s->at.mb}, &loop, &(held_loop){0});
    return squark_dipoles(t);
}

/* The rotation of the quarks turns a small insertion's gluino term into kappa times itself. */
TEST(a_left_right_insertion_gains_the_factor_kappa)
{
    point p = scaled(gluino_alone(large_tanb(SUSYBSG_IMOD_FLAVOUR)), 10);
    p.model.susy.M1 = p.model.susy.M2 = 1e12;
    p.model.susy.Ab = 0;
    p.model.susy.msbr = p.model.susy.msql;
    solved_point s;
    solve_at_1200(p, &s);
    const matrix3 one = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (int primed = 0; primed < 2; primed++) {
        susybsg_flavour f = universal_flavour(&p);
        f.td[2 - primed][1 + primed] = (susybsg_complex){30, 20};
        const bare_solution bare = bare_of(&s, &f);
        const chiral_dipole plain = gluino_term(&s, &bare, &(quark_basis){one, one, {0}});
        const chiral_dipole resummed = gluino_term(&s, &bare, &bare.down);
        const double complex ratio =
            primed ? resummed.primed.c8 / plain.primed.c8 : resummed.plain.c8 / plain.plain.c8;
        assert_true(creal(s.spectrum.eps.kappa) < 0.8);
        assert_below(cabs(ratio - s.spectrum.eps.kappa), 1e-4);
    }
}

static susybsg_flavour mixing_at_scale(const point *p, double factor)
{
    susybsg_flavour f = universal_flavour(p);
    set_hermitian(f.msq2, 1, 2, square(factor) * (1e5 + 5e4 * I));
    set_hermitian(f.msd2, 1, 2, square(factor) * 2e5);
    f.td[2][1].re = f.td[1][2].im = 300 * factor;
    f.tu[1][2].re = 200 * factor;
    return f;
}

TEST(the_dipoles_decouple_and_the_bare_matrix_does_not)
{
    const double factor[2] = {10, 1000};
    chiral_dipole dipoles[2];
    double complex vts[2];
    for (int i = 0; i < 2; i++) {
        point p = scaled(with_phases(large_tanb(SUSYBSG_IMOD_FLAVOUR)), factor[i]);
        p.model.susy.M1 *= factor[i];
        p.model.susy.mtdrbar = 141;
        const susybsg_flavour f = mixing_at_scale(&p, factor[i]);
        solved_point s;
        solve_at_1200(p, &s);
        dipoles[i] = chiral_combination((chiral_dipole){0}, square(factor[i]),
                                        squark_dipoles(full_terms(&s, &f).to[STRANGE]));
        vts[i] = bare_of(&s, &f).squarks.ckm.at[TOP][STRANGE];
    }
    assert_true(size(dipoles[0]) > 0.1);
    assert_below(distance(dipoles[1], dipoles[0]), 2e-3 * size(dipoles[0]));
    assert_below(cabs(vts[1] / vts[0] - 1), 2e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_heavy_mass_gives_the_known_epsilon),
        cmocka_unit_test(universal_squarks_give_the_known_bare_vts),
        cmocka_unit_test(the_closed_form_agrees_with_the_general_solution),
        cmocka_unit_test(what_an_imod_holds_is_not_added_again),
        cmocka_unit_test(the_held_higgs_loop_is_that_of_appendix_c),
        cmocka_unit_test(the_two_loop_terms_hold_the_rotated_gluino),
        cmocka_unit_test(imod_2_gains_the_gluino_that_imod_3_holds),
        cmocka_unit_test(a_left_right_insertion_gains_the_factor_kappa),
        cmocka_unit_test(the_dipoles_decouple_and_the_bare_matrix_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
