/* The order of a reading: screen the file, choose the scale and the imod, take the parameters. */
#include "spectrum/read_spectrum.h"

#include "spectrum/ending.h"
#include "spectrum/higgs.h"
#include "spectrum/lagrangian.h"
#include "spectrum/phases.h"
#include "spectrum/poles.h"
#include "spectrum/screening.h"
#include "spectrum/standard_model.h"
#include "spectrum/value.h"

static spectrum_kind kind_of(const reader *r)
{
    static const long partners[] = {1000021, 1000024, 1000006, 1000005, 1000002, 1000001};
    static const block_id blocks[] = {BLOCK_MSOFT, BLOCK_MSQ2, BLOCK_STOPMIX, BLOCK_USQMIX,
                                      BLOCK_UMIX,  BLOCK_NMIX, BLOCK_AU,      BLOCK_TU};
    bool susy = table_entry(&r->hmix, 1) != NULL && !has_block(r, BLOCK_THDM);
    for (size_t i = 0; i < sizeof partners / sizeof *partners; i++)
        susy = susy || table_entry(&r->mass, partners[i]) != NULL;
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        susy = susy || has_block(r, blocks[i]);
    if (susy)
        return SPECTRUM_MSSM;
    if (table_entry(&r->mass, 37) != NULL || has_block(r, BLOCK_THDM))
        return SPECTRUM_THDM;
    return has_block(r, BLOCK_SMINPUTS) || has_block(r, BLOCK_MASS) ? SPECTRUM_SM
                                                                    : SPECTRUM_UNKNOWN;
}

/* An MSSM file that breaks off after the Higgs masses looks like a THDM. */
static bool may_be_cut_mssm(const reader *r)
{
    if (r->mass.block == NULL || r->mass.block->end != r->document->size ||
        has_block(r, BLOCK_THDM) || has_block(r, BLOCK_FMODSEL))
        return false;
    table minpar;
    table_read(r, BLOCK_MINPAR, REAL_PART, &minpar);
    const bool has_sign_of_mu = fabs(table_peek(&minpar, 4)) == 1;
    return has_sign_of_mu || has_block(r, BLOCK_SPINFO) || r->document->unclosed;
}

/* For an MSSM file `auto` stays, until its flavour mixing is known. */
static void choose_imod(reader *r)
{
    susybsg_model *model = &r->result->model;
    const spectrum_kind kind = r->result->kind;
    if (kind == SPECTRUM_UNKNOWN)
        reader_fail(r, 0,
                    "the input has no spectrum: SMINPUTS and MASS are missing; give a generator's "
                    "whole output");
    if (kind == SPECTRUM_THDM && may_be_cut_mssm(r) && model->imod != SUSYBSG_IMOD_SM &&
        model->imod != SUSYBSG_IMOD_THDM)
        reader_fail(r, r->document->line_count,
                    "the file is cut off inside MASS; run the generator again, or use -m 1 if it "
                    "is a whole THDM file");
    const bool has_susy = kind == SPECTRUM_MSSM || !is_open(model->susy.mg);
    if (model->imod >= SUSYBSG_IMOD_EFFECTIVE && !has_susy)
        reader_fail(r, 0,
                    "imod %d needs an MSSM spectrum, and the superpartners are missing; use -m %d",
                    model->imod, kind == SPECTRUM_THDM);
    if (model->imod != SPECTRUM_AUTO || has_susy)
        return;
    if (kind == SPECTRUM_SM && is_open(model->susy.mHp))
        reader_fail(r, 0,
                    "the masses of new particles are missing: this is an input card, or is cut "
                    "off; give a generator's whole output, or use -m 0 for the SM");
    model->imod = SUSYBSG_IMOD_THDM;
}

