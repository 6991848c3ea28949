/* Sums a fermion's loops over the squarks: over all six, with the external quarks rotated, or to
 * first order in Vts. */
#include "wilson/mssm/thresholds/squark_loops.h"

#include "numerics/interval.h"
#include "wilson/mssm/thresholds/self_energy.h"

void down_squark_states(const threshold_model *m, const eigensystem6 *squarks,
                        const double masses[3], squark_state states[6])
{
    for (int k = 0; k < 6; k++) {
        squark_state *s = &states[k];
        s->mass2 = squarks->m2[k];
        for (int i = 0; i < 3; i++) {
            s->left[i] = squarks->x[k][i];
            s->right[i] = squarks->x[k][RIGHT + i];
            s->yukawa_left[i] = m->yukawa_per_mass * masses[i] * s->left[i];
            s->yukawa_right[i] = m->yukawa_per_mass * masses[i] * s->right[i];
        }
    }
}

void up_squark_states(const threshold_model *m, const eigensystem6 *squarks, const double masses[3],
                      const matrix3 *ckm, squark_state states[6])
{
    for (int k = 0; k < 6; k++) {
        const double complex *x = squarks->x[k];
        squark_state *s = &states[k];
        *s = (squark_state){.mass2 = squarks->m2[k]};
        for (int i = 0; i < 3; i++) {
            for (int up = 0; up < 3; up++)
                s->left[i] += ckm->at[up][i] * x[up];
            s->yukawa_left[i] = m->yukawa_per_mass * masses[i] * s->left[i];
            s->yukawa_right[i] = m->yt * (ckm->at[TOP][i] * x[RIGHT + TOP] +
                                          CHARM_OVER_TOP * ckm->at[CHARM][i] * x[RIGHT + CHARM]);
        }
    }
}

static void add_outer_product(dipole_matrices *sum, const double complex row[3],
                              const double complex column[3], dipole loop)
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            const double complex coupling = conj(row[i]) * column[j];
            sum->c7.at[i][j] += coupling * loop.c7;
            sum->c8.at[i][j] += coupling * loop.c8;
        }
}

bare_dipoles sum_loops(const fermion *fermions, int count, const squark_state states[6])
{
    bare_dipoles sum = {0};
    for (const fermion *f = fermions; f < fermions + count; f++)
        for (const squark_state *s = states; s < states + 6; s++) {
            double complex a[3], b[3], yukawa[3];
            for (int i = 0; i < 3; i++) {
                a[i] = vertex(f->a, s->left[i], s->yukawa_right[i]);
                yukawa[i] = f->a.yukawa * s->yukawa_right[i];
                b[i] = vertex(f->b, s->right[i], s->yukawa_left[i]);
            }
            const split_dipole loop = f->loop(f->mass, s->mass2);
            add_outer_product(&sum.left, a, a, loop.rest);
            add_outer_product(&sum.right, b, b, loop.rest);
            add_outer_product(&sum.flip, a, b, loop.yukawa);
            add_outer_product(&sum.trilinear, yukawa, b, loop.yukawa);
        }
    return sum;
}

/* A loop at one squark mass squared. */
typedef struct {
    double mass2;
    split_dipole loop;
} sample;

static sample sample_at(const fermion *f, double mass2)
{
    return (sample){mass2, f->loop(f->mass, mass2)};
}

/* The loop with one insertion between two squarks is its divided difference. */
static split_dipole slope(const fermion *f, sample a, sample b)
{
    const interval ends = interval_for_slope(a.mass2, b.mass2);
    if (ends.from != a.mass2) {
        a = sample_at(f, ends.from);
        b = sample_at(f, ends.to);
    }
    dipole_add(&b.loop.rest, -1, a.loop.rest);
    dipole_add(&b.loop.yukawa, -1, a.loop.yukawa);
    const double step = 1 / (b.mass2 - a.mass2);
    return (split_dipole){dipole_scale(step, b.loop.rest), dipole_scale(step, b.loop.yukawa)};
}

static void add_flips(flips *sum, double complex strange, double complex a, double complex b,
                      split_dipole loop)
{
    complex_dipole_add(&sum->outside, conj(strange) * a, loop.rest);
    complex_dipole_add(&sum->inside, conj(strange) * b, loop.yukawa);
}

