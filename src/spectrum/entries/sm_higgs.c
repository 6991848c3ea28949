/* Where several Higgs bosons are light, takes the one that couples most to the W. */
#include "spectrum/entries/sm_higgs.h"

#include "spectrum/entries/rpv_scalars.h"
#include "spectrum/entries/tan_beta.h"

#define LIGHT 250.0    /* GeV */
#define OBSERVED 125.0 /* GeV */

enum { SCALARS = 3 };

/* Row 1 of a matrix with four or six rows is the Goldstone boson's. */
static bool couplings_from_matrix(const table *mixing, double beta, double coupling[SCALARS])
{
    const long first_row =
        table_has(mixing, 66) || (table_has(mixing, 44) && !table_has(mixing, 55)) ? 2 : 1;
    for (int i = 0; i < SCALARS; i++) {
        const long row = 10 * (first_row + i);
        const double down = table_peek(mixing, row + 1), up = table_peek(mixing, row + 2);
        coupling[i] = (isnan(down) ? 0 : down) * cos(beta) + (isnan(up) ? 0 : up) * sin(beta);
    }
    return mixing->block != NULL && !isnan(beta);
}

/* Relative to the SM's. False if the file does not tell. */
static bool couplings_to_w(reader *r, double coupling[SCALARS])
{
    const double beta = atan(peek_tanb(r));
    const block_id id = has_block(r, BLOCK_NMHMIX) ? BLOCK_NMHMIX : BLOCK_SCALARMIX;
    if (has_block(r, id) || r->has_singlet)
        return couplings_from_matrix(real_table(r, id), beta, coupling);
    const double stated = r->kind == KIND_THDM ? table_peek(real_table(r, BLOCK_MINPAR), 20) : NAN;
    coupling[0] =
        fabs(stated) <= 1 ? stated : sin(beta - table_peek(real_table(r, BLOCK_ALPHA), 0));
    coupling[1] = sqrt(1 - coupling[0] * coupling[0]);
    coupling[2] = 0;
    return !isnan(coupling[0]);
}

/* Without the mixing, the mass nearest to the observed one decides. */
long sm_like_higgs(reader *r)
{
    const long without_r_parity = rpv_sm_higgs_code(r);
    if (without_r_parity != 0)
        return without_r_parity;
    const long codes[SCALARS] = {25, 35, r->has_singlet ? 45 : 36};
    if (!(table_peek(r->mass, 35) < LIGHT) || !table_has(r->mass, 25))
        return 25;
    double coupling[SCALARS], best_merit = -INFINITY;
    const bool known = couplings_to_w(r, coupling);
    long best = 25;
    for (int i = 0; i < (known || r->has_singlet ? SCALARS : 2); i++) {
        const double mass = table_peek(r->mass, codes[i]);
        const double merit = known ? fabs(coupling[i]) : -fabs(mass - OBSERVED);
        if (mass > 0 && merit > best_merit) {
            best = codes[i];
            best_merit = merit;
        }
    }
    return best;
}
