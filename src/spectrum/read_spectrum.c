/* The order of a reading: screen the file, choose the imod, take the parameters. */
#include "spectrum/read_spectrum.h"

#include <string.h>

#include "spectrum/entries/standard_model.h"
#include "spectrum/higgs/higgs.h"
#include "spectrum/kind/extensions.h"
#include "spectrum/kind/model_kind.h"
#include "spectrum/kind/screening.h"
#include "spectrum/mssm/superpartners.h"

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

bool spectrum_read(spectrum_file *file, const spectrum_request *request, spectrum *result)
{
    reader r = {.file = file,
                .document = file->blocks.document,
                .request = request,
                .result = result,
                .mass = file_table(file, BLOCK_MASS, REAL_PART),
                .hmix = file_table(file, BLOCK_HMIX, REAL_PART),
                .missing_advice = ""};
    result->sm = request->sm;
    result->model = request->model;
    result->model.flavour = NULL;
    memset(result->origins, 0, sizeof result->origins);
    result->has_poles = result->overrules_accord = false;
    result->squarks_from = FROM_SETTINGS;
    result->warning_count = 0;

    r.kind = kind_of(&r);
    screen_generator(&r);
    screen_input_card(&r);
    screen_extensions(&r);
    choose_imod(&r);
    if (!r.failed)
        read_parameters(&r);
    clear_unused(&result->model);
    if (reader_conclude(&r))
        return true;
    result->warning_count = 0;
    return false;
}
