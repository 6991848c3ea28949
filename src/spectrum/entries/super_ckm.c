/* The super-CKM basis of SLHA2 (arXiv:0801.0045), for generators that write their matrices in the
 * basis of the gauge eigenstates. */
#include "spectrum/entries/super_ckm.h"

#include <math.h>

enum { MOST_SWEEPS = 20 };

static const matrix3 identity = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/* The scalar product of column i of a with column j of b. */
static double complex dot(const matrix3 *a, int i, const matrix3 *b, int j)
{
    double complex sum = 0;
    for (int k = 0; k < 3; k++)
        sum += conj(a->at[k][i]) * b->at[k][j];
    return sum;
}

static void rotate_columns(matrix3 *m, int i, int j, double c, double complex s)
{
    for (int k = 0; k < 3; k++) {
        const double complex a = m->at[k][i], b = m->at[k][j];
        m->at[k][i] = c * a - conj(s) * b;
        m->at[k][j] = s * a + c * b;
    }
}

/* One step of the one-sided Jacobi method, which keeps the small singular values of a hierarchical
 * matrix accurate. False if columns i < j are orthogonal and in order already. */
static bool improve_pair(matrix3 *y, matrix3 *doublets, int i, int j)
{
    const double a = creal(dot(y, i, y, i)), b = creal(dot(y, j, y, j));
    const double complex overlap = dot(y, i, y, j);
    const double size = cabs(overlap);
    if (!(size > 1e-15 * sqrt(a * b) || a > b))
        return false;
    const double angle = atan2(2 * size, b - a) / 2;
    const double complex s = size > 0 ? sin(angle) * overlap / size : sin(angle);
    rotate_columns(y, i, j, cos(angle), s);
    rotate_columns(doublets, i, j, cos(angle), s);
    return true;
}

/* Makes column j a unit vector orthogonal to those after it. False if too little is left of it. */
static bool orthonormalise(matrix3 *m, int j, double least)
{
    for (int later = j + 1; later < 3; later++) {
        const double complex overlap = dot(m, later, m, j);
        for (int k = 0; k < 3; k++)
            m->at[k][j] -= overlap * m->at[k][later];
    }
    const double norm = sqrt(creal(dot(m, j, m, j)));
    for (int k = 0; k < 3 && norm > least; k++)
        m->at[k][j] /= norm;
    return norm > least;
}

/* singlets^+ y doublets is diagonal. */
static void decompose(const matrix3 *y, matrix3 *singlets, matrix3 *doublets)
{
    *singlets = *y;
    *doublets = identity;
    for (int sweep = 0, changes = 1; sweep < MOST_SWEEPS && changes > 0; sweep++) {
        changes = improve_pair(singlets, doublets, 1, 2);
        changes += improve_pair(singlets, doublets, 0, 2);
        changes += improve_pair(singlets, doublets, 0, 1);
    }
    /* A massless quark has no direction of its own, and keeps the file's as far as it can. */
    for (int j = 2; j >= 0; j--) {
        bool done = orthonormalise(singlets, j, 1e-12);
        for (int axis = j; !done && axis < j + 3; axis++) {
            for (int k = 0; k < 3; k++)
                singlets->at[k][j] = k == axis % 3;
            done = orthonormalise(singlets, j, 0.5);
        }
    }
}

bool rotate_as_given(flavour_matrices *m)
{
    matrix3 u_right, u_left, d_right, d_left;
    decompose(&m->yu, &u_right, &u_left);
    decompose(&m->yd, &d_right, &d_left);
    m->yu = matrix_in_basis(&u_right, &m->yu, &u_left);
    m->tu = matrix_in_basis(&u_right, &m->tu, &u_left);
    m->yd = matrix_in_basis(&d_right, &m->yd, &d_left);
    m->td = matrix_in_basis(&d_right, &m->td, &d_left);
    m->msq2 = matrix_in_basis(&d_left, &m->msq2, &d_left);
    m->msu2 = matrix_in_basis(&u_right, &m->msu2, &u_right);
    m->msd2 = matrix_in_basis(&d_right, &m->msd2, &d_right);
    m->vckm = matrix_in_basis(&u_left, &identity, &d_left);
    return cabs(m->vckm.at[2][1]) > 0.01 && cabs(m->vckm.at[2][1]) < 0.1;
}

static void transpose(matrix3 *m)
{
    const matrix3 given = *m;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            m->at[i][j] = given.at[j][i];
}

/* Some of SARAH's model files have rows for the doublets. Read the wrong way, the matrices give the
 * right-handed fields' mixing, which is far smaller than Vts. */
bool rotate_to_super_ckm(flavour_matrices *m)
{
    const flavour_matrices given = *m;
    if (rotate_as_given(m))
        return true;
    *m = given;
    transpose(&m->yu);
    transpose(&m->yd);
    transpose(&m->tu);
    transpose(&m->td);
    return rotate_as_given(m) && cabs(m->vckm.at[0][1]) > 0.15 && cabs(m->vckm.at[0][1]) < 0.3;
}

static void rephase_sector(matrix3 *y, matrix3 *t, matrix3 *m2)
{
    matrix3 phases = identity;
    bool needed = false;
    for (int i = 0; i < 3; i++) {
        const double complex coupling = y->at[i][i];
        if (creal(coupling) < 0 || cimag(coupling) != 0) {
            phases.at[i][i] = unit_phase(coupling);
            needed = true;
        }
    }
    if (!needed)
        return;
    *y = matrix_in_basis(&phases, y, &identity);
    *t = matrix_in_basis(&phases, t, &identity);
    *m2 = matrix_in_basis(&phases, m2, &phases);
}

void make_yukawas_positive(flavour_matrices *m)
{
    rephase_sector(&m->yu, &m->tu, &m->msu2);
    rephase_sector(&m->yd, &m->td, &m->msd2);
}
