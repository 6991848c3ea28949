/* New-physics terms at the scale where they are matched, and their way down to mu0. */
#ifndef WILSON_MATCHED_TERMS_H
#define WILSON_MATCHED_TERMS_H

#include <stdbool.h>

#include "model/running.h"
#include "susybsg.h"
#include "wilson/evolution.h"

typedef struct {
    running_sm at;    /* the scale, and the couplings in the loops */
    evolution to_mu0; /* set by match_at_scale */
    susybsg_coefficients source[SUSYBSG_SOURCE_COUNT];
    bool one_loop_only[SUSYBSG_SOURCE_COUNT]; /* such a source runs at leading logarithm */
    double size2;                             /* of the separate terms: see term_size.h */
    /* What cancels a part of the gluino's terms. It goes to the source of flavour, but has no size
     * or error apart from them. */
    susybsg_coefficients counterpart;
    bool has_counterpart;
} matched_terms;

/* Adds the sizes of the sources to size2. */
void add_source_sizes(matched_terms *terms);

/* Chooses a scale with six flavours, from which run_terms then brings the terms to mu0. */
void match_at_scale(const susybsg_sminputs *sm, double mu, double mu0, matched_terms *terms);
void run_terms(matched_terms *terms);

/* Adds terms at wilson->mu0 to its sources, their sum and term_size. */
void add_terms(const matched_terms *terms, susybsg_wilson *wilson);

#endif
