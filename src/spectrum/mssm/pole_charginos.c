/* The chargino mass matrix, read backwards. */
#include "spectrum/mssm/pole_charginos.h"

#include "numerics/elementary.h"
#include "spectrum/entries/mass_matrices.h"
#include "spectrum/entries/phases.h"
#include "spectrum/mssm/higgsino.h"

/* Loops also correct the off-diagonal entries of x, which the library has at tree level. This moves
 * M2 and mu so that the masses come out all the same, from |M2|^2 + |mu|^2 and |M2 mu|. Where the
 * two are closer than mW / 2 the masses cannot tell them apart, and the difference tends to that in
 * x. */
static void fit_chargino_masses(double complex x[2][2], double mw, double tanb)
{
    const double wino = cabs(x[0][0]), higgsino = cabs(x[1][1]), gap = wino - higgsino;
    const double squares = square(wino) + square(higgsino) + abs_squared(x[0][1]) +
                           abs_squared(x[1][0]) - 2 * square(mw);
    const double product =
        cabs(x[0][0] * x[1][1] - x[0][1] * x[1][0] + 2 * square(mw) * tanb / (1 + square(tanb)));
    const double shift = (squares - 2 * product - square(gap)) / (square(gap) + square(mw / 2));
    const double difference = gap * sqrt(fmax(1 + shift, 0));
    const double sum = sqrt(fmax(squares + 2 * product, square(difference)));
    x[0][0] *= wino > 0 ? (sum + difference) / (2 * wino) : 0;
    x[1][1] *= higgsino > 0 ? (sum - difference) / (2 * higgsino) : 0;
}

/* The larger off-diagonal entry is positive in the SLHA's convention. Where it is not, the signs of
 * M2 and mu could be either. */
static void check_chargino_signs(reader *r, double complex x[2][2], double tanb)
{
    if (creal(tanb > 1 ? x[0][1] : x[1][0]) < -0.1 * r->result->sm.mw)
        reader_fail(r, real_table(r, BLOCK_UMIX)->block->line,
                    "UMIX and VMIX do not have the signs of the SLHA; set susy.M2 and susy.mu");
}

/* Loops hardly change the phases of M2 and mu, and the running blocks show them best. */
void read_pole_charginos(reader *r, double tanb, soft_terms *own)
{
    const bool is_complex = cimag(own->M2) != 0 || cimag(own->mu) != 0;
    if (is_complex && (table_has(r->hmix, 500) || (!has_imaginary_block(r, BLOCK_UMIX) &&
                                                   !has_imaginary_block(r, BLOCK_VMIX)))) {
        reader_warn(r, WARN_PHASES, 0,
                    "UMIX and VMIX do not show the CP phases in the convention of SLHA2; M2 and mu "
                    "stay running parameters");
        return;
    }
    double complex x[2][2];
    chargino_matrix(r, x);
    check_chargino_signs(r, x, tanb);
    fit_chargino_masses(x, r->result->sm.mw, tanb);
    const double smallest = isnan(creal(own->M2) + creal(own->mu)) ? SMALLEST_PHASE : VISIBLE_PHASE;
    own->M2 = is_complex ? turned_like(x[0][0], own->M2) : without_round_off(x[0][0], smallest);
    own->mu = is_complex ? turned_like(x[1][1], own->mu) : without_round_off(x[1][1], smallest);
}

void fall_back_on_charginos(reader *r, soft_terms *own)
{
    const table *msoft = real_table(r, BLOCK_MSOFT);
    const bool has_M2 = msoft->block != NULL, has_mu = has_mu_block(r);
    const bool needs_M2 = is_needed(r, INPUT_M2), needs_mu = is_needed(r, INPUT_MU);
    const bool before = mute_if(r, (has_M2 || !needs_M2) && (has_mu || !needs_mu));
    double complex x[2][2];
    chargino_matrix(r, x);
    check_chargino_signs(r, x, r->result->model.susy.tanb);
    reader_warn(r, WARN_FALLBACK, 0, "%s taken from the chargino masses, UMIX and VMIX",
                has_mu || !needs_mu   ? "MSOFT 2 is missing; M2 is"
                : has_M2 || !needs_M2 ? "HMIX 1 is missing; mu is"
                                      : "MSOFT 2 and HMIX 1 are missing; M2 and mu are");
    r->muted = before || !needs_M2;
    own->M2 =
        has_M2 ? read_complex(r, msoft, 2, INPUT_M2) : without_round_off(x[0][0], SMALLEST_PHASE);
    r->muted = before || !needs_mu;
    own->mu = has_mu ? file_mu(r, msoft, own->M2) : without_round_off(x[1][1], SMALLEST_PHASE);
    r->muted = before;
}
