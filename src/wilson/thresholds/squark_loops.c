/* Sums a fermion's loops over six squarks, and rotates the external quarks. */
#include "wilson/thresholds/squark_loops.h"

#include "wilson/thresholds/self_energy.h"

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
            double complex a[3], b[3];
            for (int i = 0; i < 3; i++) {
                a[i] = vertex(f->a, s->left[i], s->yukawa_right[i]);
                b[i] = vertex(f->b, s->right[i], s->yukawa_left[i]);
            }
            const split_dipole loop = f->loop(f->mass, s->mass2);
            add_outer_product(&sum.left, a, a, loop.rest);
            add_outer_product(&sum.right, b, b, loop.rest);
            add_outer_product(&sum.flip, a, b, loop.yukawa);
        }
    return sum;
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

static complex_dipole conjugate(complex_dipole d)
{
    return (complex_dipole){conj(d.c7), conj(d.c8)};
}

void tally_loop(tally *t, const transition *to, const bare_dipoles *loop, flips held_direct,
                flips held_rotated)
{
    const matrix3 *left = &to->basis->left, *right = &to->basis->right;
    const double complex norm = to->norm, flip_norm = to->norm / to->mb;
    physical_entry outside = physical(left, to->quark, &loop->left, left, BOTTOM);
    physical_entry inside = physical(left, to->quark, &loop->flip, right, BOTTOM);
    tally_add_difference(
        t, (flips){dipole_times(norm, outside.direct), dipole_times(flip_norm, inside.direct)},
        held_direct);
    tally_add_difference(
        t, (flips){dipole_times(norm, outside.rotated), dipole_times(flip_norm, inside.rotated)},
        held_rotated);

    outside = physical(right, to->quark, &loop->right, right, BOTTOM);
    inside = physical(left, BOTTOM, &loop->flip, right, to->quark);
    tally_add_primed(t, dipole_times(norm, outside.direct));
    tally_add_primed(t, dipole_times(norm, outside.rotated));
    tally_add_primed(t, dipole_times(flip_norm, conjugate(inside.direct)));
    tally_add_primed(t, dipole_times(flip_norm, conjugate(inside.rotated)));
}
