/* The supersymmetric contributions: which are matched at which scale, and how they are added.
 *
 * The loops of the top quark with W, G+ and H+ are always matched at mu0. At fixed order, so are
 * the loops of superpartners alone. With the resummation these are matched at muheavy, with the
 * couplings there, and run down: at next-to-leading logarithm where their two-loop matching is
 * known, and at leading logarithm in imod 2 and for flavour mixing.
 */
#include "wilson/mssm.h"

#include <math.h>
#include <stdbool.h>

#include "model/epsilons.h"
#include "model/spectrum.h"
#include "wilson/chargino.h"
#include "wilson/diagnostics.h"
#include "wilson/evolution.h"
#include "wilson/flavour.h"
#include "wilson/full_nlo.h"
#include "wilson/tanbeta.h"
#include "wilson/term_size.h"

/* A point with its spectrum solved. */
typedef struct {
    const susybsg_sminputs *sm;
    const susybsg_model *model;
    const charged_higgs_terms *higgs;
    running_sm weak;  /* at mu0 */
    running_sm heavy; /* the couplings in the superpartners' loops */
    mssm_spectrum spectrum;
} mssm_point;

/* The loops of superpartners alone, by source, at the scale where they are matched. */
typedef struct {
    susybsg_coefficients source[SUSYBSG_SOURCE_COUNT];
    double size2; /* of their separate terms */
} heavy_terms;

static double default_mususy(const susybsg_sminputs *sm, const susybsg_susy *susy)
{
    return fmax(sqrt(fabs(susy->msq3 * susy->mstr)), sm->mtpole);
}

/* Fixes the scales in *wilson, and solves the spectrum. */
static susybsg_status solve_point(mssm_point *p, susybsg_wilson *wilson)
{
    const susybsg_model *model = p->model;
    wilson->mususy = model->mususy != 0 ? model->mususy : default_mususy(p->sm, &model->susy);
    if (model->imod >= SUSYBSG_IMOD_FULL)
        wilson->mumfv = model->mumfv != 0 ? model->mumfv : wilson->mususy;
    const susybsg_status status =
        build_spectrum(p->sm, &model->susy, model->scheme_squarks, wilson->mususy, &p->spectrum);
    if (status)
        return status;

    p->heavy = p->weak;
    if (model->resum) {
        wilson->muheavy =
            model->muheavy != 0 ? model->muheavy : fmax(stop_scale(&p->spectrum), p->sm->mtpole);
        p->heavy = running_six(p->sm, wilson->muheavy);
    }
    return solve_bottom_sector(&p->heavy, &p->spectrum);
}

/* The one-loop chargino term, with the factor kappa on the bottom Yukawa coupling. */
static heavy_terms chargino_terms_by_source(const mssm_point *p, double kappa)
{
    const chargino_terms chargino = chargino_matching(&p->heavy, &p->spectrum);
    const split_dipole *total = &chargino.total;
    const dipole wino = dipole_sum(total->yukawa, dipole_scale(-1, chargino.higgsino));
    heavy_terms terms = {.size2 = dipole_size2(total->rest) +
                                  square(kappa) *
                                      (dipole_size2(wino) + dipole_size2(chargino.higgsino))};
    add_to_order(&terms.source[SUSYBSG_SOURCE_CHARGINO], 0, 1,
                 dipole_sum(total->rest, total->yukawa));
    add_to_order(&terms.source[SUSYBSG_SOURCE_TANBETA], 0, kappa - 1, total->yukawa);
    return terms;
}

/* Brings the terms to mu0, and adds them to *wilson. Gives their size squared there. */
static double add_heavy_terms(const mssm_point *p, const heavy_terms *terms, susybsg_wilson *wilson)
{
    if (!p->model->resum) {
        for (int i = SUSYBSG_SOURCE_CHARGINO; i < SUSYBSG_SOURCE_COUNT; i++)
            coefficients_add(&wilson->source[i], 1, &terms->source[i]);
        return terms->size2;
    }
    const evolution e = evolution_between(p->heavy.alphas, alphas6(p->sm, p->weak.mu), 6);
    for (int i = SUSYBSG_SOURCE_CHARGINO; i < SUSYBSG_SOURCE_COUNT; i++) {
        const bool leading =
            p->model->imod == SUSYBSG_IMOD_EFFECTIVE || i == SUSYBSG_SOURCE_FLAVOUR;
        const susybsg_coefficients low = (leading ? evolve_leading : evolve)(&e, &terms->source[i]);
        coefficients_add(&wilson->source[i], 1, &low);
    }
    return square(e.leading.m77) * terms->size2;
}

