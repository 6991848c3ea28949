/* The charged Higgs mass, tan(beta) and the Yukawa type. */
#include "spectrum/higgs/higgs.h"

#include "numerics/elementary.h"
#include "spectrum/entries/rpv_scalars.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"
#include "spectrum/higgs/yukawa_type.h"

/* In the MSSM mH+^2 = mA^2 + mW^2, and loops add little. */
static double mass_from_pseudoscalar(const reader *r, long code)
{
    return sqrt(square(table_peek(r->mass, code)) + square(r->result->sm.mw));
}

/* In the NMSSM the doublet's pseudoscalar lies between MASS 36 and 46, and mH+^2 is lower by
 * (lambda v)^2, with lambda up to 2. CP phases reorder the states, so all count. */
static bool fits_pseudoscalars(const reader *r, double mHp)
{
    double low = mass_from_pseudoscalar(r, 36), high = low;
    if (r->has_singlet) {
        if (!table_has(r->mass, 46))
            return true;
        low = sqrt(fmax(square(fmin(low, table_peek(r->mass, 35))) - square(350), 0));
        high = fmax(high, mass_from_pseudoscalar(r, 46));
    }
    return !(mHp < 0.92 * low - 15 || mHp > 1.08 * high + 15);
}

/* Without R-parity and without RVLMIX, MASS 36 and 37 may both be sleptons. */
static void compare_charged_higgs(reader *r, double mHp)
{
    const double running = sqrt(table_peek(r->hmix, 4) + square(r->result->sm.mw));
    if (!fits_pseudoscalars(r, mHp))
        reader_warn(r, WARN_MASSES_DISAGREE, line_of(r->mass, 37),
                    "%s is far from what %s implies, %.4g GeV; MASS 37 is the one used",
                    cite(r->mass, 37).text, cite(r->mass, 36).text, mass_from_pseudoscalar(r, 36));
    else if (r->file->blocks.first_rpv != NULL && mHp < 0.7 * running)
        reader_warn(
            r, WARN_MASSES_DISAGREE, line_of(r->mass, 37),
            "%s is far from what %s implies, %.4g GeV, and may be a slepton's; if so, supply "
            "RVLMIX or set susy.mHp",
            cite(r->mass, 37).text, cite(r->hmix, 4).text, running);
}

static double charged_higgs_mass(reader *r)
{
    const bool can_compare = r->kind == KIND_MSSM && !has_block(r, BLOCK_RVLMIX);
    if (can_compare && !r->has_singlet && !table_has(r->mass, 37) &&
        !has_lost_entry(r, r->mass, 37) && table_peek(r->mass, 36) > 0) {
        table_need(r, r->mass, 36, INPUT_MHP);
        reader_warn(r, WARN_FALLBACK, line_of(r->mass, 36),
                    "MASS 37 is missing; mH+ is taken from %s, by mH+^2 = mA^2 + mW^2",
                    cite(r->mass, 36).text);
        return mass_from_pseudoscalar(r, 36);
    }
    const long code = charged_higgs_code(r);
    const double mHp = table_need(r, r->mass, code, INPUT_MHP);
    if (mHp <= 0)
        reader_fail(r, line_of(r->mass, code),
                    "the charged Higgs boson is massless or tachyonic (%s); choose other inputs",
                    cite(r->mass, code).text);
    if (can_compare)
        compare_charged_higgs(r, mHp);
    return mHp;
}

void read_higgs_sector(reader *r)
{
    susybsg_model *model = &r->result->model;
    if (is_open(model->susy.mHp))
        model->susy.mHp = charged_higgs_mass(r);
    const bool is_thdm = model->imod == SUSYBSG_IMOD_THDM;
    if (is_thdm && r->kind == KIND_THDM && model->thdm_type == 0)
        model->thdm_type = file_yukawa_type(r);
    if (is_thdm && model->thdm_type == SUSYBSG_TYPE_ALIGNED) {
        read_aligned_couplings(r);
    } else if (is_open(model->susy.tanb)) {
        const double tanb = file_tanb(r);
        model->susy.tanb = r->kind == KIND_THDM && top_has_first_vev(r) ? 1 / tanb : tanb;
        compare_tanb(r);
    }
}
