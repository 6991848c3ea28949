/* Chooses the terms that go beyond minimal flavour violation. */
#include "wilson/beyond_mfv.h"

#include "wilson/flavour.h"
#include "wilson/term_size.h"

susybsg_status add_beyond_mfv(const mssm_point *p, susybsg_wilson *wilson)
{
    if (p->model->imod != SUSYBSG_IMOD_FLAVOUR)
        return SUSYBSG_OK;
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
