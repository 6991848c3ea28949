/* A diagram has one scalar line at any order in QCD, so the scalars' coefficients add exactly.
 * Their errors add in quadrature. */
#include "wilson/higgs/scalar_sector.h"

#include "wilson/term_size.h"
#include "wilson/wilson_coeff.h"

susybsg_status add_further_scalars(const susybsg_sminputs *sm, const susybsg_model *model,
                                   const scalar_sector *sector, susybsg_wilson *wilson)
{
    susybsg_model one = *model;
    one.thdm_type = SUSYBSG_TYPE_ALIGNED;
    for (const charged_scalar *h = sector->further; h < sector->further + sector->count; h++) {
        one.susy.mHp = h->mass;
        one.zeta_u = h->zeta_u;
        one.zeta_d = h->zeta_d;
        one.phase_u = h->phase_u;
        one.phase_d = h->phase_d;
        susybsg_wilson more;
        const susybsg_status status = match_once(sm, &one, &more);
        if (status)
            return status;
        coefficients_add(&wilson->np, 1, &more.np);
        coefficients_add(&wilson->source[SUSYBSG_SOURCE_CHARGED_HIGGS], 1, &more.np);
        add_in_quadrature(&wilson->term_size, square(more.term_size));
        add_in_quadrature(&wilson->missing, square(more.missing));
        wilson->warnings |= more.warnings;
    }
    return SUSYBSG_OK;
}
