/* The 6x6 squark mass matrices of SLHA2 (arXiv:0801.0045), without the light quarks' masses. */
#include "model/squarks.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

#define LARGEST_ENTRY 1e14 /* GeV^2 or GeV */

static matrix3 read_matrix(const susybsg_complex in[3][3])
{
    matrix3 out;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out.at[i][j] = from_public(in[i][j]);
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

/* V m V^+ */
static matrix3 rotate(const matrix3 *ckm, const matrix3 *m)
{
    matrix3 half = {0}, out = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            for (int k = 0; k < 3; k++)
                half.at[i][j] += ckm->at[i][k] * m->at[k][j];
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            for (int k = 0; k < 3; k++)
                out.at[i][j] += half.at[i][k] * conj(ckm->at[j][k]);
    return out;
}

/* What goes into the mass matrix of the up-type or the down-type squarks. */
typedef struct {
    matrix3 left, right, trilinear;
    double d_left, d_right;
    double vev;        /* v_u or v_d over sqrt(2) */
    double right3;     /* the third generation's soft mass, */
    double quark_mass; /* quark mass, */
    double mixing;     /* and A - mu cot(beta) or A - mu tan(beta) */
} sector;

/* The lower triangle. */
static hermitian6 mass_matrix(const sector *s)
{
    hermitian6 h = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            h.m[i][j] = s->left.at[i][j];
            h.m[RIGHT + i][RIGHT + j] = s->right.at[i][j];
            h.m[RIGHT + i][j] = s->vev * s->trilinear.at[i][j];
        }
    h.m[RIGHT + 2][RIGHT + 2] = signed_square(s->right3);
    h.m[RIGHT + 2][2] = s->quark_mass * s->mixing;
    for (int i = 0; i < 3; i++) {
        const double f_term = i == 2 ? square(s->quark_mass) : 0;
        h.m[i][i] = creal(h.m[i][i]) + f_term + s->d_left;
        h.m[RIGHT + i][RIGHT + i] = creal(h.m[RIGHT + i][RIGHT + i]) + f_term + s->d_right;
    }
    return h;
}

static susybsg_status solve_sector(const sector *s, eigensystem6 *squarks, double *insertion)
{
    const hermitian6 h = mass_matrix(s);
    *squarks = diagonalise_hermitian6(&h);
    for (int i = 0; i < 6; i++)
        if (!(squarks->m2[i] > 0))
            return SUSYBSG_TACHYONIC_SQUARK;
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < i; j++) {
            const double size2 = abs_squared(h.m[i][j]),
                         mean2 = creal(h.m[i][i]) * creal(h.m[j][j]);
            if (i % 3 != j % 3 && size2 > square(*insertion) * mean2)
                *insertion = sqrt(size2 / mean2);
        }
    return SUSYBSG_OK;
}

susybsg_status build_mixed_squarks(const susybsg_flavour *flavour, const mssm_spectrum *s,
                                   mixed_squarks *squarks)
{
    if (!is_sound(flavour))
        return SUSYBSG_BAD_FLAVOUR;
    susybsg_status status = nearest_ckm(flavour, &squarks->ckm);
    if (status)
        return status;

    const susybsg_susy *p = &s->susy;
    const double vev = (flavour->vev != 0 ? flavour->vev : HIGGS_VEV) / M_SQRT2;
    matrix3 doublet = read_matrix(flavour->msq2);
    doublet.at[1][1] = signed_square(p->msql);
    doublet.at[2][2] = signed_square(p->msq3);
    const sector up = {.left = rotate(&squarks->ckm, &doublet),
                       .right = read_matrix(flavour->msu2),
                       .trilinear = read_matrix(flavour->tu),
                       .d_left = s->d.up_left,
                       .d_right = s->d.up_right,
                       .vev = vev * s->sinb,
                       .right3 = p->mstr,
                       .quark_mass = s->mt_stop,
                       .mixing = p->At - p->mu / p->tanb};
    const sector down = {.left = doublet,
                         .right = read_matrix(flavour->msd2),
                         .trilinear = read_matrix(flavour->td),
                         .d_left = s->d.down_left,
                         .d_right = s->d.down_right,
                         .vev = vev * s->cosb,
                         .right3 = p->msbr,
                         .quark_mass = s->mb_sbottom,
                         .mixing = p->Ab - p->mu * p->tanb};
    squarks->largest_insertion = 0;
    status = solve_sector(&up, &squarks->up, &squarks->largest_insertion);
    return status ? status : solve_sector(&down, &squarks->down, &squarks->largest_insertion);
}