/* The pole mass with the sign of M3, which some generators put in MASS and others do not. */
static double gluino_mass(reader *r, const table *msoft)
{
    const double pole = table_need(r, &r->mass, 1000021, "susy.mg");
    if (msoft->block != NULL) {
        const double m3 = table_need(r, msoft, 3, "susy.mg");
        if (pole < 0 && m3 > 0)
            reader_warn(r, table_entry(msoft, 3)->line,
                        "MASS 1000021 is negative and MSOFT 3 is not; the sign of MSOFT 3 is used");
        return m3 == 0 ? pole : copysign(pole, m3);
    }
    table extpar;
    table_read(r, BLOCK_EXTPAR, REAL_PART, &extpar);
    const double m3 = table_get(r, &extpar, 3, 0);
    reader_warn(r, 0, "MSOFT 3 is missing; the gluino mass takes its sign from %s",
                m3 != 0 ? "EXTPAR 3" : "MASS");
    return m3 == 0 ? pole : copysign(pole, m3);
}

static void read_superpartners(reader *r)
{
    susybsg_model *model = &r->result->model;
    const susybsg_susy *p = &model->susy;
    table msoft;
    table_read(r, BLOCK_MSOFT, REAL_PART, &msoft);
    screen_squark_masses(r);
    const bool needs_msoft = is_open(p->M2) || is_open(p->msq3) || is_open(p->mstr) ||
                             is_open(p->msbr) || is_open(p->msql);
    const bool lacks_running =
        (msoft.block == NULL && needs_msoft) || (r->hmix.block == NULL && is_open(p->mu));
    const spectrum_source source = r->request->source;
    const bool on_shell = source == SOURCE_POLES || (source == SOURCE_AUTO && lacks_running);
    (on_shell ? read_poles : read_lagrangian)(r, &msoft);
    if (is_open(p->mg))
        model->susy.mg = gluino_mass(r, &msoft);
    if (model->imod == SPECTRUM_AUTO)
        model->imod = SUSYBSG_IMOD_FULL;
    if (model->imod == SUSYBSG_IMOD_FLAVOUR && model->flavour == NULL)
        reader_fail(r, 0,
                    "imod 4 needs the SLHA2 blocks MSQ2, MSU2, MSD2, TU and TD, with MSOFT and "
                    "HMIX; use imod 3, or have the generator write them");
}

static void clear_unused(susybsg_model *model)
{
    susybsg_susy *p = &model->susy;
    double *const all[] = {&p->msq3,     &p->mstr,     &p->msbr,       &p->msql,     &p->At,
                           &p->Ab,       &p->mg,       &p->M2,         &p->mu,       &p->mHp,
                           &p->tanb,     &p->mtdrbar,  &model->mususy, &p->M1,       &p->phase_mu,
                           &p->phase_At, &p->phase_Ab, &p->phase_M1,   &p->phase_M2, &p->phase_mg};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        take(all[i], 0);
}

bool spectrum_read(const slha_document *document, const spectrum_request *request, spectrum *result)
{
    reader r;
    r.document = document;
    r.request = request;
    r.result = result;
    r.failed = false;
    result->sm = request->sm;
    result->model = request->model;
    result->model.flavour = NULL;
    result->warning_count = 0;

    find_blocks(document, &r.blocks);
    examine_ending(&r);
    table_read(&r, BLOCK_MASS, REAL_PART, &r.mass);
    choose_scale(&r.blocks, &r.mass, &r.set);
    table_read(&r, BLOCK_HMIX, REAL_PART, &r.hmix);
    result->kind = kind_of(&r);

    screen_generator(&r);
    screen_model(&r);
    screen_phases(&r);
    choose_imod(&r);
    const int imod = result->model.imod;
    if (!r.failed)
        read_standard_model(&r);
    if (!r.failed && imod != SUSYBSG_IMOD_SM)
        read_higgs_sector(&r);
    if (!r.failed && imod != SUSYBSG_IMOD_SM && imod != SUSYBSG_IMOD_THDM)
        read_superpartners(&r);
    clear_unused(&result->model);
    if (r.failed)
        result->warning_count = 0;
    return !r.failed;
}
