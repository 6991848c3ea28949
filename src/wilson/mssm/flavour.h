/* The one-loop terms with squark flavour mixing, less what imod 3 holds of them. */
#ifndef WILSON_MSSM_FLAVOUR_H
#define WILSON_MSSM_FLAVOUR_H

#include <stdbool.h>

#include "wilson/mssm/thresholds/bare.h"
#include "wilson/mssm/thresholds/tally.h"

/* The matrices of imod 4, checked. */
typedef struct {
    generated_terms generated;
    bool has_measured; /* if not, the generator's CKM matrix is the measured one */
    matrix3 measured;  /* in the PDG's convention */
} flavour_inputs;

susybsg_status read_flavour_inputs(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                                   flavour_inputs *inputs);

typedef struct {
    tally to[2];     /* b -> d and b -> s, each in units of its measured Vtq* Vtb */
    bool has_b_to_d; /* false where Vtd vanishes */
    double largest_insertion;
    double bottom_yukawa;
    double slip;      /* as in bare_solution */
    matrix3 measured; /* in the convention of the physical quarks */
} flavour_terms;

/* With the thresholds resummed: gluino, charginos, neutralinos and H+. */
susybsg_status full_flavour_terms(const threshold_model *m, const flavour_inputs *inputs,
                                  const held_terms *held, flavour_terms *terms);

/* Appendix B of the manual: gluino and charginos, with kappa as the only threshold. `measured`
 * serves in the vertices too. */
susybsg_status appendix_b_terms(const threshold_model *m, const flavour_inputs *inputs,
                                const matrix3 *measured, const held_terms *held,
                                flavour_terms *terms);

/* The measured matrix in the generator's convention. */
matrix3 measured_like_generator(const flavour_inputs *inputs);

#endif
