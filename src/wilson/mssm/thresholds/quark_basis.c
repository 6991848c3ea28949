/* Diagonalises a quark mass matrix that the self-energies have filled. */
#include "wilson/mssm/thresholds/quark_basis.h"

#include "numerics/singular4.h"

quark_basis diagonalise_quarks(const matrix3 *masses)
{
    matrix4 adjoint;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            adjoint.at[i][j] = conj(masses->at[j][i]);
    singular_triplet quarks[3];
    singular_triplets(&adjoint, 3, quarks);
    quark_basis basis;
    for (int j = 0; j < 3; j++) {
        const double complex phase = conj(unit_phase(quarks[j].from[j]));
        basis.mass[j] = quarks[j].m;
        for (int i = 0; i < 3; i++) {
            basis.left.at[i][j] = phase * quarks[j].from[i];
            basis.right.at[i][j] = phase * quarks[j].to[i];
        }
    }
    return basis;
}

double complex light_entry(const matrix3 *m, int i, int j)
{
    return m->at[i][j] - m->at[i][2] * m->at[2][j] * reciprocal(m->at[2][2]);
}

double room_for_second(const matrix3 *masses, double mass)
{
    return square(mass) - abs_squared(light_entry(masses, 0, 1)) -
           abs_squared(light_entry(masses, 1, 0));
}
