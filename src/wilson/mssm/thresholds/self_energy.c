/* The self-energies to all orders in the flavour mixing of left and of right squarks, and to first
 * order in what mixes the two (arXiv:1103.4272, as quoted in SUSY_FLAVOR). That order separates the
 * two doublets' vevs, as the vertices of H+ need. The third generation's own mixing is restored to
 * all orders in the two large terms. */
#include "wilson/mssm/thresholds/self_energy.h"

static bool diagonalise_block(const matrix3 *block, chiral_squarks *squarks)
{
    hermitian6 h = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j <= i; j++)
            h.m[i][j] = block->at[i][j];
    const eigensystem6 e = diagonalise_hermitian6(&h, 3);
    for (int i = 0; i < 3; i++) {
        squarks->m2[i] = e.m2[i];
        for (int j = 0; j < 3; j++)
            squarks->x.at[i][j] = e.x[i][j];
    }
    return e.m2[0] > 0 && e.m2[1] > 0 && e.m2[2] > 0;
}

susybsg_status diagonalise_blocks(squark_sector *s)
{
    const bool sound = diagonalise_block(&s->up.left, &s->up_left) &&
                       diagonalise_block(&s->up.right, &s->up_right) &&
                       diagonalise_block(&s->down.left, &s->down_left) &&
                       diagonalise_block(&s->down.right, &s->down_right);
    return sound ? SUSYBSG_OK : SUSYBSG_TACHYONIC_SQUARK;
}

/* An insertion between two sets of squarks, with kernel (i, j) for their eigenstates i and j. */
static matrix3 through_loop(const chiral_squarks *rows, const matrix3 *insertion,
                            const chiral_squarks *columns, const matrix3 *kernel)
{
    matrix3 m = matrix_rotated(&rows->x, insertion, &columns->x);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            m.at[i][j] *= kernel->at[i][j];
    return matrix_in_basis(&rows->x, &m, &columns->x);
}

static matrix3 gaugino_kernels(const threshold_model *m, quark_kind kind,
                               const chiral_squarks *left, const chiral_squarks *right)
{
    matrix3 k;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            k.at[i][j] = gluino_kernel(m, left->m2[i], right->m2[j]) +
                         bino_kernel(m, kind, left->m2[i], right->m2[j]);
    return k;
}

static matrix3 epsilon_kernels(const threshold_model *m, quark_kind kind, const matrix3 *gauginos,
                               const chiral_squarks *left, const chiral_squarks *right)
{
    double complex of_right[3];
    for (int j = 0; j < 3; j++)
        of_right[j] = right_epsilon(m, kind, right->m2[j]);
    matrix3 k;
    for (int i = 0; i < 3; i++) {
        const double complex of_left = left_epsilon(m, kind, left->m2[i]);
        for (int j = 0; j < 3; j++)
            k.at[i][j] = m->spectrum->mu * gauginos->at[i][j] + of_left + of_right[j];
    }
    return k;
}

/* The flavour-changing part of the self-energy for a right-left block. The rest is no more than a
 * correction of order alpha_s, which imod 3 has for t and b. */
static matrix3 changing_part(const chiral_squarks *left, const matrix3 *right_left,
                             const chiral_squarks *right, const matrix3 *gauginos)
{
    const matrix3 insertion = matrix_adjoint(right_left);
    matrix3 sigma = through_loop(left, &insertion, right, gauginos);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            sigma.at[i][j] = i == j ? 0 : -sigma.at[i][j];
    return sigma;
}

/* What the third generation's left-right mixing changes in a kernel. A trial Yukawa coupling may
 * leave a squark tachyonic where the solution does not. */
static double complex own_mixing(const threshold_model *m, const squark_blocks *b,
                                 double complex (*kernel)(const threshold_model *, double, double))
{
    const double left = creal(b->left.at[2][2]), right = creal(b->right.at[2][2]);
    const eigensystem2 mixed = diagonalise_hermitian2(left, right_left_block(b).at[2][2], right);
    return kernel(m, fmax(mixed.m2[0], 1), mixed.m2[1]) - kernel(m, left, right);
}

/* The charginos' self-energy is V0^+ times this times V0 times the down-type masses. */
static matrix3 chargino_factor(const threshold_model *m, const squark_sector *s)
{
    const chiral_squarks *left = &s->up_left, *right = &s->up_right;
    matrix3 kernel, winos = {0};
    for (int i = 0; i < 3; i++) {
        winos.at[i][i] = m->spectrum->susy.tanb * wino_kernel(m, left->m2[i]);
        for (int j = 0; j < 3; j++)
            kernel.at[i][j] = higgsino_kernel(m, left->m2[j], right->m2[i]);
    }
    matrix3 higgsino = through_loop(right, &s->up.trilinear, left, &kernel);
    higgsino.at[TOP][TOP] += s->up.trilinear.at[TOP][TOP] * own_mixing(m, &s->up, higgsino_kernel);

    const double yukawas = m->yt * m->yukawa_per_mass;
    matrix3 sum = matrix_in_basis(&left->x, &winos, &left->x);
    for (int j = 0; j < 3; j++) {
        sum.at[CHARM][j] += CHARM_OVER_TOP * yukawas * higgsino.at[CHARM][j];
        sum.at[TOP][j] += yukawas * higgsino.at[TOP][j];
    }
    return sum;
}

down_self_energy down_quark_self_energy(const threshold_model *m, const squark_sector *s)
{
    const chiral_squarks *left = &s->down_left, *right = &s->down_right;
    const matrix3 gauginos = gaugino_kernels(m, DOWN_MASS, left, right);
    const matrix3 epsilons = epsilon_kernels(m, DOWN_MASS, &gauginos, left, right);
    matrix3 masses = {0};
    for (int i = 0; i < 3; i++)
        masses.at[i][i] = s->down.quark[i] * m->spectrum->susy.tanb;
    down_self_energy sigma = {.own = changing_part(left, &s->down.trilinear, right, &gauginos),
                              .other = through_loop(left, &masses, right, &epsilons)};
    sigma.other.at[BOTTOM][BOTTOM] +=
        masses.at[BOTTOM][BOTTOM] * m->spectrum->mu * own_mixing(m, &s->down, gluino_kernel);

    const matrix3 factor = chargino_factor(m, s);
    const matrix3 charginos = matrix_in_basis(&s->ckm, &factor, &s->ckm);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            sigma.other.at[i][j] += charginos.at[i][j] * s->down.quark[j];
    return sigma;
}

matrix3 up_quark_self_energy(const threshold_model *m, const squark_sector *s)
{
    const matrix3 gauginos = gaugino_kernels(m, UP_VERTEX, &s->up_left, &s->up_right);
    const matrix3 mixing = right_left_block(&s->up);
    return changing_part(&s->up_left, &mixing, &s->up_right, &gauginos);
}

matrix3 up_vertex_epsilons(const threshold_model *m, const squark_sector *s)
{
    const chiral_squarks *left = &s->down_left, *right = &s->up_right;
    const matrix3 gauginos = gaugino_kernels(m, UP_VERTEX, left, right);
    const matrix3 epsilons = epsilon_kernels(m, UP_VERTEX, &gauginos, left, right);
    matrix3 masses = {0};
    for (int i = 0; i < 3; i++) {
        masses.at[i][CHARM] = CHARM_OVER_TOP * conj(s->ckm.at[CHARM][i]);
        masses.at[i][TOP] = conj(s->ckm.at[TOP][i]);
    }
    return through_loop(left, &masses, right, &epsilons);
}
