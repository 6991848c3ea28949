/* The scale of the running parameters, and the top mass that goes with them. */
#include "spectrum/mssm/running_scheme.h"

#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"
#include "spectrum/mssm/doublets.h"

/* About 246 GeV; NaN where the file has no such number. */
static double file_vev(reader *r)
{
    const double from_parts =
        table_has(r->hmix, 3) ? NAN : hypot(table_peek(r->hmix, 102), table_peek(r->hmix, 103));
    if (isnan(from_parts) && has_lost_entry(r, r->hmix, 3))
        return table_need(r, r->hmix, 3, NO_INPUT);
    const double vev = table_get(r, r->hmix, 3, from_parts);
    return vev > 200 && vev < 300 ? vev : NAN;
}

/* 0 to have the library compute it. `rotated` is soft_terms.top_yukawa. */
static double running_top_mass_of_file(reader *r, double rotated)
{
    const table *yu = real_table(r, BLOCK_YU);
    if (has_lost_entry(r, yu, 33))
        return table_need(r, yu, 33, INPUT_MTDRBAR);
    const bool usable = has_complex(r, yu, 33) && is_in_set(&r->file->set, yu->scale);
    const double yukawa = rotated != 0 ? rotated
                          : usable     ? cabs(need_complex(r, yu, 33, NO_INPUT))
                                       : NAN;
    const double vev = file_vev(r), tanb = yukawa_tanb(r);
    const double mt = yukawa * vev * tanb / sqrt(2 + 2 * tanb * tanb);
    if (mt >= 50 && mt <= 240)
        return mt;
    const char *const instead = "the running top mass is computed from the pole mass";
    if (!(yukawa > 0))
        reader_warn(r, WARN_FALLBACK, 0, "YU 3 3 is missing at the scale of MSOFT; %s", instead);
    else if (vev > 0)
        reader_warn(r, WARN_FALLBACK, line_of(yu, 33), "%s gives no top mass; %s",
                    cite(yu, 33).text, instead);
    else
        reader_warn(r, WARN_FALLBACK, line_of(r->hmix, 3), "%s is %s; %s", cite(r->hmix, 3).text,
                    table_has(r->hmix, 3) ? "far from 246" : "missing", instead);
    return 0;
}

/* 0 for the scale of the stops. */
static double file_scale(reader *r, const table *soft)
{
    if (soft->id == BLOCK_EXTPAR)
        return table_peek(soft, 0) >= LOWEST_SCALE ? table_peek(soft, 0) : 0;
    if (r->file->set.scale > 0)
        return r->file->set.scale;
    const slha_block *block = soft->block;
    if (block != NULL && slha_scale(r->document, block) != 0)
        reader_warn(r, WARN_BLOCK_SCALE, block->line,
                    "Q = %g of MSOFT at line %u is no scale for superpartners; scales.mususy is "
                    "set by the stops",
                    slha_scale(r->document, block), block->line);
    else
        reader_warn(r, WARN_BLOCK_SCALE, 0,
                    "the running blocks have no Q; scales.mususy is set by the stops");
    return 0;
}

/* Flavour mixing that a file gives counts as running. */
static bool settle_on_shell_file(reader *r, const table *soft, const soft_terms *own)
{
    susybsg_model *model = &r->result->model;
    const bool has_scale = soft->id == BLOCK_MSOFT ? soft->scale > 0 : table_peek(soft, 0) > 0;
    if (!has_quirk(r, ON_SHELL_WITHOUT_Q) || has_scale)
        return false;
    if (model->imod == SUSYBSG_IMOD_FLAVOUR && !flavour_is_from_settings(r, own)) {
        reader_warn(r, WARN_SCHEME, 0,
                    "imod 4 takes the file's on-shell squark parameters as running ones");
        return false;
    }
    if (model->scheme_squarks != SUSYBSG_ONSHELL)
        reader_warn(r, WARN_SCHEME, 0,
                    "FeynHiggs's parameters at Q = 0 are on-shell, so scheme.squarks is onshell");
    model->scheme_squarks = SUSYBSG_ONSHELL;
    return true;
}

void settle_running_scheme(reader *r, const table *soft, const soft_terms *own)
{
    susybsg_model *model = &r->result->model;
    if (settle_on_shell_file(r, soft, own))
        return;
    if (is_open(model->mususy))
        model->mususy = file_scale(r, soft);
    if (model->scheme_squarks == SUSYBSG_ONSHELL)
        reader_warn(r, WARN_SCHEME, 0,
                    "the file's running squark parameters are taken as on-shell ones, as "
                    "scheme.squarks asks");
    else if (is_open(model->susy.mtdrbar) && soft->id == BLOCK_MSOFT)
        model->susy.mtdrbar = running_top_mass_of_file(r, own->top_yukawa);
    if (model->flavour != NULL && file_vev(r) > 0)
        r->result->flavour.vev = file_vev(r);
}
