/* The 6x6 squark mass matrices of SLHA2 (arXiv:0801.0045). */
#include "model/squarks.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

#define LARGEST_ENTRY 1e14 /* GeV^2 or GeV */

static matrix3 read_matrix(const susybsg_complex in[3][3], double factor)
{
    matrix3 out;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out.at[i][j] = factor * from_public(in[i][j]);
    return out;
}

static bool is_bounded(const susybsg_complex m[3][3])
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            if (!(fabs(m[i][j].re) <= LARGEST_ENTRY && fabs(m[i][j].im) <= LARGEST_ENTRY))
                return false;
    return true;
}

/* To the precision of a printed number. */
static bool is_hermitian(const susybsg_complex m[3][3])
{
    const double scale = fabs(m[0][0].re) + fabs(m[1][1].re) + fabs(m[2][2].re);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j <= i; j++)
            if (fabs(m[i][j].re - m[j][i].re) + fabs(m[i][j].im + m[j][i].im) > 1e-6 * scale)
                return false;
    return is_bounded(m);
}

static bool is_sound(const susybsg_flavour *f)
{
    return is_hermitian(f->msq2) && is_hermitian(f->msu2) && is_hermitian(f->msd2) &&
           is_bounded(f->tu) && is_bounded(f->td) &&
           (f->vev == 0 || (f->vev >= 150 && f->vev <= 350));
}

static double share(const susybsg_flavour *f, int up, int down)
{
    return abs_squared(from_public(f->vckm[up][down]));
}

/* In matrices that align_doublets wrote for `up`, msql and msq3 are the entries for the up quarks.
 * Those for the down quarks differ by Vts^2 times the splitting, which may be large. */
static double doublet_entry(const susybsg_flavour *f, const susybsg_susy *susy, int i)
{
    const double given = signed_square(i == BOTTOM ? susy->msq3 : susy->msql);
    if (susy->alignment != SUSYBSG_ALIGNMENT_UP)
        return given;
    const double second = signed_square(susy->msql), third = doublet_splitting(susy);
    const double first =
        (f->msq2[DOWN][DOWN].re - second - third * share(f, TOP, DOWN)) / share(f, UP, DOWN);
    const double aligned = second + first * share(f, UP, i) + third * share(f, TOP, i);
    const double written = f->msq2[i][i].re;
    return fabs(written - aligned) < 1e-3 * fabs(written - given) ? aligned : given;
}

susybsg_status read_soft_terms(const susybsg_flavour *flavour, const mssm_spectrum *s,
                               soft_terms *soft)
{
    if (!is_sound(flavour))
        return SUSYBSG_BAD_FLAVOUR;
    const double vev = (flavour->vev != 0 ? flavour->vev : HIGGS_VEV) / M_SQRT2;
    *soft = (soft_terms){.doublet = read_matrix(flavour->msq2, 1),
                         .up_right = read_matrix(flavour->msu2, 1),
                         .down_right = read_matrix(flavour->msd2, 1),
                         .tu = read_matrix(flavour->tu, vev * s->sinb),
                         .td = read_matrix(flavour->td, vev * s->cosb)};
    soft->doublet.at[1][1] = doublet_entry(flavour, &s->susy, STRANGE);
    soft->doublet.at[2][2] = doublet_entry(flavour, &s->susy, BOTTOM);
    soft->up_right.at[2][2] = signed_square(s->susy.mstr);
    soft->down_right.at[2][2] = signed_square(s->susy.msbr);
    return SUSYBSG_OK;
}

static void add_f_and_d_terms(squark_blocks *b, double d_left, double d_right)
{
    for (int i = 0; i < 3; i++) {
        b->left.at[i][i] = creal(b->left.at[i][i]) + square(b->quark[i]) + d_left;
        b->right.at[i][i] = creal(b->right.at[i][i]) + square(b->quark[i]) + d_right;
    }
}

squark_blocks up_squark_blocks(const soft_terms *soft, const mssm_spectrum *s, const matrix3 *ckm)
{
    squark_blocks b = {.left = matrix_rotated(ckm, &soft->doublet, ckm),
                       .right = soft->up_right,
                       .trilinear = soft->tu,
                       .quark = {0, 0, s->mt_stop},
                       .mu_term = conj(s->mu) / s->susy.tanb};
    b.trilinear.at[TOP][TOP] = s->mt_stop * s->At;
    add_f_and_d_terms(&b, s->d.up_left, s->d.up_right);
    return b;
}

squark_blocks down_squark_blocks(const soft_terms *soft, const mssm_spectrum *s,
                                 const double masses[3])
{
    squark_blocks b = {.left = soft->doublet,
                       .right = soft->down_right,
                       .trilinear = soft->td,
                       .quark = {masses[0], masses[1], masses[2]},
                       .mu_term = conj(s->mu) * s->susy.tanb};
    b.trilinear.at[BOTTOM][BOTTOM] = masses[BOTTOM] * s->Ab;
    add_f_and_d_terms(&b, s->d.down_left, s->d.down_right);
    return b;
}

matrix3 right_left_block(const squark_blocks *b)
{
    matrix3 m = b->trilinear;
    for (int i = 0; i < 3; i++)
        m.at[i][i] -= b->mu_term * b->quark[i];
    return m;
}

/* The lower triangle. */
static hermitian6 mass_matrix(const squark_blocks *b)
{
    const matrix3 mixing = right_left_block(b);
    hermitian6 h = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            h.m[i][j] = b->left.at[i][j];
            h.m[RIGHT + i][RIGHT + j] = b->right.at[i][j];
            h.m[RIGHT + i][j] = mixing.at[i][j];
        }
    return h;
}

susybsg_status diagonalise_squarks(const squark_blocks *blocks, eigensystem6 *squarks)
{
    const hermitian6 h = mass_matrix(blocks);
    *squarks = diagonalise_hermitian6(&h, 6);
    for (int i = 0; i < 6; i++)
        if (!(squarks->m2[i] > 0))
            return SUSYBSG_TACHYONIC_SQUARK;
    return SUSYBSG_OK;
}

double largest_insertion(const squark_blocks *blocks)
{
    const hermitian6 h = mass_matrix(blocks);
    double largest2 = 0;
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < i; j++) {
            const double size2 = abs_squared(h.m[i][j]),
                         mean2 = creal(h.m[i][i]) * creal(h.m[j][j]);
            if (i % 3 != j % 3 && size2 > largest2 * mean2)
                largest2 = size2 / mean2;
        }
    return sqrt(largest2);
}
