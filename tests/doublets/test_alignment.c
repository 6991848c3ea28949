/* Split doublets: decoupling, and the closed form against the general matrices. */
#include "../thresholds/solved_point.h"
#include "model/insertions.h"
#include "wilson/wilson_coeff.h"

enum {
    MANUAL = SUSYBSG_ALIGNMENT_MANUAL,
    UP_ALIGNED = SUSYBSG_ALIGNMENT_UP,
    DOWN_ALIGNED = SUSYBSG_ALIGNMENT_DOWN
};

/* The bits of n choose among all options. */
enum { VARIANTS = 32 };
static point variant(int n, double ratio)
{
    point p = n & 1 ? with_phases(large_tanb(SUSYBSG_IMOD_FULL)) : large_tanb(SUSYBSG_IMOD_FULL);
    p.model.susy.tanb = 30;
    p.model.susy.msql = ratio * p.model.susy.msq3;
    p.model.susy.alignment = n & 2 ? DOWN_ALIGNED : UP_ALIGNED;
    p.model.scheme_squarks = n >> 2 & 1;
    p.model.resum = n >> 3 & 1;
    p.model.thresholds = n & 16 ? SUSYBSG_THRESHOLDS_MANUAL : SUSYBSG_THRESHOLDS_FULL;
    p.model.estimate = 1;
    return p;
}

static point aligned(point p, int alignment)
{
    p.model.susy.alignment = alignment;
    return p;
}

static void make_imod_4(point *p, mass_insertions insertions, susybsg_flavour *flavour)
{
    assert_ok(unmixed_flavour(&p->rate.brinputs, &p->model.susy, flavour));
    align_doublets(&p->model.susy, flavour);
    add_insertions(&insertions, &p->model.susy, flavour);
    p->model.imod = SUSYBSG_IMOD_FLAVOUR;
    p->model.flavour = flavour;
}

static susybsg_wilson with_insertions(point p, mass_insertions insertions)
{
    susybsg_flavour flavour;
    make_imod_4(&p, insertions, &flavour);
    return wilson_at(p);
}

static susybsg_wilson in_imod_4(point p)
{
    return with_insertions(p, (mass_insertions){0});
}

static complex_dipole whole(susybsg_wilson w)
{
    return whole_dipoles(&w.np, w.alphas).plain;
}

static double apart(complex_dipole a, complex_dipole b)
{
    return cabs(a.c7 - b.c7) + cabs(a.c8 - b.c8);
}

static double all_new_physics(susybsg_wilson w)
{
    return size(whole_dipoles(&w.np, w.alphas)) + size(b_to_d(w)) + w.missing + w.term_size +
           w.alphas / (4 * M_PI) * (fabs(w.np.ci[0]) + fabs(w.np.ci[1]));
}

static point heavier(point p, double factor)
{
    p.model.susy.M1 *= factor;
    return scaled(p, factor);
}

/* Ten times the masses leave a hundredth, which squared logarithms raise less than threefold. The
 * errors must fall too. */
TEST(everything_decouples)
{
    const double ratios[] = {0.2, 0.5, 2, 5, 10};
    for (int n = 0; n < VARIANTS; n++)
        for (size_t i = 0; i < COUNT(ratios); i++) {
            const point low = heavier(variant(n, ratios[i]), 50), high = heavier(low, 10);
            assert_below(all_new_physics(wilson_at(high)), 0.03 * all_new_physics(wilson_at(low)));
            assert_below(all_new_physics(in_imod_4(high)), 0.03 * all_new_physics(in_imod_4(low)));
        }
}

TEST(imod_4_decouples_with_matrices_as_written)
{
    const point p = aligned(variant(9, 10), MANUAL);
    double left[2];
    for (int i = 0; i < 2; i++) {
        point q = heavier(p, i ? 500 : 50);
        q.model.imod = SUSYBSG_IMOD_FLAVOUR;
        const susybsg_flavour f = universal_flavour(&q);
        left[i] = all_new_physics(wilson_with(q, &f));
    }
    assert_below(left[1], 0.03 * left[0]);
}

/* A share of the rate within a tenth of the limit may go either way. */
TEST(the_manual_prescription_warns_of_what_does_not_decouple)
{
    int warned = 0;
    for (int i = 0; i < 35; i++) {
        const point p = heavier(variant(8, 0.1 * pow(1.15, i)), 100), manual = aligned(p, MANUAL);
        const double share = fabs(1 - br_at(p) / br_at(manual));
        const bool warns = wilson_at(manual).warnings & SUSYBSG_WARN_DOUBLETS;
        assert_true(warns ? share > 0.009 : share < 0.011);
        assert_false(wilson_at(p).warnings & SUSYBSG_WARN_DOUBLETS);
        warned += warns;
    }
    assert_in_range(warned, 5, 30);
}

