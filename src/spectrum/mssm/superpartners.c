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
    r->result->model.flavour = NULL;
    r->result->model.imod = r->request->model.imod;
}

/* The condition of minimal flavour violation stays at the file's scale. */
static void take_chosen_poles(reader *r, const soft_terms *own)
{
    take_on_shell(r, own);
    take(&r->result->model.mususy, r->file->set.scale);
}

/* Settings whose meaning depends on the scheme belong to that of scheme.squarks. */
static bool may_prefer_poles(const reader *r)
{
    const susybsg_model *set = &r->request->model;
    const susybsg_susy *p = &set->susy;
    return r->request->source == SOURCE_BEST && r->result->has_poles &&
           r->result->model.imod != SUSYBSG_IMOD_FLAVOUR && is_open(p->msq3) && is_open(p->mstr) &&
           is_open(p->msbr) && is_open(p->msql) && is_open(p->At) && is_open(p->mtdrbar) &&
           is_open(set->mususy);
}

/* True if they can be read without any complaint. */
static bool try_poles(reader *r, const soft_terms *running, soft_terms *own)
{
    place origins[INPUT_COUNT];
    memcpy(origins, r->result->origins, sizeof origins);
    r->on_trial = true;
    r->doubted = false;
    read_poles(r, running, own);
    r->on_trial = false;
    if (r->doubted)
        memcpy(r->result->origins, origins, sizeof origins);
    return !r->doubted;
}

static void warn_of_negative_squares(reader *r)
{
    for (input_id id = INPUT_MSQ3; id <= INPUT_MSBR; id++) {
        const place p = r->result->origins[id];
        if (input_value(&r->result->sm, &r->result->model, id) < 0)
            reader_warn(
                r, p.in != NULL ? line_of(p.in, p.key) : 0,
                "a soft squark mass squared is negative (%s), so the vacuum may break colour",
                p.in != NULL ? cite(p.in, p.key).text : input_setting(id));
    }
}

static void use_soft_terms(reader *r, const table *soft)
{
    susybsg_susy *p = &r->result->model.susy;
    soft_terms running, poles;
    running.M3 = read_gluino(r, soft);
    const size_t missing = r->missing_count, warnings = r->result->warning_count;
    read_lagrangian(r, soft, &running);
    const bool uses_poles = may_prefer_poles(r) && try_poles(r, &running, &poles);
    if (uses_poles) {
        r->missing_count = missing;
        r->result->warning_count = warnings;
        take_chosen_poles(r, &poles);
    } else {
        if (r->missing_count > missing && r->result->has_poles && r->request->source == SOURCE_AUTO)
            r->missing_advice = ", or use -s parameters=poles";
        take_soft_terms(p, &running);
        screen_hidden_phases(r, &running);
        warn_of_negative_squares(r);
        settle_running_scheme(r, soft, &running);
    }
    compare_masses(r, soft, &running, uses_poles);
}

static void use_poles(reader *r, const table *msoft)
{
    soft_terms running, poles;
    if (r->result->model.imod == SUSYBSG_IMOD_FLAVOUR)
        reader_fail(r, 0, "imod 4 needs running parameters; use imod 3, or -s parameters=running");
    read_gluino(r, msoft);
    const bool before = mute_if(r, true);
    read_lagrangian(r, msoft, &running);
    r->muted = before;
    read_poles(r, &running, &poles);
    take_chosen_poles(r, &poles);
    r->missing_advice =
        "; parameters=poles needs the squark and chargino masses with their mixing matrices";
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

static void fall_back(reader *r, const table *msoft, block_id absent)
{
    const slha_block *elsewhere = r->file->blocks.of[REAL_PART][absent].first;
    const char *const instead =
        "the squarks come from their pole masses and mixing matrices, in the on-shell scheme";
    if (elsewhere == NULL)
        reader_warn(r, 0, "%s is missing; %s", block_name(absent), instead);
    else if (real_table(r, absent)->block != NULL)
        reader_warn(r, elsewhere->line, "MSOFT has no squark masses; %s", instead);
    else
        reader_warn(r, elsewhere->line, "%s is missing near the stop scale (Q = %g at line %u); %s",
                    block_name(absent), slha_scale(r->document, elsewhere), elsewhere->line,
                    instead);
    soft_terms poles;
    fall_back_on_poles(r, &poles);
    take_on_shell(r, &poles);
    read_gluino(r, msoft);
    r->missing_advice = advice_without_soft_terms(r);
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

static void read_from_source(reader *r, const table *msoft)
{
    const spectrum_source source = r->request->source;
    const block_id absent = absent_block(r, msoft);
    if (source != SOURCE_POLES && absent != BLOCK_COUNT &&
        stops_before_running_blocks(&r->file->blocks, r->file->end))
        reader_fail(r, r->document->line_count,
                    "the file is cut off before %s; run the generator again, or add a last newline "
                    "if the file is whole",
                    block_name(absent));
    if (source == SOURCE_POLES) {
        use_poles(r, msoft);
    } else if (source == SOURCE_RUNNING || absent == BLOCK_COUNT) {
        use_soft_terms(r, msoft);
    } else if (needs_extpar(r, msoft)) {
        const table *extpar = real_table(r, BLOCK_EXTPAR);
        reader_warn(
            r, extpar->block->line,
            "MSOFT and the pole masses are missing; the soft terms are the inputs in EXTPAR");
        use_soft_terms(r, extpar);
    } else {
        fall_back(r, msoft, absent);
    }
}

void read_superpartners(reader *r)
{
    susybsg_model *model = &r->result->model;
    const table *msoft = real_table(r, BLOCK_MSOFT);
    r->result->has_poles = has_mixing_matrices(r);
    screen_squark_masses(r);
    read_from_source(r, msoft);
    read_bino(r, msoft);
    if (model->imod == SPECTRUM_AUTO)
        model->imod = SUSYBSG_IMOD_FULL;
    if (model->imod == SUSYBSG_IMOD_FLAVOUR && model->flavour == NULL)
        reader_fail(r, 0,
                    "imod 4 needs the SLHA2 blocks MSQ2, MSU2, MSD2, TU and TD, with MSOFT and "
                    "HMIX; use imod 3, or have the generator write them");
}
