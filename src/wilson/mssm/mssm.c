/* The supersymmetric contributions: the scales, the spectrum, and the order of the steps. */
#include "wilson/mssm/mssm.h"

#include <math.h>
#include <stdbool.h>

#include "model/epsilons.h"
#include "model/spectrum.h"
#include "wilson/diagnostics.h"
#include "wilson/mssm/beyond_mfv.h"
#include "wilson/mssm/doublet_limit.h"
#include "wilson/mssm/mfv_terms.h"
#include "wilson/mssm/on_shell_error.h"
#include "wilson/mssm/scheme_dependence.h"
#include "wilson/term_size.h"

static double default_mususy(const susybsg_sminputs *sm, const susybsg_susy *susy)
{
    return fmax(sqrt(fabs(susy->msq3 * susy->mstr)), sm->mtpole);
}

/* Fixes the scales in *wilson, and solves the spectrum. */
static susybsg_status solve_point(const susybsg_sminputs *sm, mssm_point *p, susybsg_wilson *wilson)
{
    const susybsg_model *model = p->model;
    wilson->mususy = model->mususy != 0 ? model->mususy : default_mususy(sm, &model->susy);
    if (model->imod >= SUSYBSG_IMOD_FULL)
        wilson->mumfv = model->mumfv != 0 ? model->mumfv : wilson->mususy;
    const susybsg_status status =
        build_spectrum(sm, &model->susy, model->scheme_squarks, wilson->mususy, &p->spectrum);
    if (status)
        return status;

    if (model->resum) {
        p->more->natural_muheavy = fmax(stop_scale(&p->spectrum), sm->mtpole);
        wilson->muheavy = model->muheavy != 0 ? model->muheavy : p->more->natural_muheavy;
        match_at_scale(sm, wilson->muheavy, wilson->mu0, p->heavy);
    }
    return solve_bottom_sector(&p->heavy->at, &p->spectrum);
}

/* The factor by which C7 runs between two couplings, at leading logarithm. */
static double dipole_running(double from, double to)
{
    return pow(from / to, 16 / (3 * qcd_beta0(6)));
}

/* The error from the scheme of the squark parameters, at p->heavy->at. */
static double scheme_error(mssm_point *p, double mususy, double one_loop, double two_loop)
{
    if (p->model->scheme_squarks == SUSYBSG_ONSHELL)
        return on_shell_error(p, one_loop, two_loop);
    const scheme_change change = scheme_dependence(p, mususy);
    p->mass_shift = change.masses2;
    return change.amplitude;
}

static susybsg_status weigh_two_loop_terms(mssm_point *p, susybsg_wilson *wilson)
{
    matched_terms *heavy = p->heavy;
    const double one_loop = sqrt(heavy->size2);
    const double two_loop2 =
        coefficients_size2(&heavy->source[SUSYBSG_SOURCE_GLUINO], heavy->at.alphas);
    heavy->size2 += two_loop2;
    const susybsg_status status = judge_two_loop_terms(one_loop, sqrt(two_loop2), wilson);
    if (status || !p->model->estimate)
        return status;
    wilson->missing = dipole_running(heavy->at.alphas, wilson->alphas) *
                      scheme_error(p, wilson->mususy, one_loop, sqrt(two_loop2));
    return SUSYBSG_OK;
}

susybsg_status mssm_matching(mssm_point *p, susybsg_wilson *wilson)
{
    susybsg_status status = solve_point(p->sm, p, wilson);
    if (status)
        return status;
    describe_superpartners(p->model, &p->spectrum, wilson);

    status = add_mfv_terms(p, wilson);
    if (!status)
        status = weigh_two_loop_terms(p, wilson);
    if (status)
        return status;
    restore_decoupling(p, wilson);
    return add_beyond_mfv(p, wilson);
}
