/* The state of one matching in the MSSM. */
#ifndef WILSON_MSSM_MSSM_POINT_H
#define WILSON_MSSM_MSSM_POINT_H

#include "model/spectrum.h"
#include "wilson/by_products.h"
#include "wilson/higgs/charged_higgs.h"
#include "wilson/matched_terms.h"
#include "wilson/mssm/chargino.h"
#include "wilson/mssm/gluino/known.h"

/* A point with its spectrum solved, and the terms so far. */
typedef struct {
    const susybsg_sminputs *sm;
    const susybsg_model *model;
    const charged_higgs_terms *higgs;
    matched_terms *top, *heavy;
    known_integrals *known; /* may be NULL */
    by_products *more;
    mssm_spectrum spectrum;
    chargino_terms chargino;  /* at heavy->at; add_mfv_terms sets it */
    double complex left_over; /* of the amplitude: see doublet_limit.h */
    double mass_shift;        /* masses2 of scheme_change; 0 on shell */
} mssm_point;

#endif
