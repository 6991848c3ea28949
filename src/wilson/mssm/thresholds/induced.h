/* The squark mixing that running induces, which is proportional to the generator's CKM matrix. */
#ifndef WILSON_MSSM_THRESHOLDS_INDUCED_H
#define WILSON_MSSM_THRESHOLDS_INDUCED_H

#include "model/squarks.h"

/* A generator's soft terms and CKM matrix. */
typedef struct {
    soft_terms soft;
    matrix3 ckm;
    /* The induced entries of the third generation over their CKM factors, or zero. */
    double complex doublet, td, tu;
    double splitting; /* of doublets that are diagonal for the up quarks, or zero */
} generated_terms;

susybsg_status read_generated_terms(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                                    generated_terms *generated);

/* The soft terms that the same running would have given with another CKM matrix. */
soft_terms soft_terms_for(const generated_terms *generated, const matrix3 *ckm);

#endif
