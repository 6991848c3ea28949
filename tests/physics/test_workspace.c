/* What the matching keeps from one point to the next. */
#include "flavour_points.h"
#include "rate/workspace.h"

static susybsg_status assert_same_as_afresh(const point *p, susybsg_workspace *workspace)
{
    susybsg_wilson kept, fresh;
    const susybsg_status status = susybsg_wilson_coeff(&p->sm, &p->model, &fresh);
    assert_int_equal(susybsg_match(&p->sm, &p->model, workspace, &kept), status);
    assert_memory_equal(&kept, &fresh, sizeof kept);
    return status;
}

/* One input moves at a time. Small steps keep the nodes, and large ones change them, or make the
 * point invalid, after which the walk goes back. */
static void walk(point p, uint64_t seed)
{
    susybsg_susy *s = &p.model.susy;
    double *const inputs[] = {&s->msq3, &s->mstr,     &s->msbr,     &s->msql,   &s->At,
                              &s->Ab,   &s->mHp,      &s->mg,       &s->M2,     &s->mu,
                              &s->tanb, &s->phase_mu, &p.sm.mtpole, &p.sm.asmz, &p.model.mususy};
    const size_t count = COUNT(inputs);
    susybsg_workspace *workspace = susybsg_workspace_new();
    int refused = 0;
    for (int step = 0; step < 1000; step++) {
        double *input = inputs[(size_t)uniform(&seed, 0, (double)count)];
        const double before = *input, size = step % 5 == 0 ? 2 : step % 5 == 1 ? 0 : 0.02;
        *input *= exp(uniform(&seed, -size, size));
        if (assert_same_as_afresh(&p, workspace) != SUSYBSG_OK) {
            *input = before;
            refused++;
        }
    }
    assert_in_range(refused, 5, 300);
    susybsg_workspace_free(workspace);
}

TEST(a_workspace_changes_no_bit_of_the_matching)
{
    for (int i = 0; i < 4; i++) {
        point p = sps1ap(SUSYBSG_IMOD_FULL);
        p.model.resum = p.model.estimate = p.model.scheme_squarks = i % 2;
        p.model.susy.phase_mu = i < 2 ? 0 : 0.1;
        walk(p, 1 + i);
    }
}

/* Masses over a wide range need more layouts of the nodes than are kept. */
TEST(a_layout_that_is_replaced_leaves_no_trace)
{
    point p = sps1ap(SUSYBSG_IMOD_FULL);
    susybsg_susy *s = &p.model.susy;
    susybsg_workspace *workspace = susybsg_workspace_new();
    uint64_t seed = 1;
    for (int step = 0; step < 500; step++) {
        s->msql = 500 * exp(uniform(&seed, 0, 4));
        s->mHp = 10 * exp(uniform(&seed, 0, 6));
        s->M2 = 20 * exp(uniform(&seed, 0, 4));
        assert_same_as_afresh(&p, workspace);
    }
    assert_true(workspace->matching.integrals.oldest_layout > 2 * KNOWN_LAYOUTS);
    susybsg_workspace_free(workspace);
}

TEST(flavour_matrices_count_by_their_values)
{
    point p = sps1ap(SUSYBSG_IMOD_FLAVOUR);
    susybsg_flavour flavour = diagonal_flavour(&p.model.susy, 1.1);
    susybsg_workspace *workspace = susybsg_workspace_new();
    p.model.flavour = &flavour;
    assert_ok(assert_same_as_afresh(&p, workspace));
    set_hermitian(flavour.msq2, 1, 2, 5000);
    assert_ok(assert_same_as_afresh(&p, workspace));
    p.model.flavour = NULL;
    assert_int_not_equal(assert_same_as_afresh(&p, workspace), SUSYBSG_OK);
    susybsg_workspace_free(workspace);
}

/* A mark on the kept result shows that it is given out again. */
TEST(the_same_inputs_are_not_matched_twice)
{
    const point p = sps1ap(SUSYBSG_IMOD_FULL);
    susybsg_workspace *workspace = susybsg_workspace_new();
    susybsg_wilson wilson;
    assert_ok(susybsg_match(&p.sm, &p.model, workspace, &wilson));
    workspace->matching.wilson.reserved_flags[0] = 1;
    assert_ok(susybsg_match(&p.sm, &p.model, workspace, &wilson));
    assert_int_equal(wilson.reserved_flags[0], 1);
    susybsg_workspace_free(workspace);
}

/* The store is made to claim a chargino mass that it has no lines for. The result is then wrong
 * only if lines are reused. */
TEST(a_scan_of_the_higgs_mass_reuses_the_other_lines)
{
    for (int resum = 0; resum < 2; resum++) {
        point p = sps1ap(SUSYBSG_IMOD_FULL);
        p.model.resum = resum;
        susybsg_workspace *first = susybsg_workspace_new(), *second = susybsg_workspace_new();
        susybsg_wilson right, misled;
        assert_ok(susybsg_match(&p.sm, &p.model, first, &misled));
        p.model.susy.M2 += 0.01;
        p.model.susy.mHp += 0.01;
        assert_ok(susybsg_match(&p.sm, &p.model, second, &right));
        integral_store *store = &first->matching.integrals.lines;
        store->m2[STATE_CH1] = second->matching.integrals.lines.m2[STATE_CH1];
        assert_ok(susybsg_match(&p.sm, &p.model, first, &misled));
        assert_true(fabs(misled.np.c7[1].re - right.np.c7[1].re) > 1e-9);
        susybsg_workspace_free(first);
        susybsg_workspace_free(second);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_workspace_changes_no_bit_of_the_matching),
        cmocka_unit_test(a_layout_that_is_replaced_leaves_no_trace),
        cmocka_unit_test(flavour_matrices_count_by_their_values),
        cmocka_unit_test(the_same_inputs_are_not_matched_twice),
        cmocka_unit_test(a_scan_of_the_higgs_mass_reuses_the_other_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
