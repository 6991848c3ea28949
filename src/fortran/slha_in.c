/* Reads SLHA.in with the program's reader. A failure goes to standard error, and makes every
 * argument and all of SMINPUTS a NaN. */
#include "fortran/slha_in.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#include "fortran/common_blocks.h"
#include "numerics/arithmetic.h"

#define FILE_NAME "SLHA.in"

/* Shared by all threads, as a common block is. All zero before a read, and after a failure. */
static struct {
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour;
} file;

static void report(const char *routine, long line, const char *kind, const char *message)
{
    char place[32] = "";
    if (line > 0)
        snprintf(place, sizeof place, ":%ld", line);
    fprintf(stderr, "susybsg: %s: " FILE_NAME "%s: %s: %s\n", routine, place, kind, message);
}

/* For a file without a CKM matrix. BRINPUTS may not have been filled yet. */
static susybsg_status set_ckm(susybsg_evaluator *e)
{
    const susybsg_brinputs b = read_brinputs();
    const char *const keys[] = {"brinputs.lambda", "brinputs.A", "brinputs.rhobar",
                                "brinputs.etabar"};
    const double values[] = {b.lambda, b.A, b.rhobar, b.etabar};
    susybsg_status status = SUSYBSG_OK;
    for (int i = 0; i < 4 && b.lambda != 0 && !status; i++)
        status = susybsg_set_number(e, keys[i], values[i]);
    return status;
}

static susybsg_status read_as(susybsg_evaluator *e, const char *imod)
{
    const susybsg_status status = susybsg_set(e, imod);
    return status ? status : susybsg_read(e, &file.sm, &file.model, &file.flavour);
}

/* A file of the two-Higgs-doublet model serves too. */
static susybsg_status read_without_mixing(susybsg_evaluator *e)
{
    if (!read_as(e, "imod=auto") && file.model.imod != SUSYBSG_IMOD_FLAVOUR)
        return SUSYBSG_OK;
    return read_as(e, "imod=3");
}

static bool read_file(const char *routine, bool with_mixing)
{
    susybsg_evaluator *e = susybsg_evaluator_new();
    if (e == NULL) {
        report(routine, 0, "error", susybsg_status_message(SUSYBSG_NO_MEMORY));
        return false;
    }
    const bool failed = set_ckm(e) || susybsg_load_file(e, FILE_NAME) ||
                        (with_mixing ? read_as(e, "imod=4") : read_without_mixing(e));
    long line = 0;
    const char *message = susybsg_error(e, &line);
    if (failed)
        report(routine, line, "error", message);
    for (size_t i = 0; (message = susybsg_warning(e, i, &line)) != NULL; i++)
        report(routine, line, "warning", message);
    susybsg_evaluator_free(e);
    return !failed;
}

static void read_susy(const char *routine, bool with_mixing, double *const arguments[])
{
    fenv_t callers;
    enter_default_arithmetic(&callers);
    const bool ok = read_file(routine, with_mixing);
    restore_arithmetic(&callers);
    if (!ok)
        file.model = (susybsg_model){0};
    const susybsg_sminputs lost = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, {0}};
    write_sminputs(ok ? &file.sm : &lost);
    const susybsg_susy *p = &file.model.susy;
    const double values[] = {file.model.mususy,
                             p->msq3,
                             p->mstr,
                             p->msbr,
                             p->msql,
                             p->At,
                             p->Ab,
                             p->mHp,
                             p->mg,
                             p->M2,
                             p->mu,
                             p->tanb};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        *arguments[i] = ok ? values[i] : NAN;
}

void readsusy_slha1_(double *mususy, double *msq3, double *mstr, double *msbr, double *msql,
                     double *At, double *Ab, double *mHp, double *mg, double *M2, double *mu,
                     double *tanb)
{
    read_susy("readSUSY_SLHA1", false,
              (double *[]){mususy, msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb});
}

void readsusy_slha2_(double *mususy, double *msq3, double *mstr, double *msbr, double *msql,
                     double *At, double *Ab, double *mHp, double *mg, double *M2, double *mu,
                     double *tanb)
{
    read_susy("readSUSY_SLHA2", true,
              (double *[]){mususy, msq3, mstr, msbr, msql, At, Ab, mHp, mg, M2, mu, tanb});
}

void add_rest_of_file(const susybsg_sminputs *sm, double mususy, susybsg_model *model)
{
    const susybsg_model *from = &file.model;
    model->thdm_type = from->thdm_type;
    model->zeta_u = from->zeta_u;
    model->zeta_d = from->zeta_d;
    model->phase_u = from->phase_u;
    model->phase_d = from->phase_d;
    model->susy.M1 = from->susy.M1;
    model->susy.phase_mu = from->susy.phase_mu;
    model->susy.phase_At = from->susy.phase_At;
    model->susy.phase_Ab = from->susy.phase_Ab;
    model->susy.phase_M1 = from->susy.phase_M1;
    model->susy.phase_M2 = from->susy.phase_M2;
    model->susy.phase_mg = from->susy.phase_mg;
    model->flavour = from->flavour;
    /* With another mususy, the squark parameters are no longer the file's. */
    if (from->imod < SUSYBSG_IMOD_EFFECTIVE || mususy != from->mususy)
        return;
    if (from->scheme_squarks == SUSYBSG_ONSHELL)
        model->scheme_squarks = SUSYBSG_ONSHELL;
    if (sm->mtpole == file.sm.mtpole)
        model->susy.mtdrbar = from->susy.mtdrbar;
}
