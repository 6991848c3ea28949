/* The CKM matrix and its phase conventions. */
#ifndef MODEL_CKM_H
#define MODEL_CKM_H

#include <stdbool.h>

#include "numerics/matrix3.h"
#include "susybsg.h"

enum { DOWN = 0, STRANGE = 1, BOTTOM = 2, UP = 0, CHARM = 1, TOP = 2 };

/* The PDG's parametrisation, to all orders in lambda: rhobar + i etabar = -Vud Vub* / (Vcd Vcb*).
 */
matrix3 wolfenstein_matrix(double lambda, double A, double rhobar, double etabar);

/* The matrix of the rate. */
static inline matrix3 ckm_of(const susybsg_brinputs *b)
{
    return wolfenstein_matrix(b->lambda, b->A, b->rhobar, b->etabar);
}

/* Whether they lie in the range that SUSYBSG_BAD_WOLFENSTEIN states. */
bool is_wolfenstein(double lambda, double A, double rhobar, double etabar);

/* Vtq* Vtb */
static inline double complex ckm_factor(const matrix3 *ckm, int quark)
{
    return conj(ckm->at[TOP][quark]) * ckm->at[TOP][BOTTOM];
}

/* Vts* Vtb */
static inline double complex ckm_top_factor(const matrix3 *ckm)
{
    return ckm_factor(ckm, STRANGE);
}

/* The unitary matrix nearest to the given one. The squark loops cancel between the generations,
 * so the rounding of a printed matrix would otherwise act as flavour mixing. */
susybsg_status nearest_ckm(const susybsg_flavour *flavour, matrix3 *ckm);

/* From the Wolfenstein parameters of `flavour`, whose lambda is not zero. */
susybsg_status measured_ckm(const susybsg_flavour *flavour, matrix3 *ckm);

/* A phase convention is the phases of ud, us, cs, cb and tb. */
enum { CB_ENTRY = 3, CONVENTION_ENTRIES = 5 };

static inline double complex convention_entry(const matrix3 *ckm, int k)
{
    return ckm->at[k / 2][(k + 1) / 2];
}

typedef struct {
    double complex phase[CONVENTION_ENTRIES]; /* of modulus 1 */
} ckm_convention;

ckm_convention convention_of(const matrix3 *ckm);

/* Rephases the quarks of a matrix in the PDG's form, where of those only cs is not positive. */
matrix3 in_convention(const matrix3 *pdg, const ckm_convention *convention);

#endif
