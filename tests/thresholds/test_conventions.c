/* What must not matter: phase conventions, and the size of a generator's CKM matrix. */
#include "solved_point.h"

static susybsg_flavour mixed_flavour(const point *p)
{
    uint64_t seed = 7;
    susybsg_flavour f = universal_flavour(p);
    add_random_mixing(&f, &seed, 0.03);
    return f;
}

static void assert_same(susybsg_wilson a, susybsg_wilson b, double tolerance)
{
    assert_true(size(added(a)) > 0.005);
    assert_below(distance(added(a), added(b)), tolerance);
    assert_below(distance(b_to_d(a), b_to_d(b)), 10 * tolerance);
}

/* With and without a measured matrix, and for both kinds of thresholds. */
TEST(rephasing_the_quarks_changes_nothing)
{
    point p = with_phases(large_tanb(SUSYBSG_IMOD_FLAVOUR));
    for (int n = 0; n < 4; n++) {
        p.model.thresholds = n % 2 ? SUSYBSG_THRESHOLDS_MANUAL : SUSYBSG_THRESHOLDS_FULL;
        susybsg_flavour f = mixed_flavour(&p);
        f.lambda *= n < 2;
        const susybsg_wilson before = wilson_with(p, &f);
        rephase_quarks(&f);
        assert_same(wilson_with(p, &f), before, 1e-12);
    }
}

/* M_i, T -> exp(i a) times themselves, with mu -> exp(-i a) mu. */
static void turn_r_phase(susybsg_susy *s, susybsg_flavour *f, double a)
{
    s->phase_At += a, s->phase_Ab += a, s->phase_M1 += a, s->phase_M2 += a, s->phase_mg += a;
    s->phase_mu -= a;
    const double none[3] = {0}, all[3] = {a, a, a};
    rephase(f->tu, none, all);
    rephase(f->td, none, all);
}

/* Also where M1 follows from M2. */
TEST(only_the_invariant_phases_count)
{
    for (int n = 0; n < 6; n++) {
        point p = with_phases(large_tanb(SUSYBSG_IMOD_EFFECTIVE + n / 2));
        p.model.susy.M1 *= n % 2;
        susybsg_flavour f = mixed_flavour(&p);
        const susybsg_wilson before = wilson_with(p, &f);
        turn_r_phase(&p.model.susy, &f, 1.1);
        assert_same(wilson_with(p, &f), before, 1e-12);
    }
}

TEST(a_phase_of_pi_is_a_sign)
{
    for (int imod = SUSYBSG_IMOD_EFFECTIVE; imod <= SUSYBSG_IMOD_FLAVOUR; imod++)
        for (int i = 0; i < 6; i++) {
            point sign = large_tanb(imod), phase = sign;
            susybsg_susy *a = &sign.model.susy, *b = &phase.model.susy;
            *(double *[]){&a->mu, &a->At, &a->Ab, &a->M1, &a->M2, &a->mg}[i] *= -1;
            *(double *[]){&b->phase_mu, &b->phase_At, &b->phase_Ab,
                          &b->phase_M1, &b->phase_M2, &b->phase_mg}[i] = M_PI;
            const susybsg_flavour f = mixed_flavour(&sign);
            assert_below(distance(added(wilson_with(sign, &f)), added(wilson_with(phase, &f))),
                         1e-11);
        }
}

TEST(conjugate_inputs_give_conjugate_coefficients)
{
    point p = with_phases(large_tanb(SUSYBSG_IMOD_FLAVOUR));
    susybsg_flavour f = mixed_flavour(&p);
    const chiral_dipole c = added(wilson_with(p, &f));
    susybsg_susy *s = &p.model.susy;
    double *const odd[] = {&s->phase_mu, &s->phase_At, &s->phase_Ab, &s->phase_M1,
                           &s->phase_M2, &s->phase_mg, &f.etabar};
    for (size_t i = 0; i < COUNT(odd); i++)
        *odd[i] *= -1;
    susybsg_complex(*const matrices[6])[3] = {f.msq2, f.msu2, f.msd2, f.tu, f.td, f.vckm};
    for (size_t i = 0; i < 9 * 6; i++)
        matrices[i / 9][i % 9 / 3][i % 3].im *= -1;
    const chiral_dipole mirrored = {{conj(c.plain.c7), conj(c.plain.c8)},
                                    {conj(c.primed.c7), conj(c.primed.c8)}};
    assert_below(distance(added(wilson_with(p, &f)), mirrored), 1e-12);
}

static void set_vckm(susybsg_flavour *f, const matrix3 *ckm)
{
    for (int i = 0; i < 9; i++)
        f->vckm[i / 3][i % 3] = to_public(ckm->at[i / 3][i % 3]);
}

/* A generator whose A is wrong, with or without the mixing that its running would induce. */
static susybsg_flavour generated_with(const point *p, double A, double induced)
{
    susybsg_flavour f = universal_flavour(p);
    const matrix3 v = wolfenstein_matrix(f.lambda, A, f.rhobar, f.etabar);
    set_vckm(&f, &v);
    for (int i = 0; i < 2; i++) {
        set_hermitian(f.msq2, i, 2, induced * -4e5 * ckm_factor(&v, i));
        f.td[2][i] = to_public(induced * 200 * conj(ckm_factor(&v, i)));
        f.tu[2][i] = to_public(induced * 200 * v.at[TOP][BOTTOM] * conj(v.at[i][BOTTOM]));
    }
    f.td[1][2].re = 300;
    return f;
}

/* But for the phase of Vcs, of 1e-4, which the PDG's form ties to A. */
TEST(the_size_of_the_generators_vts_does_not_matter)
{
    point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    for (int n = 0; n < 4; n++) {
        p.model.thresholds = n % 2 ? SUSYBSG_THRESHOLDS_MANUAL : SUSYBSG_THRESHOLDS_FULL;
        const susybsg_flavour right = generated_with(&p, 0.82, n < 2);
        const susybsg_flavour wrong = generated_with(&p, 1.75, n < 2);
        assert_same(wilson_with(p, &wrong), wilson_with(p, &right), 1e-5);
    }
}

/* Given the bare matrix of a known solution, that solution is found again, also where the quarks
 * turn by more than Vcb, so that there is a second one. */
TEST(a_bare_matrix_leads_back_to_its_model)
{
    const point p = large_tanb(SUSYBSG_IMOD_FLAVOUR);
    solved_point s;
    solve_point(p, running_six(&p.sm, 1200), &s);
    for (int n = 0; n < 16; n++) {
        susybsg_flavour f = generated_with(&p, 0.82, 0);
        f.td[2][1] = to_public((n < 8 ? 1500 : 7000) * cexp(n * M_PI / 4 * I));
        f.lambda = 0;
        const flavour_terms known = full_terms(&s, &f);
        const bare_solution bare = bare_of(&s, &f);
        set_vckm(&f, &bare.squarks.ckm);
        f.lambda = 0.225;
        assert_below(distance(squark_dipoles(full_terms(&s, &f).to[STRANGE]),
                              squark_dipoles(known.to[STRANGE])),
                     1e-7);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rephasing_the_quarks_changes_nothing),
        cmocka_unit_test(only_the_invariant_phases_count),
        cmocka_unit_test(a_phase_of_pi_is_a_sign),
        cmocka_unit_test(conjugate_inputs_give_conjugate_coefficients),
        cmocka_unit_test(the_size_of_the_generators_vts_does_not_matter),
        cmocka_unit_test(a_bare_matrix_leads_back_to_its_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
