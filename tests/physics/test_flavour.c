/* The one-loop terms of squark flavour mixing without thresholds: the manual's appendix B. */
#include "../thresholds/solved_point.h"
#include "numerics/hermitian6.h"
#include "wilson/generated/loop_functions.h"

typedef struct {
    chiral_dipole gluino, chargino;
} separate_terms;

/* Without alpha_s in the vertices, the chargino's term is left. */
static separate_terms terms_at(point p, const susybsg_flavour *f)
{
    solved_point s;
    solve_point(p, running_five(&p.sm, 160), &s);
    const flavour_inputs inputs = inputs_of(f, &s);
    flavour_terms terms[2];
    for (int i = 0; i < 2; i++, s.at.alphas = 0)
        assert_ok(appendix_b_terms(&s.model, &inputs, &inputs.generated.ckm, &s.held, &terms[i]));
    const chiral_dipole both = squark_dipoles(terms[0].to[STRANGE]),
                        alone = squark_dipoles(terms[1].to[STRANGE]);
    return (separate_terms){chiral_combination(both, -1, alone), alone};
}

static susybsg_status try_manual(point p, const susybsg_flavour *f, susybsg_wilson *wilson)
{
    p.model.thresholds = SUSYBSG_THRESHOLDS_MANUAL;
    p.model.flavour = f;
    return susybsg_wilson_coeff(&p.sm, &p.model, wilson);
}

static bool is_flagged(point p, const susybsg_flavour *f)
{
    susybsg_wilson wilson;
    assert_ok(try_manual(p, f, &wilson));
    return wilson.warnings & SUSYBSG_WARN_LARGE_MIXING;
}

static void assert_complex(double complex value, double complex expected, double tolerance)
{
    assert_near(creal(value), creal(expected), tolerance * cabs(expected));
    assert_near(cimag(value), cimag(expected), tolerance * cabs(expected));
}

static double complex top_factor(const susybsg_flavour *f)
{
    return conj(from_public(f->vckm[2][1])) * from_public(f->vckm[2][2]);
}

static void check_eigensystem(const hermitian6 *h)
{
    const eigensystem6 e = diagonalise_hermitian6(h, 6);
    for (int i = 0; i < 6; i++)
        for (int j = 0; j <= i; j++) {
            double complex entry = 0, overlap = 0;
            for (int k = 0; k < 6; k++) {
                entry += conj(e.x[k][i]) * e.m2[k] * e.x[k][j];
                overlap += e.x[i][k] * conj(e.x[j][k]);
            }
            assert_below(cabs(entry - h->m[i][j]), 2e-14);
            assert_below(cabs(overlap - (i == j)), 1e-14);
        }
}

/* Full, sparse and nearly degenerate matrices, and some with a zero diagonal. */
TEST(the_eigenvectors_rebuild_the_matrix)
{
    uint64_t seed = 4;
    for (int n = 0; n < 2000; n++) {
        hermitian6 h = {0};
        const double mixing = pow(100, -(n % 10));
        for (int i = 0; i < 6; i++) {
            h.m[i][i] = n % 3 == 2 ? uniform(&seed, -1, 1) : n % 3;
            for (int j = 0; j < i; j++)
                if (n % 7 || uniform(&seed, 0, 1) < 0.3)
                    h.m[i][j] = random_complex(&seed, mixing);
        }
        check_eigensystem(&h);
    }
}

/* The charm squark's Yukawa coupling is all that is left. */
TEST(universal_masses_add_nothing)
{
    point p = sps1ap(SUSYBSG_IMOD_FLAVOUR);
    p.model.susy.msq3 = p.model.susy.msql;
    p.model.susy.tanb = 50;
    const susybsg_flavour f = diagonal_flavour(&p.model.susy, 1.2);
    const separate_terms terms = terms_at(p, &f);
    assert_near(size(terms.gluino), 0, 0);
    assert_below(size(terms.chargino), 1e-6);
    assert_false(is_flagged(p, &f));
}

/* imod 3 takes the doublet masses as diagonal for the up-type squarks, also where m_Q3 is not m_Q.
 * The down-type squarks then mix, with the insertion Vts* Vtb (m_Q3^2 - m_Q^2). */
TEST(masses_aligned_with_the_up_quarks_leave_the_chargino_term)
{
    const point p = sps1ap(SUSYBSG_IMOD_FLAVOUR);
    susybsg_flavour f = diagonal_flavour(&p.model.susy, 1.2);
    const double split = square(p.model.susy.msq3) - square(p.model.susy.msql);
    const separate_terms down_aligned = terms_at(p, &f);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < i; j++)
            set_hermitian(f.msq2, i, j,
                          conj(from_public(f.vckm[2][i])) * split * from_public(f.vckm[2][j]));
    const separate_terms up_aligned = terms_at(p, &f);
    assert_near(size(down_aligned.gluino), 0, 0);
    assert_true(size(down_aligned.chargino) > 0.01 && size(up_aligned.gluino) > 0.01);
    assert_below(size(up_aligned.chargino), 0.005 * size(down_aligned.chargino));
}

