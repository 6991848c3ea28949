/* Weighs the evidence. Higgs masses alone make a THDM only if nothing points to supersymmetry. */
#include "spectrum/kind/model_kind.h"

#include "spectrum/entries/extpar.h"
#include "spectrum/entries/labels.h"
#include "spectrum/entries/thdm_layouts.h"

static bool has_superpartner_blocks(const reader *r)
{
    static const block_id blocks[] = {BLOCK_MSOFT, BLOCK_MSQ2, BLOCK_STOPMIX, BLOCK_USQMIX,
                                      BLOCK_UMIX,  BLOCK_NMIX, BLOCK_AU,      BLOCK_TU};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        if (has_block(r, blocks[i]))
            return true;
    }
    return table_has(r->hmix, 1) && !has_block(r, BLOCK_THDM);
}

/* A stated Yukawa type, or the blocks of a program for two doublets. */
static bool declares_thdm(const reader *r)
{
    const double flha_model = table_peek(real_table(r, BLOCK_FMODSEL), 1);
    return has_block(r, BLOCK_THDM) || has_block(r, BLOCK_UCOUPL) ||
           (flha_model >= 30 && flha_model < 40) || table_has(real_table(r, BLOCK_MINPAR), 24) ||
           find_layout(r) != NULL;
}

/* In the models of SUSY breaking MINPAR 2 is a mass, and MINPAR 4 the sign of mu. */
static bool has_susy_inputs(const reader *r)
{
    const table *minpar = real_table(r, BLOCK_MINPAR);
    const bool breaking = fabs(table_peek(minpar, 4)) == 1 && !(fabs(table_peek(minpar, 2)) < 20);
    return breaking || extpar_has_soft_terms(r) || has_quirk(r, ONLY_SUSY);
}

model_kind kind_of(const reader *r)
{
    if (has_superpartner_blocks(r) || table_has(r->mass, 1000021) || table_has(r->mass, 1000006))
        return KIND_MSSM;
    const bool has_higgses = table_has(r->mass, 37) || table_has(r->mass, 36);
    if (declares_thdm(r))
        return KIND_THDM;
    if (r->mass->has_superpartners ||
        ((has_higgses || r->mass->block == NULL) && has_susy_inputs(r)))
        return KIND_MSSM;
    if (has_higgses || find_labelled(r, "MHC").line != 0)
        return KIND_THDM;
    return has_block(r, BLOCK_SMINPUTS) || has_block(r, BLOCK_MASS) ? KIND_SM : KIND_UNKNOWN;
}

/* An MSSM file that breaks off after the Higgs masses looks like a THDM. */
static bool may_be_cut_mssm(const reader *r)
{
    return r->kind == KIND_THDM && r->mass->block != NULL &&
           r->mass->block->end == r->document->size &&
           (has_block(r, BLOCK_SPINFO) || r->document->unclosed) && !has_block(r, BLOCK_HMIX) &&
           !declares_thdm(r);
}

void choose_imod(reader *r)
{
    susybsg_model *model = &r->result->model;
    if (r->kind == KIND_UNKNOWN && !has_block(r, BLOCK_MINPAR))
        reader_refuse_model(
            r, 0,
            "the input has no spectrum: SMINPUTS and MASS are missing; give a generator's "
            "whole output");
    if (model->imod == SUSYBSG_IMOD_SM || model->imod == SUSYBSG_IMOD_THDM || r->kind == KIND_MSSM)
        return;
    if (may_be_cut_mssm(r))
        reader_fail(r, r->document->line_count,
                    "the file is cut off inside MASS; run the generator again, or use -m 1 if it "
                    "is a whole THDM file");
    if (!is_open(model->susy.mg))
        return;
    if (model->imod != SPECTRUM_AUTO)
        reader_fail(r, 0,
                    "imod %d needs an MSSM spectrum, and the superpartners are missing; use -m %d",
                    model->imod, r->kind == KIND_THDM);
    else if (r->kind <= KIND_SM && is_open(model->susy.mHp))
        reader_refuse_model(
            r, 0,
            "the masses of new particles (MASS 37, the superpartners) are missing; give a "
            "generator's whole output, or use -m 0 for the SM");
    model->imod = SUSYBSG_IMOD_THDM;
}