/* delta_b goes into the chargino term alone: in the H+ and G+ loops it cancels against vertex
 * corrections that imod 2 lacks, and would not decouple. It is taken at the superpartners' scale,
 * since its logarithm of mu0 belongs with the running. */
static void effective_lagrangian(const mssm_point *p, susybsg_wilson *wilson)
{
    susybsg_coefficients *tanbeta = &wilson->source[SUSYBSG_SOURCE_TANBETA];
    add_bottom_yukawa_terms(&p->weak, &p->heavy, &p->spectrum, p->higgs, tanbeta);
    add_effective_vertex_terms(&p->weak, &p->heavy, &p->spectrum, p->higgs, tanbeta);
    const double light_size2 = coefficients_size2(tanbeta, p->weak.alphas);

    running_sm threshold = p->heavy;
    if (!p->model->resum)
        threshold.mu = stop_scale(&p->spectrum);
    wilson->delta_b = delta_b(&threshold, &p->spectrum);
    const heavy_terms terms =
        chargino_terms_by_source(p, (1 - wilson->delta_b) * p->spectrum.eps.kappa);
    wilson->term_size = sqrt(light_size2 + add_heavy_terms(p, &terms, wilson));
}

static susybsg_status add_flavour_mixing(const mssm_point *p, heavy_terms *terms,
                                         unsigned *warnings)
{
    flavour_terms mixing;
    const susybsg_status status =
        flavour_matching(&p->heavy, &p->spectrum, p->model->flavour, &mixing);
    if (status)
        return status;
    coefficients_add(&terms->source[SUSYBSG_SOURCE_FLAVOUR], 1, &mixing.gluino);
    coefficients_add(&terms->source[SUSYBSG_SOURCE_FLAVOUR], 1, &mixing.chargino);
    terms->size2 += coefficients_size2(&mixing.gluino, 0) + coefficients_size2(&mixing.chargino, 0);
    if (mixing.large)
        *warnings |= SUSYBSG_WARN_LARGE_MIXING;
    return SUSYBSG_OK;
}

static susybsg_status add_full_nlo(const mssm_point *p, heavy_terms *terms, susybsg_wilson *wilson)
{
    const gluino_scheme scheme = {p->model->scheme_squarks, p->model->scheme_mfv, wilson->mususy,
                                  wilson->mumfv};
    full_nlo_terms nlo;
    const susybsg_status status =
        full_nlo_matching(&p->weak, &p->heavy, &p->spectrum, &scheme, &nlo);
    if (status)
        return status;
    coefficients_add(&wilson->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.top_loops);
    coefficients_add(&terms->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.squark_loops);
    coefficients_add(&terms->source[SUSYBSG_SOURCE_CHARGINO], 1, &nlo.chargino);
    terms->size2 += coefficients_size2(&nlo.squark_loops, p->heavy.alphas);
    return SUSYBSG_OK;
}

/* imod 3 and 4. */
static susybsg_status complete_matching(const mssm_point *p, susybsg_wilson *wilson)
{
    susybsg_coefficients *tanbeta = &wilson->source[SUSYBSG_SOURCE_TANBETA];
    add_bottom_yukawa_terms(&p->weak, &p->heavy, &p->spectrum, p->higgs, tanbeta);
    heavy_terms terms = chargino_terms_by_source(p, p->spectrum.eps.kappa);

    susybsg_status status = add_full_nlo(p, &terms, wilson);
    if (!status && p->model->imod == SUSYBSG_IMOD_FLAVOUR)
        status = add_flavour_mixing(p, &terms, &wilson->warnings);
    if (status)
        return status;
    const double light_size2 =
        coefficients_size2(tanbeta, p->weak.alphas) +
        coefficients_size2(&wilson->source[SUSYBSG_SOURCE_GLUINO], p->weak.alphas);
    wilson->term_size = sqrt(light_size2 + add_heavy_terms(p, &terms, wilson));
    return SUSYBSG_OK;
}

susybsg_status mssm_matching(const susybsg_sminputs *sm, const susybsg_model *model,
                             const running_sm *weak, const charged_higgs_terms *higgs,
                             susybsg_wilson *wilson)
{
    mssm_point point = {.sm = sm, .model = model, .higgs = higgs, .weak = *weak};
    const susybsg_status status = solve_point(&point, wilson);
    if (status)
        return status;
    wilson->eps_b = point.spectrum.eps.total;
    describe_superpartners(model, &point.spectrum, wilson);
    if (model->imod != SUSYBSG_IMOD_EFFECTIVE)
        return complete_matching(&point, wilson);
    effective_lagrangian(&point, wilson);
    return SUSYBSG_OK;
}
