/* Each program's own quark masses normalise its matrices. */
#include "spectrum/higgs/mass_basis.h"

#include "model/running.h"
#include "slha/entry.h"
#include "spectrum/entries/named_blocks.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"
#include "spectrum/higgs/yukawa_matrices.h"
#include "wilson/higgs/charged_higgs.h"

#define SAME_COUPLING 0.01 /* couplings typed with three digits still pass */
#define GM2CALC_GENERAL 6

static matrix3 in_mass_units(const matrix3 *rho, double mass)
{
    return matrix_scaled(HIGGS_VEV / (M_SQRT2 * mass), rho);
}

/* The model 2HDM of FeynRules has the matrices of the Higgs basis, beside the masses in YUKAWA. */
static void read_madgraph(reader *r)
{
    const table *masses = real_table(r, BLOCK_YUKAWA);
    const susybsg_sminputs *sm = &r->result->sm;
    const double mt = table_get(r, masses, 6, table_get(r, r->mass, 6, 0)),
                 mb = table_get(r, masses, 5, 0);
    const double mb_pole = table_get(r, r->mass, 5, 0);
    const matrix3 up = named_matrix3(r, "YUKAWAGUR", "YUKAWAGUI"),
                  down = named_matrix3(r, "YUKAWAGDR", "YUKAWAGDI");
    const yukawa_pair z = {in_mass_units(&up, mt > 0 ? mt : sm->mtpole),
                           in_mass_units(&down, mb > 0        ? mb
                                                : mb_pole > 0 ? mb_pole
                                                              : sm->mbmb)};
    const matrix3 ckm = ckm_of(&r->request->brinputs);
    adopt_matrices(r, &z, &ckm, "YUKAWAGUR and YUKAWAGDR are");
}

/* GM2Calc runs the masses to mH+, unless entry 6 of its settings is 0. */
static yukawa_pair gm2calc_matrices(reader *r, const char *up_block, const char *down_block)
{
    const susybsg_sminputs *sm = &r->result->sm;
    running_sm at = running_six(sm, fmax(r->result->model.susy.mHp, sm->mz));
    const slha_block *config = named_block(r, "GM2CALCCONFIG");
    slha_entry e;
    for (slha_line line = config ? slha_header(r->document, config) : (slha_line){0};
         config && slha_next_entry(r->document, config, &line, 1, &e);)
        if (e.indexed && e.index[0] == 6 && slha_value(e.rest) == 0)
            at = (running_sm){.mt = sm->mtpole, .mb = sm->mbmb};
    const matrix3 up = named_matrix3(r, up_block, NULL), down = named_matrix3(r, down_block, NULL);
    return (yukawa_pair){in_mass_units(&up, at.mt), in_mass_units(&down, at.mb)};
}

/* The masses over those of the third generation. The first generation's count as zero. */
static yukawa_pair mass_ratios(const reader *r)
{
    const running_sm at = running_six(&r->result->sm, r->result->sm.mtpole);
    return (yukawa_pair){{{{0}, {0, CHARM_OVER_BOTTOM * at.mb / at.mt}, {0, 0, 1}}},
                         {{{0}, {0, STRANGE_OVER_BOTTOM}, {0, 0, 1}}}};
}

static void read_gm2calc_general(reader *r)
{
    const double tanb = chosen_tanb(r);
    const yukawa_pair pi = gm2calc_matrices(r, "GM2CALCTHDMPIUINPUT", "GM2CALCTHDMPIDINPUT"),
                      masses = mass_ratios(r);
    const yukawa_pair z = {matrix_combined(hypot(1, tanb), &pi.up, -tanb, &masses.up),
                           matrix_combined(hypot(1, tanb), &pi.down, -tanb, &masses.down)};
    const matrix3 ckm = ckm_of(&r->request->brinputs);
    adopt_matrices(r, &z, &ckm, "GM2Calc's matrices Pi are");
}

static bool read_gm2calc_departures(reader *r)
{
    static const char up[] = "GM2CALCTHDMDELTAUINPUT", down[] = "GM2CALCTHDMDELTADINPUT";
    if (named_block(r, up) == NULL && named_block(r, down) == NULL)
        return false;
    yukawa_pair z = gm2calc_matrices(r, up, down);
    if (!has_entries(&z.up, 9) && !has_entries(&z.down, 9))
        return false;
    const aligned_couplings zeta = aligned_couplings_of(&r->result->model);
    z.up.at[TOP][TOP] += conj(zeta.up);
    z.down.at[BOTTOM][BOTTOM] += zeta.down;
    const matrix3 ckm = ckm_of(&r->request->brinputs);
    adopt_matrices(r, &z, &ckm, "GM2Calc's matrices Delta are");
    return true;
}

/* 2HDMC has a zeta for each generation, and writes zero for a massless quark. */
static bool has_unequal_generations(reader *r, const table *t)
{
    const double third = table_peek(t, 33);
    bool unequal = false;
    for (long key = 11; key < 33; key += key % 10 == 3 ? 8 : 1) {
        const double coupling = table_peek(t, key);
        if (fabs(coupling) > 0 && key % 11 != 0)
            reader_refuse_model(r, line_of(t, key),
                                "%s joins two generations, for which 2HDMC has no normalisation; "
                                "remove it, and set thdm.rho_tc or its like",
                                cite(t, key).text);
        unequal |= fabs(coupling) > 0 && fabs(coupling - third) > SAME_COUPLING * fabs(third);
    }
    return unequal;
}

static void read_2hdmc_generations(reader *r)
{
    const table *up = real_table(r, BLOCK_UCOUPL), *down = real_table(r, BLOCK_DCOUPL);
    const bool up_differs = is_needed(r, INPUT_ZETA_U) && has_unequal_generations(r, up);
    const bool down_differs = is_needed(r, INPUT_ZETA_D) && has_unequal_generations(r, down);
    if (!up_differs && !down_differs)
        return;
    const aligned_couplings zeta = aligned_couplings_of(&r->result->model);
    yukawa_pair z = mass_ratios(r);
    z.up.at[CHARM][CHARM] *= table_get(r, up, 22, 0);
    z.down.at[STRANGE][STRANGE] *= table_get(r, down, 22, 0);
    z.up.at[TOP][TOP] = conj(zeta.up);
    z.down.at[BOTTOM][BOTTOM] = zeta.down;
    const matrix3 ckm = ckm_of(&r->request->brinputs);
    adopt_matrices(r, &z, &ckm, "UCOUPL and DCOUPL are");
    reader_warn(r, WARN_YUKAWA_TYPE, (up_differs ? up : down)->block->line,
                "the generations have unequal couplings, and 2HDMC writes those between them as 0, "
                "whatever they were; set thdm.rho_tc or its like for any that are not");
}

bool read_mass_basis(reader *r)
{
    if (named_block(r, "YUKAWAGUR") != NULL || named_block(r, "YUKAWAGDR") != NULL)
        read_madgraph(r);
    else if (has_quirk(r, TYPE_3_IS_X) &&
             table_peek(real_table(r, BLOCK_MINPAR), 24) == GM2CALC_GENERAL)
        read_gm2calc_general(r);
    else
        return false;
    return true;
}

void read_departures(reader *r)
{
    if (!read_gm2calc_departures(r) && r->result->model.thdm_type == SUSYBSG_TYPE_ALIGNED)
        read_2hdmc_generations(r);
}
