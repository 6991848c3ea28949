/* From MASS 37, or from what stands in for it. */
#include "spectrum/higgs/charged_mass.h"

#include "model/running.h"
#include "numerics/elementary.h"
#include "spectrum/entries/labels.h"
#include "spectrum/entries/rpv_scalars.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/thdm_layouts.h"
#include "spectrum/entries/value.h"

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

/* GM2Calc's input in the gauge basis has lambda_1 to lambda_7 and m12^2 in MINPAR 11 to 18. */
static double mass_from_potential(reader *r)
{
    const table *minpar = real_table(r, BLOCK_MINPAR);
    const double tanb = chosen_tanb(r);
    const double quartics = table_get(r, minpar, 14, 0) + table_get(r, minpar, 15, 0) +
                            table_get(r, minpar, 16, 0) / tanb + table_get(r, minpar, 17, 0) * tanb;
    return signed_root(table_get(r, minpar, 18, 0) * (tanb + 1 / tanb) -
                       square(HIGGS_VEV) / 2 * quartics);
}

/* NaN where it is to be MASS 37. */
static double thdm_mass_elsewhere(reader *r)
{
    const thdm_layout *layout = layout_of(r);
    const table *poles = real_table(r, BLOCK_HMASSPOLE), *sushi = real_table(r, BLOCK_2HDMC);
    if (layout != NULL && table_has(poles, 4))
        return table_need(r, poles, 4, INPUT_MHP);
    if (table_has(r->mass, 37))
        return NAN;
    if (table_has(sushi, 1) && table_peek(sushi, 1) != 2)
        reader_fail(r, line_of(sushi, 1),
                    "%s selects a basis in which mH+ is no input; set susy.mHp",
                    cite(sushi, 1).text);
    if (layout != NULL)
        return table_need(r, real_table(r, layout->charged.id), layout->charged.key, INPUT_MHP);
    if (has_quirk(r, TYPE_3_IS_X) && table_has(real_table(r, BLOCK_MINPAR), 11))
        return mass_from_potential(r);
    return find_labelled(r, "MHC").value;
}

double charged_higgs_mass(reader *r)
{
    const double elsewhere = r->kind == KIND_THDM ? thdm_mass_elsewhere(r) : NAN;
    if (elsewhere <= 0)
        reader_fail(r, 0, "the charged Higgs boson is massless or tachyonic; choose other inputs");
    if (!isnan(elsewhere) ||
        (r->kind == KIND_THDM && (r->failed || r->missing_count > 0) && layout_of(r) != NULL))
        return elsewhere;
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
