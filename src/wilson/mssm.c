/* The supersymmetric contributions: which terms each imod has, and to which source they count. */
#include "wilson/mssm.h"

#include <math.h>
#include <stdbool.h>

#include "model/epsilons.h"
#include "model/spectrum.h"
#include "wilson/chargino.h"
#include "wilson/diagnostics.h"
#include "wilson/flavour.h"
#include "wilson/full_nlo.h"
#include "wilson/tanbeta.h"
#include "wilson/term_size.h"

/* A point with its spectrum solved, and the terms so far. */
typedef struct {
    const susybsg_model *model;
    const charged_higgs_terms *higgs;
    matched_terms *top, *heavy;
    mssm_spectrum spectrum;
} mssm_point;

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
        wilson->muheavy =
            model->muheavy != 0 ? model->muheavy : fmax(stop_scale(&p->spectrum), sm->mtpole);
        p->heavy->at = running_six(sm, wilson->muheavy);
    }
    return solve_bottom_sector(&p->heavy->at, &p->spectrum);
}

/* The one-loop chargino term, with the factor kappa on the bottom Yukawa coupling. */
static void add_chargino(const mssm_point *p, double kappa)
{
    matched_terms *heavy = p->heavy;
    const chargino_terms chargino = chargino_matching(&heavy->at, &p->spectrum);
    const split_dipole *total = &chargino.total;
    const dipole wino = dipole_sum(total->yukawa, dipole_scale(-1, chargino.higgsino));
    add_to_order(&heavy->source[SUSYBSG_SOURCE_CHARGINO], 0, 1,
                 dipole_sum(total->rest, total->yukawa));
    add_to_order(&heavy->source[SUSYBSG_SOURCE_TANBETA], 0, kappa - 1, total->yukawa);
    heavy->size2 += dipole_size2(total->rest) +
                    square(kappa) * (dipole_size2(wino) + dipole_size2(chargino.higgsino));
}

/* imod 2. delta_b goes into the chargino term alone: in the H+ and G+ loops it cancels against
 * vertex corrections that imod 2 lacks, and would not decouple. It is taken at the superpartners'
 * scale, since its logarithm of mu0 belongs with the running. */
static void add_effective_lagrangian(const mssm_point *p, susybsg_wilson *wilson)
{
    add_effective_vertex_terms(&p->top->at, &p->heavy->at, &p->spectrum, p->higgs,
                               &p->top->source[SUSYBSG_SOURCE_TANBETA]);
    running_sm threshold = p->heavy->at;
    if (!p->model->resum)
        threshold.mu = stop_scale(&p->spectrum);
    wilson->delta_b = delta_b(&threshold, &p->spectrum);
    add_chargino(p, (1 - wilson->delta_b) * p->spectrum.eps.kappa);
    p->heavy->one_loop_only[SUSYBSG_SOURCE_CHARGINO] = true;
    p->heavy->one_loop_only[SUSYBSG_SOURCE_TANBETA] = true;
}

/* imod 3 and 4. */
static susybsg_status add_full_nlo(const mssm_point *p, susybsg_wilson *wilson)
{
    matched_terms *heavy = p->heavy;
    const gluino_scheme scheme = {p->model->scheme_squarks, p->model->scheme_mfv, wilson->mususy,
                                  wilson->mumfv};
    full_nlo_terms nlo;
    const susybsg_status status =
        full_nlo_matching(&p->top->at, &heavy->at, &p->spectrum, &scheme, &nlo);
    if (status)
        return status;
    add_chargino(p, p->spectrum.eps.kappa);
    coefficients_add(&p->top->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.top_loops);
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.squark_loops);
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_CHARGINO], 1, &nlo.chargino);
    const double two_loop_size2 = coefficients_size2(&nlo.squark_loops, heavy->at.alphas);
    wilson->warnings |= two_loop_warnings(sqrt(heavy->size2), sqrt(two_loop_size2));
    heavy->size2 += two_loop_size2;
    return SUSYBSG_OK;
}

/* imod 4. */
static susybsg_status add_flavour_mixing(const mssm_point *p, susybsg_wilson *wilson)
{
    matched_terms *heavy = p->heavy;
    flavour_terms mixing;
    const susybsg_status status =
        flavour_matching(&heavy->at, &p->spectrum, p->model->flavour, &mixing);
    if (status)
        return status;
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_FLAVOUR], 1, &mixing.gluino);
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_FLAVOUR], 1, &mixing.chargino);
    heavy->one_loop_only[SUSYBSG_SOURCE_FLAVOUR] = true;
    heavy->size2 += coefficients_size2(&mixing.gluino, 0) + coefficients_size2(&mixing.chargino, 0);
    if (mixing.large)
        wilson->warnings |= SUSYBSG_WARN_LARGE_MIXING;
    return SUSYBSG_OK;
}

susybsg_status mssm_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                             const charged_higgs_terms *higgs, matched_terms *top,
                             matched_terms *heavy, susybsg_wilson *wilson)
{
    mssm_point p = {.model = model, .higgs = higgs, .top = top, .heavy = heavy};
    susybsg_status status = solve_point(sm, &p, wilson);
    if (status)
        return status;
    wilson->eps_b = p.spectrum.eps.total;
    describe_superpartners(model, &p.spectrum, wilson);

    add_bottom_yukawa_terms(&top->at, &heavy->at, &p.spectrum, higgs,
                            &top->source[SUSYBSG_SOURCE_TANBETA]);
    if (model->imod == SUSYBSG_IMOD_EFFECTIVE)
        add_effective_lagrangian(&p, wilson);
    else
        status = add_full_nlo(&p, wilson);
    if (!status && model->imod == SUSYBSG_IMOD_FLAVOUR)
        status = add_flavour_mixing(&p, wilson);
    return status;
}