/* The chargino's C8 has the gauge field on the squark alone. Its C7 has it on the squark, of charge
 * 2/3, and on the fermion, of charge -1. The gluino's functions are the same two diagrams with the
 * charges -4/9 and 0 for the photon, and -1/6 and 3/2 for the gluon. This fixes the sign of C8. */
TEST(the_gluino_functions_follow_from_the_charginos_by_colour)
{
    const double arguments[] = {0.01, 0.7, 1, 30};
    for (size_t i = 0; i < COUNT(arguments); i++) {
        const loop_argument x = one_loop_argument(arguments[i]);
        const double kept = -4 / (3 * x.x), flipped = 2;
        const double fermion1 = 2.0 / 3 * F8_1(&x) - F7_1(&x),
                     fermion3 = 2.0 / 3 * F8_3(&x) - F7_3(&x);
        assert_relative(gluino_f7(&x), kept * -4 / 9 * F8_1(&x), 1e-12);
        assert_relative(gluino_f8(&x), kept * (-F8_1(&x) / 6 + 1.5 * fermion1), 1e-12);
        assert_relative(gluino_g7(&x), flipped * -4 / 9 * F8_3(&x), 1e-12);
        assert_relative(gluino_g8(&x), flipped * (-F8_3(&x) / 6 + 1.5 * fermion3), 1e-12);
    }
}

/* The mass-insertion functions M1 to M4 of hep-ph/9604387, at x = mg^2 / m_squark^2. */
typedef struct {
    double M1, M2, M3, M4;
} insertion_functions;

static insertion_functions insertion_functions_at(double x)
{
    const double L = log(x), d4 = pow(x - 1, 4), d5 = d4 * (x - 1), x2 = x * x, x3 = x2 * x;
    return (insertion_functions){(1 + 4 * x - 5 * x2 + (4 * x + 2 * x2) * L) / (2 * d4),
                                 (-5 + 4 * x + x2 - (2 + 4 * x) * L) / (2 * d4),
                                 (-1 + 9 * x + 9 * x2 - 17 * x3 + (18 * x2 + 6 * x3) * L) /
                                     (12 * d5),
                                 (-1 - 9 * x + 9 * x2 + x3 - 6 * x * (1 + x) * L) / (6 * d5)};
}

/* At tan(beta) = 1 and Ab = mu there are no D-terms and no sbottom mixing. */
static void check_gluino_insertions(double mg)
{
    point p = degenerate(SUSYBSG_IMOD_FLAVOUR, 2000, 1);
    p.model.susy.Ab = p.model.susy.mu;
    p.model.susy.mg = mg;
    const running_sm at = running_five(&p.sm, 160);
    const susybsg_flavour diagonal = diagonal_flavour(&p.model.susy, 1.2);
    const insertion_functions m = insertion_functions_at(square(mg / 2000));
    const double complex delta = 3e-5 + 4e-5 * I, entry = delta * square(2000);
    const double complex unit =
        M_PI * at.alphas * square(HIGGS_VEV / 2000) * delta / top_factor(&diagonal);
    const double complex kept7 = unit * 8 / 9 * m.M3, kept8 = unit * (m.M3 / 3 + 3 * m.M4);
    const double complex flip = -unit * mg / at.mb;
    const double complex flipped7 = flip * 8 / 9 * m.M1, flipped8 = flip * (m.M1 / 3 + 3 * m.M2);

    susybsg_flavour ll = diagonal, rr = diagonal, lr = diagonal, rl = diagonal;
    set_hermitian(ll.msq2, 1, 2, entry);
    set_hermitian(rr.msd2, 1, 2, entry);
    lr.td[2][1] = to_public(conj(entry) * 2 / HIGGS_VEV);
    rl.td[1][2] = to_public(entry * 2 / HIGGS_VEV);
    assert_complex(terms_at(p, &ll).gluino.plain.c7, kept7, 1e-4);
    assert_complex(terms_at(p, &ll).gluino.plain.c8, kept8, 1e-4);
    assert_complex(terms_at(p, &rr).gluino.primed.c7, kept7, 1e-4);
    assert_complex(terms_at(p, &rr).gluino.primed.c8, kept8, 1e-4);
    assert_complex(terms_at(p, &lr).gluino.plain.c7, flipped7, 1e-4);
    assert_complex(terms_at(p, &lr).gluino.plain.c8, flipped8, 1e-4);
    assert_complex(terms_at(p, &rl).gluino.primed.c7, flipped7, 1e-4);
    assert_complex(terms_at(p, &rl).gluino.primed.c8, flipped8, 1e-4);
    assert_below(cabs(terms_at(p, &ll).gluino.primed.c7), 1e-15);
    assert_below(cabs(terms_at(p, &rr).gluino.plain.c7), 1e-15);
}

TEST(small_mixing_follows_the_mass_insertion_formula)
{
    check_gluino_insertions(1000);
    check_gluino_insertions(-3000);
}

