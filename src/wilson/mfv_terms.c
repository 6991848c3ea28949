/* The superpartners' terms under minimal flavour violation: which each imod has, and to which
 * source they count. */
#include "wilson/mfv_terms.h"

#include "model/epsilons.h"
#include "wilson/chargino.h"
#include "wilson/full_nlo.h"
#include "wilson/tanbeta.h"
#include "wilson/term_size.h"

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
    return SUSYBSG_OK;
}

susybsg_status add_mfv_terms(const mssm_point *p, susybsg_wilson *wilson)
{
    const susybsg_susy *susy = &p->model->susy;
    if (susy->phase_mu != 0 || susy->phase_At != 0 || susy->phase_Ab != 0 || susy->phase_M1 != 0 ||
        susy->phase_M2 != 0 || susy->phase_mg != 0)
        return SUSYBSG_BAD_PHASE;
    wilson->eps_b = p->spectrum.eps.total;
    add_bottom_yukawa_terms(&p->top->at, &p->heavy->at, &p->spectrum, p->higgs,
                            &p->top->source[SUSYBSG_SOURCE_TANBETA]);
    if (p->model->imod != SUSYBSG_IMOD_EFFECTIVE)
        return add_full_nlo(p, wilson);
    add_effective_lagrangian(p, wilson);
    return SUSYBSG_OK;
}
