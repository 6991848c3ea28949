/* The stages of the NLO rate that do not depend on new physics, at the central inputs and with each
 * uncertain input moved by a small step. A stage is computed again only when its inputs change. */
#ifndef RATE_NLO_STAGES_H
#define RATE_NLO_STAGES_H

#include <stdbool.h>

#include "rate/branching_ratio.h"
#include "rate/variants.h"

/* The inputs that enter the amplitude come first. */
typedef enum {
    CENTRAL,
    MOVED_MBMB,
    MOVED_ASMZ,
    MOVED_MCMC,
    MOVED_MTPOLE,
    MOVED_HLAM,
    MOVED_CCSL,
    MOVED_BSL,
    MOVED_LAMBDA,
    MOVED_A,
    MOVED_RHOBAR,
    MOVED_ETABAR,
    VARIANT_COUNT,
    LOW_ENERGY_VARIANTS = MOVED_MCMC + 1,
    AMPLITUDE_VARIANTS = MOVED_MTPOLE + 1
} variant;

typedef struct {
    bool filled; /* the stages below belong to these inputs */
    susybsg_sminputs sm;
    susybsg_brinputs b;
    susybsg_scales scales;

    normalisation norm[VARIANT_COUNT];
    low_energy low[LOW_ENERGY_VARIANTS];
    amplitude k[AMPLITUDE_VARIANTS];
} nlo_stages;

/* The inputs must have passed check_rate_inputs. */
susybsg_status update_nlo_stages(nlo_stages *w, const susybsg_sminputs *sm,
                                 const susybsg_brinputs *b, const susybsg_scales *scales);

void variant_rates(const nlo_stages *w, const susybsg_coefficients *np,
                   rate_terms rate[VARIANT_COUNT]);

/* The standard deviation of the input that v moves. */
double variant_error(const susybsg_errors *errors, variant v);

#endif
