/* The domain of each input. api/messages.c states the same ranges in words. */
#include "model/ranges.h"

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "model/ckm.h"

#define HEAVIEST 1e7 /* GeV */

typedef struct {
    bool holds;
    susybsg_status otherwise;
} condition;

static susybsg_status first_failure(const condition *conditions, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!conditions[i].holds)
            return conditions[i].otherwise;
    return SUSYBSG_OK;
}

#define FIRST_FAILURE(list) first_failure(list, sizeof(list) / sizeof(condition))

static bool within(double x, double low, double high)
{
    return x >= low && x <= high;
}

/* For inputs in which zero asks for the default. */
static bool zero_or_within(double x, double low, double high)
{
    return x == 0 || within(x, low, high);
}

static bool is_mass_parameter(double m)
{
    return fabs(m) <= HEAVIEST;
}

static bool is_error(double error)
{
    return within(error, 0, 100);
}

static bool is_phase(double phase)
{
    return fabs(phase) <= 10;
}

susybsg_status check_sminputs(const susybsg_sminputs *sm)
{
    const condition list[] = {
        {within(sm->mz, 70, 120), SUSYBSG_BAD_MZ},
        {within(sm->mw, 60, 0.99 * sm->mz), SUSYBSG_BAD_MW},
        {within(sm->mtpole, 120, 250), SUSYBSG_BAD_MTPOLE},
        {within(sm->mbmb, 3.5, 5.5), SUSYBSG_BAD_MBMB},
        {within(sm->hsm, 1, 2000), SUSYBSG_BAD_HSM},
        {within(sm->asmz, 0.09, 0.135), SUSYBSG_BAD_ASMZ},
        {within(sm->azinv, 110, 150), SUSYBSG_BAD_AZINV},
    };
    return FIRST_FAILURE(list);
}

susybsg_status check_brinputs(const susybsg_brinputs *b)
{
    const condition list[] = {
        {within(b->a0inv, 110, 150), SUSYBSG_BAD_A0INV},
        {within(b->mcmc, 0.9, 1.8), SUSYBSG_BAD_MCMC},
        {within(b->rbs, 1, 1e4), SUSYBSG_BAD_RBS},
        {within(b->hlam, 0, 1), SUSYBSG_BAD_HLAM},
        {within(b->ccsl, 0.1, 1), SUSYBSG_BAD_CCSL},
        {within(b->bsl, 0.01, 1), SUSYBSG_BAD_BSL},
        {is_wolfenstein(b->lambda, b->A, b->rhobar, b->etabar), SUSYBSG_BAD_WOLFENSTEIN},
    };
    return FIRST_FAILURE(list);
}

susybsg_status check_fit(const susybsg_fit *f, const susybsg_fit *e)
{
    const condition list[] = {
        {within(f->bsl, 0.01, 1) && within(f->mb, 4, 5) && within(f->mc, 0.8, 1.5),
         SUSYBSG_BAD_FIT},
        {within(f->mupi2, -1, 1) && within(f->rhoD3, -1, 1), SUSYBSG_BAD_FIT},
        {within(f->muG2, -1, 1) && within(f->rhoLS3, -1, 1), SUSYBSG_BAD_FIT},
        {is_error(e->bsl) && is_error(e->mb) && is_error(e->mc), SUSYBSG_BAD_ERRORS},
        {is_error(e->mupi2) && is_error(e->rhoD3), SUSYBSG_BAD_ERRORS},
        {is_error(e->muG2) && is_error(e->rhoLS3), SUSYBSG_BAD_ERRORS},
    };
    return FIRST_FAILURE(list);
}

/* The upper limit of E0 and the range of mc(muc) depend on other inputs: see rate/low_energy.c. */
susybsg_status check_scales(const susybsg_scales *scales)
{
    const condition list[] = {
        {zero_or_within(scales->muw, 10, 1e5), SUSYBSG_BAD_MUW},
        {zero_or_within(scales->mut, 10, 1e5), SUSYBSG_BAD_MUT},
        {within(scales->mub, 1, 20), SUSYBSG_BAD_MUB},
        {within(scales->muc, 0.7, 200), SUSYBSG_BAD_MUC},
        {within(scales->E0, 1e-6, 10), SUSYBSG_BAD_E0},
    };
    return FIRST_FAILURE(list);
}

