/* Chooses between the running blocks, the pole masses and the generator's input. */
#include "spectrum/mssm/superpartners.h"

#include <string.h>

#include "spectrum/checks/cross_checks.h"
#include "spectrum/checks/hidden_phases.h"
#include "spectrum/entries/extpar.h"
#include "spectrum/entries/mass_matrices.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/value.h"
#include "spectrum/kind/screening.h"
#include "spectrum/mssm/doublets.h"
#include "spectrum/mssm/gauginos.h"
#include "spectrum/mssm/higgsino.h"
#include "spectrum/mssm/lagrangian.h"
#include "spectrum/mssm/poles.h"
#include "spectrum/mssm/running_scheme.h"

static void take_soft_terms(susybsg_susy *p, const soft_terms *own)
{
    take(&p->msq3, own->left[2]);
    take(&p->msql, own->left[1]);
    take(&p->mstr, own->up[2]);
    take(&p->msbr, own->down[2]);
    take_complex(&p->At, &p->phase_At, own->At);
    take_complex(&p->Ab, &p->phase_Ab, own->Ab);
    take_complex(&p->mu, &p->phase_mu, own->mu);
    take_complex(&p->M2, &p->phase_M2, own->M2);
}

static void take_on_shell(reader *r, const soft_terms *own)
{
    take_soft_terms(&r->result->model.susy, own);
    r->result->model.scheme_squarks = SUSYBSG_ONSHELL;
    r->result->squarks_from = FROM_POLE_MASSES;
    if (r->asked_imod != SUSYBSG_IMOD_FLAVOUR) {
        r->result->model.flavour = NULL;
        r->result->model.imod = r->asked_imod;
    }
}

/* The condition of minimal flavour violation stays at the file's scale. */
static void take_chosen_poles(reader *r, const soft_terms *own)
{
    take_on_shell(r, own);
    take(&r->result->model.mususy, r->file->set.scale);
}

/* The first setting whose meaning depends on the scheme, or NULL. */
static const char *setting_with_scheme(const reader *r)
{
    static const input_id inputs[] = {INPUT_MSQ3, INPUT_MSTR, INPUT_MSBR,
                                      INPUT_MSQL, INPUT_AT,   INPUT_MTDRBAR};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (!is_needed(r, inputs[i]))
            return input_setting(inputs[i]);
    }
    return is_open(r->request->model.mususy) ? NULL : "scales.mususy";
}

/* True if they can be read without any complaint. */
static bool try_poles(reader *r, const soft_terms *running, used_set wanted, soft_terms *own)
{
    r->on_trial = true;
    r->doubted = false;
    read_poles(r, running, wanted == USES_POLES, own);
    r->on_trial = false;
    return !r->doubted;
}

/* For `best`. A setting whose meaning depends on the scheme belongs to that of scheme.squarks, so
 * it keeps the running blocks; the result then differs from that without it, which needs a word. */
static used_set choose_set(reader *r, const comparison *c, soft_terms *poles)
{
    const used_set wanted = trusted_set(c);
    if (r->request->source != SOURCE_BEST || !r->result->has_poles || wanted == USES_RUNNING ||
        (r->result->model.imod == SUSYBSG_IMOD_FLAVOUR && !flavour_is_from_settings(r, c->running)))
        return USES_RUNNING;
    place origins[INPUT_COUNT];
    memcpy(origins, r->result->origins, sizeof origins);
    const bool readable = try_poles(r, c->running, wanted, poles);
    const char *setting = setting_with_scheme(r);
    if (readable && setting == NULL)
        return wanted;
    memcpy(r->result->origins, origins, sizeof origins);
    if (readable)
        reader_warn(r, WARN_SCHEME, 0,
                    "with %s, the running parameters are used in place of the pole masses; use -s "
                    "parameters=running to confirm that%s",
                    setting,
                    is_needed(r, INPUT_MTDRBAR) && is_open(r->request->model.mususy)
                        ? ", or -s parameters=poles for an on-shell value"
                        : "");
    return USES_RUNNING;
}

