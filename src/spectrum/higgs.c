/* The charged Higgs mass, tan(beta) and the Yukawa type. */
#include "spectrum/higgs.h"

#include <string.h>

#include "spectrum/ending.h"
#include "spectrum/value.h"

bool extpar_is_low_scale(const table *extpar)
{
    const double scale = table_peek(extpar, 0);
    return scale == -1 || (scale > 0 && scale <= 1e5);
}

static double input_tanb(reader *r)
{
    table minpar, extpar;
    table_read(r, BLOCK_MINPAR, REAL_PART, &minpar);
    table_read(r, BLOCK_EXTPAR, REAL_PART, &extpar);
    const bool in_minpar = table_entry(&minpar, 3) != NULL;
    if (r->result->kind == SPECTRUM_THDM)
        return table_get(r, &minpar, 3, NAN);
    const bool from_extpar = table_entry(&extpar, 25) != NULL && extpar_is_low_scale(&extpar);
    if (!from_extpar && !in_minpar)
        return NAN;
    const table *source = from_extpar ? &extpar : &minpar;
    const long key = from_extpar ? 25 : 3;
    reader_warn(r, table_entry(source, key)->line,
                "HMIX 2 is missing; tan(beta) is taken from %s %ld, without running",
                block_name(source->id), key);
    return table_need(r, source, key, NULL);
}

double file_tanb(reader *r)
{
    const table *hmix = &r->hmix;
    if (table_entry(hmix, 2) != NULL)
        return table_need(r, hmix, 2, NULL);
    /* SARAH and FlexibleSUSY give the two vacuum expectation values. */
    if (table_entry(hmix, 102) != NULL && table_entry(hmix, 103) != NULL) {
        const double vd = table_need(r, hmix, 102, NULL);
        return table_need(r, hmix, 103, NULL) / vd;
    }
    return has_lost_entry(r, hmix, 2) ? table_need(r, hmix, 2, "susy.tanb") : input_tanb(r);
}

static bool is_from_2hdmc(const reader *r)
{
    table modsel;
    table_read(r, BLOCK_MODSEL, REAL_PART, &modsel);
    return has_block(r, BLOCK_THDM) || has_block(r, BLOCK_FMODSEL) || has_block(r, BLOCK_UCOUPL) ||
           table_peek(&modsel, 0) == 10;
}

/* Types 3 and 4 are Y and X for 2HDMC, but X and Y for GM2Calc. */
static int resolve_x_or_y(reader *r, int number, uint32_t line)
{
    const slha_document *d = r->document;
    if (is_from_2hdmc(r))
        return number;
    for (size_t i = 0; i < d->block_count; i++) {
        if (strncmp(d->blocks[i].name, "GM2CALC", 7) == 0)
            return number == 3 ? SUSYBSG_TYPE_X : SUSYBSG_TYPE_Y;
    }
    reader_fail(r, line,
                "programs differ on whether MINPAR 24 = %d means type X or Y; set thdm_type",
                number);
    return 0;
}

/* 2HDMC gives the type in MINPAR 24, and as 30 + type in FMODSEL 1. */
static int yukawa_type(reader *r)
{
    table minpar, model;
    table_read(r, BLOCK_MINPAR, REAL_PART, &minpar);
    table_read(r, BLOCK_FMODSEL, REAL_PART, &model);
    const entry *direct = table_entry(&minpar, 24), *coded = table_entry(&model, 1);
    if (direct == NULL && coded == NULL && !has_block(r, BLOCK_UCOUPL)) {
        reader_warn(r, 0, "MINPAR 24 is missing; thdm_type takes its default, type II");
        return SUSYBSG_TYPE_II;
    }
    const double from_code = table_get(r, &model, 1, NAN) - 30;
    const double type = table_get(r, &minpar, 24, from_code);
    const uint32_t line = direct != NULL ? direct->line : coded != NULL ? coded->line : 0;
    if (type != 1 && type != 2 && type != 3 && type != 4) {
        reader_fail(r, line,
                    "the Yukawa couplings are not of type I, II, X or Y (MINPAR 24, FMODSEL 1); "
                    "general ones are not supported");
        return 0;
    }
    if (from_code >= 1 && from_code <= 4 && from_code != type)
        reader_fail(r, line,
                    "MINPAR 24 contradicts FMODSEL 1 on the Yukawa type; correct one, or set "
                    "thdm_type");
    return type <= 2 ? (int)type : resolve_x_or_y(r, (int)type, line);
}

void read_higgs_sector(reader *r)
{
    susybsg_model *model = &r->result->model;
    const bool is_thdm = r->result->kind == SPECTRUM_THDM;
    if (is_open(model->susy.mHp)) {
        model->susy.mHp = table_need(r, &r->mass, 37, "susy.mHp");
        if (model->susy.mHp <= 0)
            reader_fail(r, table_entry(&r->mass, 37)->line,
                        "the charged Higgs boson is massless or tachyonic (MASS 37); choose other "
                        "inputs");
    }
    if (is_open(model->susy.tanb))
        model->susy.tanb = file_tanb(r);
    if (is_open(model->susy.tanb) && !is_thdm)
        table_need(r, &r->hmix, 2, "susy.tanb");
    else if (is_open(model->susy.tanb))
        reader_fail(r, 0, "MINPAR 3, tan(beta), is missing; supply it, or set susy.tanb");
    if (model->thdm_type == 0 && is_thdm && model->imod == SUSYBSG_IMOD_THDM)
        model->thdm_type = yukawa_type(r);
}