static susybsg_status check_higgs_sector(const susybsg_model *m)
{
    const bool aligned = m->imod == SUSYBSG_IMOD_THDM && m->thdm_type == SUSYBSG_TYPE_ALIGNED;
    const condition list[] = {
        {m->imod != SUSYBSG_IMOD_THDM || within(m->thdm_type, 0, SUSYBSG_TYPE_ALIGNED),
         SUSYBSG_BAD_OPTION},
        {within(m->resum, 0, 1) && within(m->order, 0, 1) && within(m->estimate, 0, 1),
         SUSYBSG_BAD_OPTION},
        {within(m->susy.mHp, 1, HEAVIEST), SUSYBSG_BAD_MHP},
        {aligned || within(m->susy.tanb, 0.01, 1e4), SUSYBSG_BAD_TANB},
        {!aligned || (fabs(m->zeta_u) <= 1e4 && fabs(m->zeta_d) <= 1e4), SUSYBSG_BAD_ALIGNED},
        {!aligned || (is_phase(m->phase_u) && is_phase(m->phase_d)), SUSYBSG_BAD_PHASE},
    };
    return FIRST_FAILURE(list);
}

static susybsg_status check_superpartners(const susybsg_model *m)
{
    const susybsg_susy *p = &m->susy;
    const bool mixing = m->imod == SUSYBSG_IMOD_FLAVOUR;
    const condition list[] = {
        {within(m->scheme_squarks, 0, 1) && within(m->scheme_mfv, 0, 1), SUSYBSG_BAD_OPTION},
        {within(m->thresholds, 0, SUSYBSG_THRESHOLDS_FULL), SUSYBSG_BAD_OPTION},
        {within(p->alignment, 0, SUSYBSG_ALIGNMENT_DOWN), SUSYBSG_BAD_OPTION},
        {zero_or_within(m->mususy, 10, HEAVIEST), SUSYBSG_BAD_MUSUSY},
        {zero_or_within(m->mumfv, 10, 1e19), SUSYBSG_BAD_MUMFV},
        {zero_or_within(m->muheavy, 10, HEAVIEST), SUSYBSG_BAD_MUHEAVY},
        {is_mass_parameter(p->msq3) && is_mass_parameter(p->msql), SUSYBSG_BAD_SQUARK_MASS},
        {is_mass_parameter(p->mstr) && is_mass_parameter(p->msbr), SUSYBSG_BAD_SQUARK_MASS},
        {is_mass_parameter(p->At) && is_mass_parameter(p->Ab), SUSYBSG_BAD_TRILINEAR},
        {within(fabs(p->mg), 1, HEAVIEST), SUSYBSG_BAD_MG},
        {is_mass_parameter(p->M2), SUSYBSG_BAD_M2},
        {is_mass_parameter(p->mu), SUSYBSG_BAD_MU},
        {is_mass_parameter(p->M1), SUSYBSG_BAD_M1},
        {is_phase(p->phase_mu) && is_phase(p->phase_At) && is_phase(p->phase_Ab),
         SUSYBSG_BAD_PHASE},
        {is_phase(p->phase_M1) && is_phase(p->phase_M2) && is_phase(p->phase_mg),
         SUSYBSG_BAD_PHASE},
        {m->scheme_squarks == SUSYBSG_ONSHELL || zero_or_within(p->mtdrbar, 50, 240),
         SUSYBSG_BAD_MTDRBAR},
        {!mixing || m->flavour, SUSYBSG_NEEDS_FLAVOUR},
    };
    return FIRST_FAILURE(list);
}

susybsg_status check_model(const susybsg_model *model)
{
    if (!within(model->imod, SUSYBSG_IMOD_SM, SUSYBSG_IMOD_FLAVOUR))
        return SUSYBSG_BAD_IMOD;
    if (!zero_or_within(model->mu0, 10, 1e5))
        return SUSYBSG_BAD_MUT;
    if (model->imod == SUSYBSG_IMOD_SM)
        return SUSYBSG_OK;
    const susybsg_status status = check_higgs_sector(model);
    return status || model->imod == SUSYBSG_IMOD_THDM ? status : check_superpartners(model);
}

susybsg_status check_errors(const susybsg_errors *e)
{
    const double errors[] = {e->intrinsic,
                             e->new_physics == SUSYBSG_AUTO ? 0 : e->new_physics,
                             e->mtpole,
                             e->mbmb,
                             e->asmz,
                             e->mcmc,
                             e->hlam,
                             e->ccsl,
                             e->bsl,
                             e->lambda,
                             e->A,
                             e->rhobar,
                             e->etabar,
                             e->nonperturbative,
                             e->higher_orders,
                             e->interpolation};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (!is_error(errors[i]))
            return SUSYBSG_BAD_ERRORS;
    return SUSYBSG_OK;
}

susybsg_status check_reference(const susybsg_reference *r)
{
    const bool sound = within(r->sm, 1e-5, 1e-2) && within(r->sm_error, 0, 1e-2) &&
                       within(r->measured, 1e-5, 1e-2) && within(r->measured_error, 0, 1e-2) &&
                       r->sm_error + r->measured_error >= 1e-12 && within(r->E0, 1e-6, 10);
    return sound ? SUSYBSG_OK : SUSYBSG_BAD_REFERENCE;
}