first_order_dipoles sum_to_first_order(const fermion *fermions, int count,
                                       const unmixed_squarks *squarks, double mb)
{
    first_order_dipoles sum = {0};
    for (const fermion *f = fermions; f < fermions + count; f++) {
        const sample light = sample_at(f, squarks->light);
        for (int i = 0; i < 2; i++) {
            const double complex left = squarks->third->x[i][0], right = squarks->third->x[i][1];
            const double complex a = vertex(f->a, left, squarks->own_yukawa * right);
            const double complex b = vertex(f->b, right, conj(squarks->bottom_yukawa) * left) / mb;
            const sample third = sample_at(f, squarks->third->m2[i]);
            add_flips(&sum.turned, a, a, b, third.loop);
            add_flips(&sum.inserted, f->a.gauge * left, a, b, slope(f, light, third));
        }
        complex_dipole_add(&sum.turned.outside, -abs_squared(f->a.gauge), light.loop.rest);
    }
    return sum;
}

static void set_insertion(const fermion *f, const squark_blocks *down, int i, int j,
                          dipole_matrices *share)
{
    const dipole loop = slope(f, sample_at(f, creal(down->left.at[i][i])),
                              sample_at(f, creal(down->right.at[j][j])))
                            .yukawa;
    const double complex coupling = conj(f->a.gauge * down->trilinear.at[j][i]) * f->b.gauge;
    share->c7.at[i][j] = coupling * loop.c7;
    share->c8.at[i][j] = coupling * loop.c8;
}

void set_trilinear_share(const fermion *gluino, const squark_blocks *down, bare_dipoles *loop)
{
    for (int q = DOWN; q <= STRANGE; q++) {
        set_insertion(gluino, down, q, BOTTOM, &loop->trilinear);
        set_insertion(gluino, down, BOTTOM, q, &loop->trilinear);
    }
}

/* An entry between physical quarks: what the same entry between bare ones gives, and the rest. */
typedef struct {
    complex_dipole direct, rotated;
} physical_entry;

static physical_entry physical(const matrix3 *left, int i, const dipole_matrices *m,
                               const matrix3 *right, int j)
{
    const complex_dipole whole = {entry_in_basis(left, i, &m->c7, right, j),
                                  entry_in_basis(left, i, &m->c8, right, j)};
    const complex_dipole direct = dipole_times(conj(left->at[i][i]) * right->at[j][j],
                                               (complex_dipole){m->c7.at[i][j], m->c8.at[i][j]});
    return (physical_entry){direct, dipole_combination(whole, -1, direct)};
}

static physical_entry conjugate(physical_entry e)
{
    return (physical_entry){{conj(e.direct.c7), conj(e.direct.c8)},
                            {conj(e.rotated.c7), conj(e.rotated.c8)}};
}

static void tally_half(half_tally *t, const transition *to, physical_entry outside,
                       physical_entry inside, physical_entry trilinear, const held_loop *held)
{
    const double complex norm = to->norm, flip_norm = to->norm / to->mb;
    const flips direct = {dipole_times(norm, outside.direct),
                          dipole_times(flip_norm, inside.direct),
                          dipole_times(flip_norm, trilinear.direct)};
    const flips rotated = {.outside = dipole_times(norm, outside.rotated),
                           .inside = dipole_times(flip_norm, inside.rotated)};
    tally_add_difference(t, direct, held->direct);
    tally_add_difference(t, rotated, held->rotated);
}

void tally_loop(tally *t, const transition *to, const bare_dipoles *loop, const held_loop *held)
{
    const matrix3 *left = &to->basis->left, *right = &to->basis->right;
    const int q = to->quark;
    tally_half(&t->plain, to, physical(left, q, &loop->left, left, BOTTOM),
               physical(left, q, &loop->flip, right, BOTTOM),
               physical(left, q, &loop->trilinear, right, BOTTOM), held);
    tally_half(&t->primed, to, physical(right, q, &loop->right, right, BOTTOM),
               conjugate(physical(left, BOTTOM, &loop->flip, right, q)),
               conjugate(physical(left, BOTTOM, &loop->trilinear, right, q)), &(held_loop){0});
}