TEST(the_alignment_changes_only_the_source_of_flavour)
{
    for (int n = 0; n < VARIANTS; n++) {
        const susybsg_wilson w = wilson_at(variant(n, 3));
        const susybsg_wilson manual = wilson_at(aligned(variant(n, 3), MANUAL));
        assert_memory_equal(w.source, manual.source, SUSYBSG_SOURCE_FLAVOUR * sizeof *w.source);
        assert_true(distance(added(w), added(manual)) > 1e-3);
    }
}

TEST(for_equal_doublets_the_alignment_changes_nothing)
{
    for (int n = 0; n < VARIANTS; n++)
        for (int imod = SUSYBSG_IMOD_EFFECTIVE; imod <= SUSYBSG_IMOD_FULL; imod++) {
            point p = variant(n, 1);
            p.model.imod = imod;
            const susybsg_wilson w = wilson_at(p), manual = wilson_at(aligned(p, MANUAL));
            assert_below(apart(whole(w), whole(manual)), 1e-15);
            assert_relative(w.missing, manual.missing, 1e-12);
            assert_int_equal(w.warnings, manual.warnings);
        }
}

/* With Vts a tenth of its value, they must agree a hundred times better. */
TEST(imod_4_without_insertions_is_imod_3_to_second_order_in_vts)
{
    const double ratios[] = {0.4, 0.9, 3};
    for (int n = 0; n < VARIANTS; n++)
        for (size_t i = 0; i < COUNT(ratios); i++) {
            point p = variant(n, ratios[i]);
            const susybsg_wilson three = wilson_at(p), four = in_imod_4(p);
            const double vts2 = square(0.042), terms = three.term_size;
            assert_below(apart(whole(three), whole(four)), 2 * vts2 * terms);
            assert_below(cabs(b_to_d(four).plain.c7), 2 * vts2 * terms);
            if (p.model.thresholds == SUSYBSG_THRESHOLDS_FULL)
                assert_relative(four.missing, three.missing, 0.15);
            p.rate.brinputs.A /= 8;
            assert_below(apart(whole(three), whole(in_imod_4(p))), 2 * vts2 / 8 * terms);
        }
}

/* What imod 2 gains is the one-loop part of what imod 3 gains. */
TEST(imod_2_has_the_same_one_loop_terms)
{
    for (int n = 0; n < 16; n++) {
        complex_dipole change[2];
        for (int i = 0; i < 2; i++) {
            point p = variant(n, 2);
            p.model.imod = SUSYBSG_IMOD_EFFECTIVE + i;
            change[i] = dipole_combination(whole(wilson_at(aligned(p, UP_ALIGNED))), -1,
                                           whole(wilson_at(aligned(p, DOWN_ALIGNED))));
        }
        assert_true(cabs(change[0].c7) > 0.005);
        assert_below(apart(change[0], change[1]), 1e-14);
    }
}

static alignment_change other_alignment_of(point p)
{
    last_matching kept = {0};
    susybsg_wilson w;
    assert_ok(match_again(&kept, &p.sm, &p.model, &w));
    forget_matching(&kept);
    return kept.other_alignment;
}

TEST(the_other_alignment_is_what_a_second_matching_gives)
{
    for (int n = 0; n < VARIANTS; n++) {
        point p = variant(n, 2);
        const complex_dipole expected =
            dipole_combination(whole(wilson_at(variant(n ^ 2, 2))), -1, whole(wilson_at(p)));
        assert_false(other_alignment_of(aligned(p, MANUAL)).is_known);
        susybsg_flavour flavour;
        for (int imod = SUSYBSG_IMOD_FULL; imod <= SUSYBSG_IMOD_FLAVOUR; imod++) {
            const alignment_change c = other_alignment_of(p);
            assert_true(c.is_known);
            /* The loop of H+ is added with alpha_s of six flavours, and read with that of five. */
            assert_below(apart((complex_dipole){from_public(c.c7), from_public(c.c8)}, expected),
                         1e-6);
            make_imod_4(&p, (mass_insertions){0}, &flavour);
        }
    }
}

