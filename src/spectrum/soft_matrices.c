/* Reads the SLHA2 squark matrices and the CKM matrix, and measures their flavour mixing. */
#include "spectrum/soft_matrices.h"

#include "numerics/elementary.h"
#include "spectrum/phases.h"
#include "spectrum/value.h"

#define ROUND_OFF 1e-10   /* mixing below this is none */
#define LARGE_MIXING 0.03 /* several times what the running induces */
#define OTHER_BASIS 1e-3  /* an off-diagonal Yukawa coupling, relative to the third generation's */
#define SMALLEST_VTS 1e-3 /* a CKM matrix with less is a placeholder */

static void read_general(reader *r, const table *t, matrix3 *out)
{
    matrix m;
    table_matrix(r, t, 3, &m);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out->at[i][j] = m.at[i][j];
}

/* Either triangle will do. Where both are given they must agree. */
static void read_hermitian(reader *r, const table *t, matrix3 *m)
{
    read_general(r, t, m);
    for (int i = 0; i < 3; i++) {
        m->at[i][i] = creal(m->at[i][i]);
        for (int j = 0; j < i; j++) {
            const double complex upper = m->at[j][i], lower = conj(m->at[i][j]);
            const double re = creal(upper) != 0 ? creal(upper) : creal(lower);
            const double im = cimag(upper) != 0 ? cimag(upper) : cimag(lower);
            const double re_gap = creal(lower) != 0 ? re - creal(lower) : 0;
            const double im_gap = cimag(lower) != 0 ? im - cimag(lower) : 0;
            if (fabs(re_gap) + fabs(im_gap) >
                1e-4 * (fabs(re) + fabs(im)) + 1e-8 * fabs(creal(m->at[i][i])))
                reader_fail(r, t->block != NULL ? t->block->line : 0,
                            "%s %d %d contradicts %d %d: the matrix must be Hermitian; correct it",
                            block_name(t->id), j + 1, i + 1, i + 1, j + 1);
            m->at[j][i] = re + im * I;
            m->at[i][j] = re - im * I;
        }
    }
}

/* For the imods that ignore the mixing, faults in it are no error. */
static void read_matrix(reader *r, block_id id, bool needed, matrix3 *m)
{
    table t;
    table_read(r, id, REAL_PART, &t);
    const bool is_mass = id == BLOCK_MSQ2 || id == BLOCK_MSU2 || id == BLOCK_MSD2;
    if (needed) {
        (is_mass ? read_hermitian : read_general)(r, &t, m);
        return;
    }
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            const double value = table_peek(&t, 10 * (i + 1) + j + 1);
            m->at[i][j] = isnan(value) ? 0 : value;
        }
    }
}

static double largest_off_diagonal(const matrix3 *m)
{
    double largest = 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            largest =
                i != j && abs_squared(m->at[i][j]) > largest ? abs_squared(m->at[i][j]) : largest;
    return sqrt(largest);
}

/* The largest off-diagonal element of the squark mass matrices, over a typical diagonal one. */
static double mixing_of(const squark_matrices *m, double tanb)
{
    const double vd = 174 / sqrt(1 + tanb * tanb), vu = vd * tanb;
    double largest = fmax(vu * largest_off_diagonal(&m->tu), vd * largest_off_diagonal(&m->td));
    double typical = 0;
    const matrix3 *masses[] = {&m->msq2, &m->msu2, &m->msd2};
    for (int k = 0; k < 3; k++) {
        largest = fmax(largest, largest_off_diagonal(masses[k]));
        typical += fabs(creal(masses[k]->at[2][2])) / 3;
    }
    return largest / (typical + 1);
}

static bool is_diagonal(const matrix3 *yukawa)
{
    return largest_off_diagonal(yukawa) <= OTHER_BASIS * sqrt(abs_squared(yukawa->at[2][2]));
}

/* The measured matrix: VCKMIN, unless that is absent or a placeholder. */
static bool read_measured_ckm(reader *r, susybsg_flavour *f)
{
    table t;
    table_read(r, BLOCK_VCKMIN, REAL_PART, &t);
    const susybsg_brinputs *b = &r->request->brinputs;
    const bool stated = t.block != NULL && table_peek(&t, 1) * table_peek(&t, 2) != 0;
    f->lambda = stated ? table_need(r, &t, 1, NULL) : b->lambda;
    f->A = stated ? table_need(r, &t, 2, NULL) : b->A;
    f->rhobar = stated ? table_need(r, &t, 3, NULL) : b->rhobar;
    f->etabar = stated ? table_need(r, &t, 4, NULL) : b->etabar;
    return stated;
}

static void read_ckm(reader *r, bool has_vckmin, matrix3 *vckm)
{
    table t;
    table_read(r, BLOCK_VCKM, REAL_PART, &t);
    if (t.block != NULL) {
        read_general(r, &t, vckm);
        if (!(cabs(vckm->at[2][1]) < SMALLEST_VTS && cabs(vckm->at[2][2]) > 0.5)) {
            if (vckm->at[2][2] == 0)
                table_need(r, &t, 33, NULL);
            return;
        }
        reader_warn(r, t.block->line, "VCKM has no Vts, and is not used");
    }
    const susybsg_flavour *f = &r->result->flavour;
    *vckm = wolfenstein_matrix(f->lambda, f->A, f->rhobar, f->etabar);
    if (!has_vckmin)
        reader_warn(r, 0,
                    "VCKM and VCKMIN are missing; the CKM matrix comes from brinputs, in the PDG's "
                    "phase convention");
}

