/* The squarks with flavour mixing, in the super-CKM basis. */
#ifndef MODEL_SQUARKS_H
#define MODEL_SQUARKS_H

#include "model/ckm.h"
#include "model/spectrum.h"
#include "numerics/hermitian6.h"

/* The offset of the right-handed squarks in a row of a mixing matrix. */
enum { RIGHT = 3 };

/* up.x is the manual's (Gamma_UL, Gamma_UR), and down.x likewise. */
typedef struct {
    matrix3 ckm;
    eigensystem6 up, down;
    double largest_insertion; /* of |M2_ij| / sqrt(M2_ii M2_jj) between generations */
} mixed_squarks;

/* The third generation's own entries are those of the solved spectrum, so that the bottom Yukawa
 * coupling is the resummed one. */
susybsg_status build_mixed_squarks(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                                   mixed_squarks *squarks);

#endif