static void warn_of_negative_squares(reader *r)
{
    for (input_id id = INPUT_MSQ3; id <= INPUT_MSBR; id++) {
        const place p = r->result->origins[id];
        if (input_value(&r->result->sm, &r->result->model, id) < 0)
            reader_warn(
                r, WARN_NEGATIVE_SQUARE, p.in != NULL ? line_of(p.in, p.key) : 0,
                "a soft squark mass squared is negative (%s), so the vacuum may break colour",
                p.in != NULL ? cite(p.in, p.key).text : input_setting(id));
    }
}

/* Those from `first` on. A doubt of the basis has chosen the imod, and still holds. */
static void drop_running_warnings(spectrum *s, size_t first)
{
    const size_t count = s->warning_count;
    s->warning_count = first;
    for (size_t i = first; i < count; i++) {
        if (s->warnings[i].kind == WARN_BASIS)
            s->warnings[s->warning_count++] = s->warnings[i];
    }
}

static soft_terms use_soft_terms(reader *r, const table *soft)
{
    susybsg_susy *p = &r->result->model.susy;
    soft_terms running, poles;
    running.M3 = read_gluino(r, soft);
    const size_t missing = r->missing_count, warnings = r->result->warning_count;
    read_lagrangian(r, soft, &running);
    const comparison c = compare_parameters(r, soft, &running);
    const used_set used = choose_set(r, &c, &poles);
    if (used != USES_RUNNING) {
        r->missing_count = missing;
        drop_running_warnings(r->result, warnings);
        take_chosen_poles(r, &poles);
    } else {
        if (r->missing_count > missing && r->result->has_poles && r->request->source == SOURCE_AUTO)
            r->missing_remedies = REMEDY_POLES;
        r->result->squarks_from = soft->id == BLOCK_EXTPAR ? FROM_EXTPAR : FROM_RUNNING_BLOCKS;
        take_soft_terms(p, &running);
        screen_hidden_phases(r, &running);
        warn_of_negative_squares(r);
        settle_running_scheme(r, soft, &running);
    }
    report_comparison(r, &c, used);
    return running;
}

/* Where the poles are used in any case, a stale stop mixing still needs a word. read_poles has
 * given one if it reversed the mixing. */
static void check_stop_mixing(reader *r, const table *msoft, soft_terms *running,
                              const soft_terms *poles)
{
    running->mu = poles->mu;
    comparison c = compare_trilinear(r, msoft, running);
    const bool absurd = c.At.contradicts && has_absurd_stop_mixing(r);
    c.At.contradicts &= absurd || creal(c.At.value * conj(poles->At)) >= 0;
    report_comparison(r, &c, absurd ? USES_POLE_MASSES_ALONE : USES_POLES);
}

static soft_terms use_poles(reader *r, const table *msoft)
{
    soft_terms running, poles;
    running.M3 = read_gluino(r, msoft);
    const bool needs_matrices = r->asked_imod == SUSYBSG_IMOD_FLAVOUR && has_block(r, BLOCK_MSQ2);
    const bool before = mute_if(r, !needs_matrices);
    read_lagrangian(r, msoft, &running);
    r->muted = before;
    if (needs_matrices && running.has_mixing)
        reader_warn(r, WARN_SCHEME, 0,
                    "the squark masses are the poles, but their flavour mixing is that of the "
                    "running blocks");
    running.At = read_poles(r, &running, true, &poles);
    check_stop_mixing(r, msoft, &running, &poles);
    take_chosen_poles(r, &poles);
    r->missing_advice =
        "; parameters=poles needs the squark and chargino masses with their mixing matrices";
    return running;
}

static const char *advice_without_soft_terms(const reader *r)
{
    if (extpar_has_soft_terms(r))
        return "; the soft terms are only in EXTPAR, and not at a low scale (EXTPAR 0), so run a "
               "spectrum generator on them";
    return table_has(r->mass, 37) && !r->mass->has_superpartners
               ? "; this is an MSSM point without its squarks and charginos, so give a generator's "
                 "whole output, or use -m 1 for H+ alone"
               : "; without MSOFT or HMIX, the squarks and charginos come from their masses and "
                 "mixing matrices";
}

