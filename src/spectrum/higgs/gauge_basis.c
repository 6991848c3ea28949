/* Turns the doublets to the Higgs basis, and then the quarks to their mass basis. */
#include "spectrum/higgs/gauge_basis.h"

#include <stdio.h>

#include "spectrum/entries/named_blocks.h"
#include "spectrum/entries/super_ckm.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"
#include "spectrum/higgs/yukawa_matrices.h"

/* From the couplings of two doublets with these vevs, and with right-handed rows: those of the
 * doublet with the whole vev, and of the other. */
static void to_higgs_basis(const matrix3 y[2], double complex v1, double complex v2, matrix3 *kappa,
                           matrix3 *rho)
{
    const double v = hypot(cabs(v1), cabs(v2));
    *kappa = matrix_combined(v1 / v, &y[0], v2 / v, &y[1]);
    *rho = matrix_combined(-conj(v2) / v, &y[0], conj(v1) / v, &y[1]);
    for (int k = 0; k < 8; k++)
        if (cabs(kappa->at[k / 3][k % 3]) < ROUND_OFF * cabs(kappa->at[2][2]))
            kappa->at[k / 3][k % 3] = 0;
}

static matrix3 in_units_of(const matrix3 *rho, const matrix3 *kappa)
{
    const matrix3 adjoint = matrix_adjoint(rho);
    return matrix_scaled(1 / creal(kappa->at[2][2]), &adjoint);
}

/* The up quarks couple to the conjugate doublets. */
static void take_doublets(reader *r, const matrix3 up[2], const matrix3 down[2], double complex v1,
                          double complex v2, const char *blocks)
{
    flavour_matrices given = {0};
    to_higgs_basis(up, v1, v2, &given.yu, &given.tu);
    to_higgs_basis(down, conj(v1), conj(v2), &given.yd, &given.td);
    flavour_matrices m = given;
    matrix3 ckm = ckm_of(&r->request->brinputs);
    if (rotate_to_super_ckm(&m)) {
        const ckm_convention convention = convention_of(&m.vckm);
        ckm = in_convention(&ckm, &convention);
    } else {
        m = given;
        rotate_as_given(&m);
        if (cabs(m.vckm.at[TOP][STRANGE]) > 0.005)
            reader_warn(r, WARN_BASIS, 0,
                        "%s not those of the measured CKM matrix, which is the one used", blocks);
    }
    const yukawa_pair z = {in_units_of(&m.tu, &m.yu), in_units_of(&m.td, &m.yd)};
    if (!(creal(m.yu.at[2][2]) > 0 && creal(m.yd.at[2][2]) > 0))
        reader_fail(r, 0,
                    "%s not enough to give the top and the bottom a mass; supply the Yukawa "
                    "matrices of both doublets",
                    blocks);
    else
        adopt_matrices(r, &z, &ckm, blocks);
}

static matrix3 with_imaginary_block(reader *r, const char *name)
{
    char imaginary[SLHA_NAME_SIZE];
    (void)snprintf(imaginary, sizeof imaginary, "IM%s", name);
    return named_matrix3(r, name, imaginary);
}

static matrix3 sarah_departure(reader *r, const char *name, const char *other_name)
{
    return with_imaginary_block(r, named_block(r, name) != NULL ? name : other_name);
}

static bool read_sarah(reader *r)
{
    matrix3 up[2] = {sarah_departure(r, "EPSU", "EPYU")},
            down[2] = {[1] = sarah_departure(r, "EPSD", "EPYD")};
    if (!has_entries(&up[0], 9) && !has_entries(&down[1], 9))
        return false;
    up[1] = with_imaginary_block(r, "YU");
    down[0] = with_imaginary_block(r, "YD");
    const bool has_vevs = table_has(r->hmix, 102) && table_has(r->hmix, 103);
    const double v1 = has_vevs ? table_need(r, r->hmix, 102, NO_INPUT) : 1;
    const double v2 = has_vevs ? table_need(r, r->hmix, 103, NO_INPUT) : chosen_tanb(r);
    take_doublets(r, up, down, v1, v2, "YU, YD and their epsilons are");
    return true;
}

static void read_2hdme(reader *r)
{
    static const char *const names[] = {"ETA1UIN", "ETA2UIN", "ETA1DIN", "ETA2DIN"};
    matrix3 eta[4];
    for (int i = 0; i < 4; i++) {
        const matrix3 left_handed_rows = with_imaginary_block(r, names[i]);
        eta[i] = matrix_adjoint(&left_handed_rows);
    }
    const table *vevs = real_table(r, BLOCK_HMIXIN);
    const double complex v1 = need_complex(r, vevs, 102, NO_INPUT),
                         v2 = need_complex(r, vevs, 103, NO_INPUT);
    if (r->missing_count == 0)
        take_doublets(r, eta, eta + 2, v1, v2, "ETA1UIN and its like are");
}

bool read_gauge_basis(reader *r)
{
    if (table_peek(real_table(r, BLOCK_THDME), 1) != 0)
        return read_sarah(r);
    read_2hdme(r);
    return true;
}
