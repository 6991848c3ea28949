/* The one-loop terms with squark flavour mixing: the manual's appendix B. */
#ifndef WILSON_FLAVOUR_H
#define WILSON_FLAVOUR_H

#include <stdbool.h>

#include "model/running.h"
#include "model/spectrum.h"
#include "susybsg.h"

/* What imod 4 adds to imod 3, at order 0. Both parts vanish under minimal flavour violation. */
typedef struct {
    susybsg_coefficients gluino;   /* eq. (C78g), and its mirror image C7', C8' */
    susybsg_coefficients chargino; /* eq. (C78ch) less the flavour-diagonal chargino term */
    bool large;                    /* too large to be a correction to minimal flavour violation */
} flavour_terms;

/* For a spectrum whose bottom sector is solved: the bottom Yukawa coupling has its eps.kappa. */
susybsg_status flavour_matching(const running_sm *at, const mssm_spectrum *spectrum,
                                const susybsg_flavour *flavour, flavour_terms *terms);

#endif
