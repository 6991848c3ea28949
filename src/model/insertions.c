/* Writes the matrices of imod 4, in the super-CKM basis of the SLHA2 (arXiv:0801.0045). */
#include "model/insertions.h"

#include "model/ckm.h"
#include "model/spectrum.h"

static void add_entry(susybsg_complex *entry, double complex z)
{
    *entry = to_public(from_public(*entry) + z);
}

/* The up squarks have V msq2 V^+, so theirs is diagonal for msq2 = V^+ diag V. The second
 * generation's mass is kept apart, where no rounding of V can touch it. */
void align_doublets(susybsg_susy *susy, susybsg_flavour *f)
{
    if (susy->alignment == SUSYBSG_ALIGNMENT_DOWN)
        return;
    susy->alignment = SUSYBSG_ALIGNMENT_UP;
    const double second = signed_square(susy->msql);
    const double first = f->msq2[UP][UP].re - second, third = doublet_splitting(susy);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            f->msq2[i][j] = to_public(
                (i == j ? second : 0) +
                first * conj(from_public(f->vckm[UP][i])) * from_public(f->vckm[UP][j]) +
                third * conj(from_public(f->vckm[TOP][i])) * from_public(f->vckm[TOP][j]));
}

static void set_diagonal(susybsg_complex m[3][3], double light, double third)
{
    for (int i = 0; i < 3; i++)
        m[i][i].re = signed_square(i < 2 ? light : third);
}

susybsg_status unmixed_flavour(const susybsg_brinputs *b, const susybsg_susy *susy,
                               susybsg_flavour *f)
{
    *f =
        (susybsg_flavour){.lambda = b->lambda, .A = b->A, .rhobar = b->rhobar, .etabar = b->etabar};
    matrix3 ckm;
    const susybsg_status status = measured_ckm(f, &ckm);
    if (status)
        return status;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            f->vckm[i][j] = to_public(ckm.at[i][j]);
    set_diagonal(f->msq2, susy->msql, susy->msq3);
    set_diagonal(f->msu2, susy->msql, susy->mstr);
    set_diagonal(f->msd2, susy->msql, susy->msbr);
    return SUSYBSG_OK;
}

static void add_hermitian(susybsg_complex m[3][3], double complex entry)
{
    add_entry(&m[1][2], entry);
    add_entry(&m[2][1], conj(entry));
}

/* A trilinear matrix times its vev is the right-left block. */
static void add_trilinear(susybsg_complex t[3][3], double vev, double complex left_right,
                          double complex right_left)
{
    add_entry(&t[2][1], conj(left_right) / vev);
    add_entry(&t[1][2], right_left / vev);
}

void add_insertions(const mass_insertions *in, const susybsg_susy *p, susybsg_flavour *f)
{
    double complex delta[INSERTION_COUNT];
    for (int i = 0; i < INSERTION_COUNT; i++)
        delta[i] = with_phase(in->size[i], in->phase[i]);
    const double q2 = fabs(p->msql), u2 = sqrt(fabs(f->msu2[1][1].re)),
                 d2 = sqrt(fabs(f->msd2[1][1].re));
    const double q3 = fabs(p->msq3), u3 = fabs(p->mstr), d3 = fabs(p->msbr);
    const double vd = (f->vev != 0 ? f->vev : HIGGS_VEV) / sqrt(2 * (1 + square(p->tanb)));
    add_hermitian(f->msq2, delta[INSERTION_D_LL] * q2 * q3);
    add_hermitian(f->msd2, delta[INSERTION_D_RR] * d2 * d3);
    add_hermitian(f->msu2, delta[INSERTION_U_RR] * u2 * u3);
    add_trilinear(f->td, vd, delta[INSERTION_D_LR] * q2 * d3, delta[INSERTION_D_RL] * d2 * q3);
    add_trilinear(f->tu, vd * p->tanb, delta[INSERTION_U_LR] * q2 * u3,
                  delta[INSERTION_U_RL] * u2 * q3);
}
