/* The order of a reading: screen the file, choose the imod, take the parameters; and where
 * the model cannot be matched, take its coefficients. */
#include "spectrum/read_spectrum.h"

#include <string.h>

#include "spectrum/entries/standard_model.h"
#include "spectrum/given/given.h"
#include "spectrum/higgs/higgs.h"
#include "spectrum/kind/extensions.h"
#include "spectrum/kind/model_kind.h"
#include "spectrum/kind/screening.h"
#include "spectrum/mssm/superpartners.h"

enum { REASON_SIZE = 150 };

static void clear_unused(susybsg_model *model)
{
    susybsg_susy *p = &model->susy;
    double *const all[] = {&p->msq3,       &p->mstr,       &p->msbr,        &p->msql,
                           &p->At,         &p->Ab,         &p->mg,          &p->M2,
                           &p->mu,         &p->mHp,        &p->tanb,        &p->mtdrbar,
                           &model->mususy, &p->M1,         &p->phase_mu,    &p->phase_At,
                           &p->phase_Ab,   &p->phase_M1,   &p->phase_M2,    &p->phase_mg,
                           &model->zeta_u, &model->zeta_d, &model->phase_u, &model->phase_d};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        take(all[i], 0);
}

static void read_parameters(reader *r)
{
    const int imod = r->result->model.imod;
    read_standard_model(r);
    if (imod != SUSYBSG_IMOD_SM)
        read_higgs_sector(r);
    if (imod != SUSYBSG_IMOD_SM && imod != SUSYBSG_IMOD_THDM)
        read_superpartners(r);
}

static reader start_reading(spectrum_file *file, const spectrum_request *request, spectrum *result)
{
    reader r = {.file = file,
                .document = file->blocks.document,
                .request = request,
                .result = result,
                .mass = file_table(file, BLOCK_MASS, REAL_PART),
                .hmix = file_table(file, BLOCK_HMIX, REAL_PART),
                .charged_rows = 2,
                .missing_advice = ""};
    result->sm = request->sm;
    result->model = request->model;
    result->model.flavour = NULL;
    memset(result->origins, 0, sizeof result->origins);
    result->has_poles = result->overrules_accord = result->scalars.is_general = false;
    result->scalars.count = 0;
    result->squarks_from = FROM_SETTINGS;
    result->warning_count = 0;
    r.kind = kind_of(&r);
    screen_generator(&r);
    return r;
}

static void read_model(reader *r)
{
    screen_input_card(r);
    screen_extensions(r);
    choose_imod(r);
    if (!r->failed)
        read_parameters(r);
}

static bool finish_reading(reader *r)
{
    clear_unused(&r->result->model);
    if (reader_conclude(r))
        return true;
    r->result->warning_count = 0;
    return false;
}

/* The reason for the refusal, without its advice, opens the warning or the new error. */
static bool fall_back(spectrum_file *file, const spectrum_request *request, spectrum *result)
{
    const spectrum_message refusal = result->error;
    const int reason = (int)strcspn(refusal.text, ";");
    reader r = start_reading(file, request, result);
    reader_warn(&r, WARN_COEFFICIENTS, refusal.line,
                "%.*s; the rate comes from the generator's FWCOEF instead, and is as rough as its "
                "one-loop coefficients",
                reason, refusal.text);
    read_given_coefficients(&r);
    if (finish_reading(&r))
        return true;
    const spectrum_message second = result->error;
    result->error.text[0] = '\0';
    message_add(&result->error, "%.*s, and %s", reason < REASON_SIZE ? reason : REASON_SIZE,
                refusal.text, second.text);
    return false;
}

bool spectrum_read(spectrum_file *file, const spectrum_request *request, spectrum *result)
{
    reader r = start_reading(file, request, result);
    const bool is_auto = request->model.imod == SPECTRUM_AUTO;
    const bool sets_model = !is_needed(&r, INPUT_MHP) && r.document->block_count > 0;
    if (request->model.imod == SUSYBSG_IMOD_COEFFICIENTS ||
        (is_auto && !sets_model && has_only_coefficients(&r)))
        read_given_coefficients(&r);
    else
        read_model(&r);
    if (finish_reading(&r))
        return true;
    if (!r.is_other_model)
        return false;
    if (is_auto && can_fall_back(&r))
        return fall_back(file, request, result);
    result->error.remedies |= can_fall_back(&r) || file->wcxf != NULL ? REMEDY_COEFFICIENTS : 0;
    return false;
}