static void export_matrix(const matrix3 *m, susybsg_complex out[3][3])
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out[i][j] = to_public(m->at[i][j]);
}

static void export_all(reader *r, const squark_matrices *m)
{
    susybsg_flavour *f = &r->result->flavour;
    export_matrix(&m->msq2, f->msq2);
    export_matrix(&m->msu2, f->msu2);
    export_matrix(&m->msd2, f->msd2);
    export_matrix(&m->tu, f->tu);
    export_matrix(&m->td, f->td);
    export_matrix(&m->vckm, f->vckm);
    r->result->model.flavour = f;
}

/* An absent diagonal entry would be a massless squark. */
static void need_light_squarks(reader *r, const squark_matrices *m)
{
    const matrix3 *masses[] = {&m->msq2, &m->msu2, &m->msd2};
    const block_id ids[] = {BLOCK_MSQ2, BLOCK_MSU2, BLOCK_MSD2};
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < 2; i++) {
            if (masses[k]->at[i][i] != 0)
                continue;
            table t;
            table_read(r, ids[k], REAL_PART, &t);
            table_need(r, &t, 11L * (i + 1), NULL);
        }
    }
}

static void screen_light_squarks(reader *r, const squark_matrices *m)
{
    const double largest_d_term = r->result->sm.mz * r->result->sm.mz / 2;
    for (int i = 0; i < 2; i++) {
        if (fmin(creal(m->msq2.at[i][i]), fmin(creal(m->msu2.at[i][i]), creal(m->msd2.at[i][i]))) <
            -largest_d_term)
            reader_fail(r, r->blocks.of[REAL_PART][BLOCK_MSQ2].first->line,
                        "a squark is tachyonic (entry %d %d of MSQ2, MSU2 or MSD2 is negative); "
                        "choose other inputs",
                        i + 1, i + 1);
    }
}

/* False for the super-CKM basis, but for the signs of the Yukawa couplings. */
static bool read_yukawas(reader *r, squark_matrices *m)
{
    const bool is_complex = r->blocks.of[IMAGINARY_PART][BLOCK_YU].first != NULL ||
                            r->blocks.of[IMAGINARY_PART][BLOCK_YD].first != NULL;
    read_matrix(r, BLOCK_YU, is_complex, &m->yu);
    read_matrix(r, BLOCK_YD, is_complex, &m->yd);
    return !is_diagonal(&m->yu) || !is_diagonal(&m->yd) || cimag(m->yu.at[2][2]) != 0 ||
           cimag(m->yd.at[2][2]) != 0;
}

static void change_basis(reader *r, squark_matrices *m)
{
    read_matrix(r, BLOCK_YU, true, &m->yu);
    read_matrix(r, BLOCK_YD, true, &m->yd);
    need_light_squarks(r, m);
    rotate_to_super_ckm(m);
    if (!(cabs(m->vckm.at[2][1]) > 0.01 && cabs(m->vckm.at[2][1]) < 0.1))
        reader_fail(r, 0,
                    "YU and YD are not diagonal, and do not give the CKM matrix either; have the "
                    "generator write the super-CKM basis of SLHA2");
}

bool read_flavour(reader *r, squark_matrices *m)
{
    susybsg_model *model = &r->result->model;
    const bool other_basis = read_yukawas(r, m);
    const bool rotate = !is_diagonal(&m->yu) || !is_diagonal(&m->yd);
    const bool needed =
        other_basis || model->imod == SPECTRUM_AUTO || model->imod == SUSYBSG_IMOD_FLAVOUR;
    read_matrix(r, BLOCK_MSQ2, needed, &m->msq2);
    read_matrix(r, BLOCK_MSU2, needed, &m->msu2);
    read_matrix(r, BLOCK_MSD2, needed, &m->msd2);
    read_matrix(r, BLOCK_TU, needed, &m->tu);
    read_matrix(r, BLOCK_TD, needed, &m->td);
    if (rotate)
        change_basis(r, m);
    else
        make_yukawas_positive(m);
    if (other_basis) {
        refuse_if_complex(r, m->tu.at[2][2], 0, "At", "TU");
        refuse_if_complex(r, m->td.at[2][2], 0, "Ab", "TD");
    }
    screen_light_squarks(r, m);

    const double mixing = mixing_of(m, model->susy.tanb);
    if (model->imod == SPECTRUM_AUTO)
        model->imod = mixing > ROUND_OFF ? SUSYBSG_IMOD_FLAVOUR : SUSYBSG_IMOD_FULL;
    if (model->imod == SUSYBSG_IMOD_FLAVOUR) {
        need_light_squarks(r, m);
        r->result->flavour = (susybsg_flavour){0};
        const bool has_vckmin = read_measured_ckm(r, &r->result->flavour);
        if (!rotate)
            read_ckm(r, has_vckmin, &m->vckm);
        export_all(r, m);
    } else if (mixing > LARGE_MIXING) {
        reader_warn(r, 0, "the squarks have large flavour mixing, which only imod 4 includes");
    }
    return other_basis;
}
