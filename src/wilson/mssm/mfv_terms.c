/* The superpartners' terms under minimal flavour violation: which each imod has, and to which
 * source they count. */
#include "wilson/mssm/mfv_terms.h"

#include "model/epsilons.h"
#include "wilson/mssm/chargino.h"
#include "wilson/mssm/full_nlo.h"
#include "wilson/mssm/tanbeta.h"
#include "wilson/term_size.h"

/* The one-loop chargino term, with the factor kappa on the bottom Yukawa coupling. */
static void add_chargino(const mssm_point *p, double complex kappa)
{
    matched_terms *heavy = p->heavy;
    const chargino_terms chargino = p->chargino;
    const complex_dipole wino = {chargino.yukawa.c7 - chargino.higgsino.c7,
                                 chargino.yukawa.c8 - chargino.higgsino.c8};
    add_to_order(&heavy->source[SUSYBSG_SOURCE_CHARGINO], 0, 1, chargino.rest);
    add_complex(&heavy->source[SUSYBSG_SOURCE_CHARGINO], 0, 1, chargino.yukawa);
    add_complex(&heavy->source[SUSYBSG_SOURCE_TANBETA], 0, conj(kappa) - 1, chargino.yukawa);
    heavy->size2 +=
        dipole_size2(chargino.rest) +
        abs_squared(kappa) * (complex_dipole_size2(wino) + complex_dipole_size2(chargino.higgsino));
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
    const double complex delta = delta_b(&threshold, &p->spectrum);
    wilson->delta_b = creal(delta);
    add_chargino(p, (1 - delta) * p->spectrum.eps.kappa);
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
        full_nlo_matching(&p->top->at, &heavy->at, &p->spectrum, &scheme, p->known, &nlo);
    if (status)
        return status;
    add_chargino(p, p->spectrum.eps.kappa);
    coefficients_add(&p->top->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.top_loops);
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_GLUINO], 1, &nlo.squark_loops);
    coefficients_add(&heavy->source[SUSYBSG_SOURCE_CHARGINO], 1, &nlo.chargino);
    wilson->c1_im = nlo.c1_im;
    return SUSYBSG_OK;
}

susybsg_status add_mfv_terms(mssm_point *p, susybsg_wilson *wilson)
{
    wilson->eps_b = creal(p->spectrum.eps.total);
    wilson->eps_b_im = cimag(p->spectrum.eps.total);
    p->chargino = chargino_matching(&p->heavy->at, &p->spectrum);
    add_bottom_yukawa_terms(&p->top->at, &p->heavy->at, &p->spectrum, p->higgs,
                            &p->top->source[SUSYBSG_SOURCE_TANBETA]);
    if (p->model->imod != SUSYBSG_IMOD_EFFECTIVE)
        return add_full_nlo(p, wilson);
    add_effective_lagrangian(p, wilson);
    return SUSYBSG_OK;
}
