/* The squarks with flavour mixing, in the super-CKM basis of the Lagrangian's Yukawa couplings,
 * which are real. */
#ifndef MODEL_SQUARKS_H
#define MODEL_SQUARKS_H

#include "model/ckm.h"
#include "model/spectrum.h"
#include "numerics/hermitian6.h"

/* The offset of the right-handed squarks in a row of a mixing matrix. */
enum { RIGHT = 3 };

/* All in GeV^2: tu and td are SLHA2's times their doublet's vev. */
typedef struct {
    matrix3 doublet, up_right, down_right, tu, td;
} soft_terms;

/* Checks the matrices. What the spectrum also holds is taken from there. */
susybsg_status read_soft_terms(const susybsg_flavour *flavour, const mssm_spectrum *spectrum,
                               soft_terms *soft);

/* The mass matrix of the up-type or the down-type squarks. */
typedef struct {
    matrix3 left, right;    /* with their F and D terms */
    matrix3 trilinear;      /* the right-left block, but for the term in mu */
    double quark[3];        /* the Yukawa couplings times their doublet's vev */
    double complex mu_term; /* conj(mu) times cot(beta) or tan(beta) */
} squark_blocks;

squark_blocks up_squark_blocks(const soft_terms *soft, const mssm_spectrum *spectrum,
                               const matrix3 *ckm);

/* `masses` stand for the Yukawa couplings, and lack the thresholds. */
squark_blocks down_squark_blocks(const soft_terms *soft, const mssm_spectrum *spectrum,
                                 const double masses[3]);

matrix3 right_left_block(const squark_blocks *blocks);

/* squarks->x is the manual's (Gamma_L, Gamma_R). */
susybsg_status diagonalise_squarks(const squark_blocks *blocks, eigensystem6 *squarks);

/* Of |M2_ij| / sqrt(M2_ii M2_jj) between generations, for squarks that are not tachyonic. */
double largest_insertion(const squark_blocks *blocks);

#endif