static soft_terms fall_back(reader *r, const table *msoft, block_id absent)
{
    const slha_block *elsewhere = r->file->blocks.of[REAL_PART][absent].first;
    const char *const instead =
        "the squarks come from their pole masses and mixing matrices, in the on-shell scheme";
    if (elsewhere == NULL)
        reader_warn(r, WARN_FALLBACK, 0, "%s is missing; %s", block_name(absent), instead);
    else if (real_table(r, absent)->block != NULL)
        reader_warn(r, WARN_FALLBACK, elsewhere->line, "MSOFT has no squark masses; %s", instead);
    else
        reader_warn(r, WARN_FALLBACK, elsewhere->line,
                    "%s is missing near the stop scale (Q = %g at line %u); %s", block_name(absent),
                    slha_scale(r->document, elsewhere), elsewhere->line, instead);
    soft_terms poles = {.up = {NAN, NAN}, .down = {NAN, NAN}};
    const double complex At = fall_back_on_poles(r, &poles);
    take_on_shell(r, &poles);
    soft_terms running = poles;
    running.At = At;
    running.left[2] = running.up[2] = NAN;
    running.M3 = read_gluino(r, msoft);
    check_stop_mixing(r, msoft, &running, &poles);
    r->missing_advice = advice_without_soft_terms(r);
    return running;
}

/* The block that is needed and absent, or BLOCK_COUNT. MSOFT may hold the gauginos alone. */
static block_id absent_block(const reader *r, const table *msoft)
{
    const bool needs_squarks = is_needed(r, INPUT_MSQ3) || is_needed(r, INPUT_MSTR) ||
                               is_needed(r, INPUT_MSBR) || is_needed(r, INPUT_MSQL);
    const bool has_squarks = table_has(msoft, 43) || table_has(msoft, 46) || table_has(msoft, 49) ||
                             has_block(r, BLOCK_MSQ2) || !has_block(r, stop_mixing_block(r));
    if (msoft->block == NULL ? needs_squarks || is_needed(r, INPUT_M2)
                             : needs_squarks && !has_squarks)
        return BLOCK_MSOFT;
    return !has_mu_block(r) && is_needed(r, INPUT_MU) ? BLOCK_HMIX : BLOCK_COUNT;
}

/* Higgs programs such as CPsuperH write neither the running blocks nor all the pole masses. */
static bool needs_extpar(const reader *r, const table *msoft)
{
    const bool has_squarks = has_block(r, stop_mixing_block(r)) && table_has(r->mass, 1000004);
    return msoft->block == NULL && !has_squarks && extpar_has_soft_terms(r) &&
           extpar_is_low_scale(r);
}

/* Returns what the running blocks say. */
static soft_terms read_from_source(reader *r, const table *msoft)
{
    const spectrum_source source = r->request->source;
    const block_id absent = absent_block(r, msoft);
    if (source != SOURCE_POLES && absent != BLOCK_COUNT &&
        stops_before_running_blocks(&r->file->blocks, r->file->end))
        reader_fail(r, r->document->line_count,
                    "the file is cut off before %s; run the generator again, or add a last newline "
                    "if the file is whole",
                    block_name(absent));
    if (source == SOURCE_POLES)
        return use_poles(r, msoft);
    if (source == SOURCE_RUNNING || absent == BLOCK_COUNT)
        return use_soft_terms(r, msoft);
    if (!needs_extpar(r, msoft))
        return fall_back(r, msoft, absent);
    const table *extpar = real_table(r, BLOCK_EXTPAR);
    reader_warn(r, WARN_FALLBACK, extpar->block->line,
                "MSOFT and the pole masses are missing; the soft terms are the inputs in EXTPAR");
    return use_soft_terms(r, extpar);
}

void read_superpartners(reader *r)
{
    susybsg_model *model = &r->result->model;
    const table *msoft = real_table(r, BLOCK_MSOFT);
    if (model->imod == SPECTRUM_AUTO && r->request->has_insertions)
        model->imod = SUSYBSG_IMOD_FLAVOUR;
    r->asked_imod = model->imod;
    r->result->has_poles = has_mixing_matrices(r);
    screen_squark_masses(r);
    const soft_terms running = read_from_source(r, msoft);
    read_bino(r, msoft);
    if (model->imod == SPECTRUM_AUTO)
        model->imod = SUSYBSG_IMOD_FULL;
    settle_alignment(r, &running);
}
