/* Reads the SLHA2 squark matrices, and measures their flavour mixing. */
#include "spectrum/mssm/soft_matrices.h"

#include "numerics/elementary.h"
#include "spectrum/entries/quark_mixing.h"
#include "spectrum/entries/soft_terms.h"
#include "spectrum/entries/value.h"

#define ROUND_OFF 1e-10  /* mixing below this is none */
#define OTHER_BASIS 1e-3 /* an off-diagonal Yukawa coupling, relative to the third generation's */

static const block_id mass_blocks[] = {BLOCK_MSQ2, BLOCK_MSU2, BLOCK_MSD2};

/* Either triangle will do. Where both are given they must agree. */
static void read_hermitian(reader *r, const table *t, matrix3 *m)
{
    table_matrix3(r, t, m);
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
                reader_fail(r, line_of(t, 10 * j + i + 11),
                            "%s contradicts %s%s: the matrix must be Hermitian; correct it",
                            cite(t, 10 * j + i + 11).text, cite(t, 10 * i + j + 11).text,
                            im_gap != 0 ? " in the imaginary part" : "");
            m->at[j][i] = re + im * I;
            m->at[i][j] = re - im * I;
        }
    }
}

/* For the imods that ignore the mixing, faults in it are no error. */
static void read_matrix(reader *r, block_id id, bool needed, matrix3 *m)
{
    const table *t = real_table(r, id);
    const bool is_mass = id == BLOCK_MSQ2 || id == BLOCK_MSU2 || id == BLOCK_MSD2;
    if (needed) {
        (is_mass ? read_hermitian : table_matrix3)(r, t, m);
        return;
    }
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            const double value = table_peek(t, 10 * (i + 1) + j + 1);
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

/* The largest element of the squark mass matrices between generations. */
static double largest_mixing(const flavour_matrices *m, double tanb)
{
    const double vd = 174 / sqrt(1 + tanb * tanb), vu = vd * tanb;
    double largest = fmax(vu * largest_off_diagonal(&m->tu), vd * largest_off_diagonal(&m->td));
    const matrix3 *masses[] = {&m->msq2, &m->msu2, &m->msd2};
    for (int k = 0; k < 3; k++)
        largest = fmax(largest, largest_off_diagonal(masses[k]));
    return largest;
}

static double typical_mass2(const flavour_matrices *m)
{
    return (fabs(creal(m->msq2.at[2][2])) + fabs(creal(m->msu2.at[2][2])) +
            fabs(creal(m->msd2.at[2][2]))) /
               3 +
           1;
}

static bool is_diagonal(const matrix3 *yukawa)
{
    return largest_off_diagonal(yukawa) <= OTHER_BASIS * sqrt(abs_squared(yukawa->at[2][2]));
}

static void export_matrix(const matrix3 *m, susybsg_complex out[3][3])
{
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            out[i][j] = to_public(m->at[i][j]);
}

static void export_all(reader *r, const flavour_matrices *m)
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
static void need_light_squarks(reader *r, const flavour_matrices *m)
{
    const matrix3 *masses[] = {&m->msq2, &m->msu2, &m->msd2};
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < 2; i++) {
            if (masses[k]->at[i][i] == 0)
                table_need(r, real_table(r, mass_blocks[k]), 11L * (i + 1), NO_INPUT);
        }
    }
}

static void screen_light_squarks(reader *r, const flavour_matrices *m)
{
    const double largest_d_term = square(r->result->sm.mz) / 2;
    const matrix3 *masses[] = {&m->msq2, &m->msu2, &m->msd2};
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < 2; i++) {
            const table *t = real_table(r, mass_blocks[k]);
            if (creal(masses[k]->at[i][i]) < -largest_d_term)
                reader_fail(r, line_of(t, 11L * (i + 1)),
                            "a squark is tachyonic (entry %d %d: %s); choose other inputs", i + 1,
                            i + 1, cite(t, 11L * (i + 1)).text);
        }
    }
}