/* A step or a kink would show in the third difference. */
static void assert_smooth(const double *y, int count, double tolerance)
{
    for (int i = 0; i + 3 < count; i++)
        assert_below(y[i] - 3 * y[i + 1] + 3 * y[i + 2] - y[i + 3], tolerance);
}

TEST(a_scan_of_an_insertion_through_zero_is_smooth)
{
    enum { STEPS = 21 };
    for (int n = 8; n < 16; n++)
        for (int which = 0; which < INSERTION_COUNT; which++) {
            const bool chiral = which != INSERTION_D_LL && which != INSERTION_D_RR;
            double y[STEPS];
            for (int i = 0; i < STEPS; i++) {
                mass_insertions in = {0};
                in.size[which] = (i - (STEPS - 1) / 2.0) * (chiral ? 2e-5 : 2e-3);
                y[i] = creal(whole(with_insertions(variant(n, 2), in)).c7);
            }
            assert_smooth(y, STEPS, 1e-6);
        }
}

/* Without mixing, s~L meets a sbottom, and c~L a stop and the stops' left entry. */
TEST(equal_squark_masses_are_no_special_case)
{
    enum { STEPS = 41 };
    for (int alignment = UP_ALIGNED; alignment <= DOWN_ALIGNED; alignment++) {
        point p = aligned(variant(12, 1), alignment);
        susybsg_susy *s = &p.model.susy;
        s->At = s->mu / s->tanb;
        s->Ab = s->mu * s->tanb;
        const double centre = alignment == UP_ALIGNED ? s->msq3 : hypot(s->msq3, p.sm.mtpole);
        double y[STEPS];
        for (int i = 0; i < STEPS; i++) {
            s->msql = centre * (1 + 5e-6 * (i - (STEPS - 1) / 2.0));
            y[i] = creal(added(wilson_at(p)).plain.c7);
        }
        assert_smooth(y, STEPS, 1e-10);
    }
}

TEST(aligned_matrices_are_diagonal_for_the_up_squarks)
{
    point p = aligned(variant(0, 10), MANUAL);
    susybsg_flavour f = universal_flavour(&p);
    f.msq2[0][0].re = square(9000);
    align_doublets(&p.model.susy, &f);
    assert_int_equal(p.model.susy.alignment, UP_ALIGNED);
    solved_point s;
    solve_point(p, running_six(&p.sm, 1200), &s);
    const generated_terms g = inputs_of(&f, &s).generated;
    const matrix3 up = matrix_rotated(&g.ckm, &g.soft.doublet, &g.ckm);
    const double masses[3] = {9000, 13000, 1300};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            assert_below(cabs(up.at[i][j] - (i == j) * square(masses[i])), 1e-6);
}

TEST(imod_4_takes_other_matrices_as_written_whatever_the_alignment)
{
    point p = variant(8, 10);
    p.model.imod = SUSYBSG_IMOD_FLAVOUR;
    const susybsg_flavour f = universal_flavour(&p);
    const susybsg_wilson w = wilson_with(p, &f), manual = wilson_with(aligned(p, MANUAL), &f);
    assert_memory_equal(&w.np, &manual.np, sizeof w.np);
}

TEST(an_alignment_out_of_range_is_refused)
{
    const point p = aligned(variant(0, 2), 3);
    susybsg_wilson w;
    assert_int_equal(susybsg_wilson_coeff(&p.sm, &p.model, &w), SUSYBSG_BAD_OPTION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(everything_decouples),
        cmocka_unit_test(imod_4_decouples_with_matrices_as_written),
        cmocka_unit_test(the_manual_prescription_warns_of_what_does_not_decouple),
        cmocka_unit_test(the_alignment_changes_only_the_source_of_flavour),
        cmocka_unit_test(for_equal_doublets_the_alignment_changes_nothing),
        cmocka_unit_test(imod_4_without_insertions_is_imod_3_to_second_order_in_vts),
        cmocka_unit_test(imod_2_has_the_same_one_loop_terms),
        cmocka_unit_test(the_other_alignment_is_what_a_second_matching_gives),
        cmocka_unit_test(a_scan_of_an_insertion_through_zero_is_smooth),
        cmocka_unit_test(equal_squark_masses_are_no_special_case),
        cmocka_unit_test(aligned_matrices_are_diagonal_for_the_up_squarks),
        cmocka_unit_test(imod_4_takes_other_matrices_as_written_whatever_the_alignment),
        cmocka_unit_test(an_alignment_out_of_range_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
