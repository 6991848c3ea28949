/* tan(beta) from HMIX, or else from the generator's input. */
#include "spectrum/entries/tan_beta.h"

#include "spectrum/entries/extpar.h"
#include "spectrum/entries/labels.h"
#include "spectrum/entries/thdm_layouts.h"
#include "spectrum/entries/value.h"

/* Outside supersymmetry, MINPAR 1 to 5 are often the quartic couplings. */
static bool minpar_has_tanb(const reader *r)
{
    const table *minpar = real_table(r, BLOCK_MINPAR);
    if (r->kind != KIND_THDM || table_has(minpar, 24) || has_block(r, BLOCK_UCOUPL))
        return table_has(minpar, 3);
    const bool quartics = (table_has(minpar, 2) && table_has(minpar, 4)) ||
                          table_peek(minpar, 3) == table_peek(r->hmix, 33);
    return table_has(minpar, 3) && !quartics && !has_quirk(r, MINPAR_IS_FREE);
}

/* Before the accord, ISAJET's gauge mediation had N5, tan(beta) and the sign of mu in MINPAR 3
 * to 5. */
static place minpar_tanb(const reader *r)
{
    const table *minpar = real_table(r, BLOCK_MINPAR);
    const bool shifted = has_quirk(r, OLD_GMSB_INPUTS) && table_peek(minpar, 4) > 1 &&
                         fabs(table_peek(minpar, 5)) == 1;
    return (place){minpar, shifted ? 4 : 3};
}

/* Whether anything shows that both doublets have a vev. An inert one has none, and does not mix. */
static bool has_two_vevs(const reader *r)
{
    const table *mixing = real_table(r, BLOCK_CHARGEMIX);
    if (mixing->block != NULL)
        return fabs(table_peek(mixing, 11) * table_peek(mixing, 12)) > 0;
    return has_block(r, BLOCK_ALPHA) || has_block(r, BLOCK_THDM) ||
           table_has(real_table(r, BLOCK_MINPAR), 24) || has_block(r, BLOCK_FMODSEL);
}

static double refuse_one_vev(reader *r, const char *sign)
{
    reader_refuse_model(
        r, 0,
        "tan(beta) cannot be found: %s. An inert doublet has none, and its H+ has no quark "
        "couplings, so use -m 0 for it; for another model, supply HMIX 2",
        sign);
    return NAN;
}

/* lamL is a coupling of FeynRules' inert doublet. */
static double labelled_tanb(reader *r)
{
    static const char *const labels[] = {"TANBETA", "TANB", "TB"};
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        const labelled found = find_labelled(r, labels[i]);
        if (found.line != 0)
            return found.value;
    }
    const labelled inert = find_labelled(r, "LAML");
    if (inert.line != 0)
        return refuse_one_vev(r, "the card has the coupling lamL in its place");
    reader_refuse_model(
        r, 0,
        "tan(beta) cannot be found: HMIX 2 and MINPAR 3 are missing; set susy.tanb and "
        "thdm_type, or thdm.zeta_u and thdm.zeta_d. An inert doublet has none, and its H+ has "
        "no quark couplings, so use -m 0 for it");
    return NAN;
}

static double thdm_input_tanb(reader *r)
{
    const table *minpar = real_table(r, BLOCK_MINPAR);
    if (minpar_has_tanb(r))
        return table_peek(minpar, 3) == 0 ? refuse_one_vev(r, cite(minpar, 3).text)
                                          : table_need(r, minpar, 3, INPUT_TANB);
    if (has_two_vevs(r))
        return table_has(minpar, 3) ? table_need(r, r->hmix, 2, INPUT_TANB)
                                    : table_need(r, minpar, 3, INPUT_TANB);
    return table_has(minpar, 3)
               ? refuse_one_vev(r, "HMIX has no two vevs, and MINPAR 3 is a quartic coupling here")
               : labelled_tanb(r);
}

static double susy_input_tanb(reader *r)
{
    const table *extpar = real_table(r, BLOCK_EXTPAR);
    const place p =
        table_has(extpar, 25) && extpar_is_low_scale(r) ? (place){extpar, 25} : minpar_tanb(r);
    if (!table_has(p.in, p.key) || has_lost_entry(r, r->hmix, 2))
        return table_need(r, r->hmix, 2, INPUT_TANB);
    reader_warn(r, WARN_FALLBACK, line_of(p.in, p.key),
                "HMIX 2 is missing; tan(beta) is taken from %s, without running",
                cite(p.in, p.key).text);
    return table_need(r, p.in, p.key, INPUT_TANB);
}

/* SARAH and FlexibleSUSY give the two vacuum expectation values. */
static double ratio_of_vevs(reader *r)
{
    const double vd = table_need(r, r->hmix, 102, INPUT_TANB);
    const double vu = table_need(r, r->hmix, 103, INPUT_TANB);
    if (r->kind != KIND_THDM)
        return vu / vd;
    return vd == 0 || vu == 0 ? refuse_one_vev(r, cite(r->hmix, vd == 0 ? 102 : 103).text)
                              : fabs(vu / vd);
}

double file_tanb(reader *r)
{
    const thdm_layout *layout = layout_of(r);
    if (layout != NULL)
        return table_need(r, real_table(r, layout->tanb.id), layout->tanb.key, INPUT_TANB);
    if (table_has(r->hmix, 2))
        return table_need(r, r->hmix, 2, INPUT_TANB);
    if (table_has(r->hmix, 102) && table_has(r->hmix, 103))
        return ratio_of_vevs(r);
    return r->kind == KIND_THDM && !has_lost_entry(r, r->hmix, 2) ? thdm_input_tanb(r)
                                                                  : susy_input_tanb(r);
}

double chosen_tanb(reader *r)
{
    return is_needed(r, INPUT_TANB) ? file_tanb(r) : r->result->model.susy.tanb;
}

double peek_tanb(reader *r)
{
    const bool before = mute_if(r, true);
    const double tanb = file_tanb(r);
    r->muted = before;
    return tanb;
}

double yukawa_tanb(reader *r)
{
    const double used = r->result->model.susy.tanb;
    const double own = is_needed(r, INPUT_TANB) ? used : peek_tanb(r);
    return isnan(own) ? used : own;
}

/* MINPAR 3 holds at mZ, and the running lowers it by up to 1.5% for each factor e in the scale.
 * EXTPAR 25 takes its place as the input, at a scale of its own. */
void compare_tanb(reader *r)
{
    const place used = r->result->origins[INPUT_TANB];
    if (used.in != r->hmix)
        return;
    const double tanb = peek_tanb(r);
    const double most = 1.06 + 0.025 * fabs(log(r->file->set.target / 91));
    place input = minpar_tanb(r);
    double ratio = minpar_has_tanb(r) ? table_peek(input.in, input.key) / tanb : NAN;
    if (ratio <= most && ratio >= 1 / most)
        return;
    if (r->kind == KIND_MSSM && table_has(real_table(r, BLOCK_EXTPAR), 25)) {
        input = (place){real_table(r, BLOCK_EXTPAR), 25};
        ratio = extpar_is_low_scale(r) ? table_peek(input.in, 25) / tanb : NAN;
    }
    if (ratio > most || (ratio > 0 && ratio < 1 / most))
        reader_warn(r, WARN_TANB_DISAGREES, line_of(input.in, input.key),
                    "%s is far from the tan(beta) of %s%s, which is the one used; run the "
                    "generator again, or set susy.tanb",
                    cite(input.in, input.key).text, used.key == 2 ? "" : "HMIX 102 and ",
                    cite(used.in, used.key).text);
}