/* For one heavy mass M, a left-left insertion gives terms that grow with tan(beta), in units of
 * delta tan(beta) / (Vts* Vtb (1 + eps_b tan(beta))): from the gluino, by a second insertion
 * -mb mu tan(beta), C7 = -(2/45) pi alpha_s v^2 / M^2; and from the wino, C7 = -(13/90) mW^2 / M^2,
 * where -13/90 is 2 F' + F'' of F7^(3) at 1. */
TEST(the_tan_beta_terms_are_resummed)
{
    point p = degenerate(SUSYBSG_IMOD_FLAVOUR, 2e4, 60);

    const running_sm at = running_five(&p.sm, 160);
    susybsg_flavour f = diagonal_flavour(&p.model.susy, 0);
    set_hermitian(f.msq2, 1, 2, 1e-4 * square(2e4));
    const separate_terms terms = terms_at(p, &f);
    const double complex unit = 1e-4 / top_factor(&f) / square(2e4);
    const double enhancement = 60 / (1 + 60 * at.alphas / (3 * M_PI));
    assert_complex(terms.gluino.plain.c7,
                   unit * M_PI * at.alphas * square(HIGGS_VEV) * (1 - 2 * enhancement) / 45, 1e-3);
    assert_complex(terms.chargino.plain.c7, unit * square(p.sm.mw) * -13 / 90 * enhancement, 0.02);
}

TEST(rephasing_the_quarks_changes_nothing)
{
    const point p = sps1ap(SUSYBSG_IMOD_FLAVOUR);
    uint64_t seed = 7;
    susybsg_flavour f = diagonal_flavour(&p.model.susy, 1.2);
    add_random_mixing(&f, &seed, 0.02);
    const separate_terms before = terms_at(p, &f);
    rephase_quarks(&f);
    const separate_terms after = terms_at(p, &f);
    assert_true(size(before.gluino) > 0.01 && size(before.chargino) > 0.01);
    assert_below(distance(after.gluino, before.gluino), 1e-12);
    assert_below(distance(after.chargino, before.chargino), 1e-12);
}

TEST(a_rounded_ckm_matrix_is_no_source_of_mixing)
{
    const point p = degenerate(SUSYBSG_IMOD_FLAVOUR, 500, 50);
    susybsg_flavour f = diagonal_flavour(&p.model.susy, 1.2);
    for (int i = 0; i < 9; i++)
        f.vckm[i / 3][i % 3].re = round(f.vckm[i / 3][i % 3].re * 1e3) / 1e3;
    const separate_terms terms = terms_at(p, &f);
    assert_below(size(terms.chargino), 1e-6);
}

TEST(large_mixing_is_flagged)
{
    const point p = degenerate(SUSYBSG_IMOD_FLAVOUR, 2000, 2);
    susybsg_flavour f = diagonal_flavour(&p.model.susy, 1.2);
    set_hermitian(f.msu2, 1, 2, 0.09 * square(2000));
    assert_false(is_flagged(p, &f));
    set_hermitian(f.msu2, 1, 2, 0.11 * square(2000));
    assert_true(is_flagged(p, &f));

    /* An insertion of 0.02 that flips the chirality rivals the SM. */
    f = diagonal_flavour(&p.model.susy, 1.2);
    f.td[1][2].re = 1000;
    assert_true(is_flagged(p, &f));
}

TEST(unsound_matrices_are_refused)
{
    const point p = sps1ap(SUSYBSG_IMOD_FLAVOUR);
    const susybsg_flavour sound = diagonal_flavour(&p.model.susy, 1.2);
    susybsg_flavour f[] = {sound, sound, sound, sound, sound, sound};
    f[0].msq2[1][2].re = 100;
    f[1].tu[0][1].im = NAN;
    f[2].vev = 10;
    f[3].vckm[2][1].re = 0.2;
    for (int i = 0; i < 9; i++)
        f[4].vckm[i / 3][i % 3] = (susybsg_complex){i % 4 == 0, 0};
    set_hermitian(f[5].msd2, 0, 1, 1e6);
    const susybsg_status expected[] = {SUSYBSG_BAD_FLAVOUR, SUSYBSG_BAD_FLAVOUR,
                                       SUSYBSG_BAD_FLAVOUR, SUSYBSG_BAD_CKM,
                                       SUSYBSG_BAD_CKM,     SUSYBSG_TACHYONIC_SQUARK};
    susybsg_wilson wilson;
    for (size_t i = 0; i < COUNT(f); i++)
        assert_int_equal(try_manual(p, &f[i], &wilson), expected[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_eigenvectors_rebuild_the_matrix),
        cmocka_unit_test(universal_masses_add_nothing),
        cmocka_unit_test(masses_aligned_with_the_up_quarks_leave_the_chargino_term),
        cmocka_unit_test(the_gluino_functions_follow_from_the_charginos_by_colour),
        cmocka_unit_test(small_mixing_follows_the_mass_insertion_formula),
        cmocka_unit_test(the_tan_beta_terms_are_resummed),
        cmocka_unit_test(rephasing_the_quarks_changes_nothing),
        cmocka_unit_test(a_rounded_ckm_matrix_is_no_source_of_mixing),
        cmocka_unit_test(large_mixing_is_flagged),
        cmocka_unit_test(unsound_matrices_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