/* False for the super-CKM basis, but for the signs of the Yukawa couplings. */
static bool read_yukawas(reader *r, flavour_matrices *m)
{
    const bool is_complex = has_imaginary_block(r, BLOCK_YU) || has_imaginary_block(r, BLOCK_YD);
    read_matrix(r, BLOCK_YU, is_complex, &m->yu);
    read_matrix(r, BLOCK_YD, is_complex, &m->yd);
    return !is_diagonal(&m->yu) || !is_diagonal(&m->yd) || cimag(m->yu.at[2][2]) != 0 ||
           cimag(m->yd.at[2][2]) != 0;
}

/* In the basis of a Yukawa matrix that is not diagonal, T follows it off the diagonal, if only by
 * the running. */
static bool ignores_basis(const matrix3 *y, const matrix3 *t)
{
    const double expected = largest_off_diagonal(y) * cabs(t->at[2][2] / y->at[2][2]);
    return !is_diagonal(y) && largest_off_diagonal(t) < 0.01 * expected;
}

/* Soft terms that are in the super-CKM basis already would get flavour violation from a second
 * rotation. Their phases are unknown, so their small mixing cannot be used as it stands either. */
static void check_basis(reader *r, const flavour_matrices *m)
{
    susybsg_model *model = &r->result->model;
    const bool up = ignores_basis(&m->yu, &m->tu);
    if (!up && !ignores_basis(&m->yd, &m->td))
        return;
    const bool drops_mixing =
        model->imod == SPECTRUM_AUTO &&
        largest_mixing(m, model->susy.tanb) < LARGE_FLAVOUR_MIXING * typical_mass2(m);
    if (drops_mixing)
        model->imod = SUSYBSG_IMOD_FULL;
    if (!drops_mixing && model->imod != SPECTRUM_AUTO && model->imod != SUSYBSG_IMOD_FLAVOUR)
        return;
    const table *t = real_table(r, up ? BLOCK_TU : BLOCK_TD);
    reader_warn(
        r, WARN_BASIS, line_of(t, 33),
        "%s is diagonal and %s is not, so the basis of the soft terms is in doubt; %s",
        block_name(t->id), up ? "YU" : "YD",
        drops_mixing
            ? "imod 3 is used, without their mixing; use -m 4 if they are in the basis of YU and YD"
            : "they are taken to be in that of YU and YD");
}

static void change_basis(reader *r, flavour_matrices *m)
{
    read_matrix(r, BLOCK_YU, true, &m->yu);
    read_matrix(r, BLOCK_YD, true, &m->yd);
    need_light_squarks(r, m);
    check_basis(r, m);
    if (!rotate_to_super_ckm(m))
        reader_fail(r, 0,
                    "YU and YD are not diagonal, and do not give the CKM matrix either; have the "
                    "generator write the super-CKM basis of SLHA2");
}

bool read_flavour(reader *r, flavour_matrices *m, soft_terms *own)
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
    screen_light_squarks(r, m);

    own->flavour_mixing = largest_mixing(m, model->susy.tanb);
    const double mixing = own->flavour_mixing / typical_mass2(m);
    own->has_mixing = mixing > ROUND_OFF;
    own->doublet_mixing = sqrt(fmax(abs_squared(m->msq2.at[1][2]), abs_squared(m->msq2.at[2][1])));
    if (model->imod == SPECTRUM_AUTO)
        model->imod = own->has_mixing ? SUSYBSG_IMOD_FLAVOUR : SUSYBSG_IMOD_FULL;
    if (model->imod == SUSYBSG_IMOD_FLAVOUR) {
        need_light_squarks(r, m);
        r->result->flavour = (susybsg_flavour){0};
        read_ckm(r, rotate ? NULL : &m->vckm);
        export_all(r, m);
    } else if (mixing > LARGE_FLAVOUR_MIXING) {
        reader_warn(r, WARN_FLAVOUR_IGNORED, 0,
                    "the squarks have large flavour mixing, which only imod 4 includes");
    }
    return other_basis;
}
