/* Generators spell the NMSSM's effective mu in four ways, which the chargino masses tell apart. */
#include "spectrum/mssm/higgsino.h"

#include "numerics/elementary.h"
#include "spectrum/checks/mass_windows.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"

#define GOOD_FIT 0.08 /* what loops may add to a chargino mass */

static const char *const spellings[] = {
    [MU_IN_HMIX] = "HMIX 1",
    [MU_IS_SUM] = "HMIX 1 + NMSSMRUN 5",
    [MU_IN_NMSSMRUN] = "NMSSMRUN 5",
    [MU_FROM_VEV] = "HMIX 1 + NMSSMRUN 1 x NMSSMRUN 5 / sqrt(2)",
};

bool has_mu_block(const reader *r)
{
    return r->hmix->block != NULL ||
           (r->has_singlet && real_table(r, BLOCK_NMSSMRUN)->block != NULL);
}

/* SARAH's CP-violating models give H_u the phase HMIX 500, and the singlet HMIX 501. */
static double complex vev_phase(reader *r, long key)
{
    return with_phase(1, table_get(r, r->hmix, key, 0));
}

static double complex spelt_mu(reader *r, mu_spelling spelling)
{
    const table *singlet = real_table(r, BLOCK_NMSSMRUN);
    if (spelling == MU_IN_HMIX)
        return read_complex(r, r->hmix, 1, INPUT_MU);
    const bool adds = spelling != MU_IN_NMSSMRUN && has_complex(r, r->hmix, 1);
    const double complex bare = adds ? need_complex(r, r->hmix, 1, INPUT_MU) : 0;
    if (spelling != MU_FROM_VEV)
        return bare + read_complex(r, singlet, 5, INPUT_MU);
    const double complex lambda = need_complex(r, singlet, 1, INPUT_MU);
    return bare + lambda * need_complex(r, singlet, 5, INPUT_MU) * vev_phase(r, 501) / M_SQRT2;
}

/* The largest relative error of the chargino masses; NaN if they or the entries are missing. */
static double misfit(reader *r, mu_spelling spelling, double complex M2)
{
    const bool before = mute_if(r, true);
    const double complex mu = spelt_mu(r, spelling) * vev_phase(r, 500);
    r->muted = before;
    double tree[2];
    chargino_masses(M2, mu, r->result->sm.mw, peek_tanb(r), tree);
    const double a = fabs(table_peek(r->mass, 1000024)), b = fabs(table_peek(r->mass, 1000037));
    return fmax(fabs(tree[0] / (a < b || isnan(b) ? a : b) - 1),
                fabs(tree[1] / (a < b || isnan(b) ? b : a) - 1));
}

/* The generator's habit. For an unknown one, the accord's sum, unless HMIX 1 only repeats. */
static mu_spelling usual_spelling(const reader *r)
{
    const double bare = table_peek(r->hmix, 1),
                 singlet = table_peek(real_table(r, BLOCK_NMSSMRUN), 5);
    const mu_spelling habit = r->file->by.mu;
    if (habit == MU_IN_HMIX && isnan(bare) && !isnan(singlet))
        return MU_IN_NMSSMRUN;
    if (habit != MU_UNKNOWN)
        return habit;
    return fabs(bare - singlet) < 0.05 * fabs(bare) || isnan(singlet) ? MU_IN_HMIX : MU_IS_SUM;
}

static double complex effective_mu(reader *r, double complex M2)
{
    const mu_spelling usual = usual_spelling(r);
    mu_spelling best = usual;
    double least = GOOD_FIT;
    const bool usual_fits = misfit(r, usual, M2) < GOOD_FIT;
    for (mu_spelling s = MU_IN_HMIX; s <= MU_FROM_VEV && !usual_fits; s++) {
        const double error = misfit(r, s, M2);
        best = error < least ? s : best;
        least = fmin(error, least);
    }
    const double complex mu = spelt_mu(r, best);
    if (best != usual && r->file->by.mu != MU_UNKNOWN)
        reader_warn(r, WARN_MASSES_DISAGREE, 0,
                    "the chargino masses fit mu = %s = %g, which is used, and not this generator's "
                    "usual %s",
                    spellings[best], creal(mu), spellings[usual]);
    return mu;
}

double complex file_mu(reader *r, const table *soft, double complex M2)
{
    if (soft->id == BLOCK_EXTPAR && !table_has(r->hmix, 1) && !has_block(r, BLOCK_NMSSMRUN))
        return read_complex(r, soft, r->has_singlet ? 65 : 23, INPUT_MU);
    const double complex mu = r->has_singlet ? effective_mu(r, M2) : spelt_mu(r, MU_IN_HMIX);
    return table_has(r->hmix, 500) || r->has_singlet
               ? without_round_off(mu * vev_phase(r, 500), SMALLEST_PHASE)
               : mu;
}
