/* The masses, scales and cut on which the matrix elements of the NNLO rate depend. */
#ifndef RATE_NNLO_DECAY_H
#define RATE_NNLO_DECAY_H

#include <math.h>

#include "numerics/dilog.h"

#define KINETIC_SCALE 1.0 /* GeV, the cutoff of the kinetic scheme */

typedef struct {
    double mb; /* kinetic */
    double mc; /* MSbar, at muc */
    double mub, muc, E0;
    double rbs; /* mb over the light-quark mass in every collinear logarithm */
} decay_inputs;

/* In the symbols of arXiv:1503.01791. */
typedef struct {
    double z, delta; /* mc^2 / mb^2 and 1 - 2 E0 / mb */
    double Lb, Lc;   /* ln(mub^2 / mb^2) and ln(muc^2 / mc^2) */
    double xm;       /* mb(pole) = mb (1 + xm alpha_s / (4 pi)) */
    double rbs;
} kinematics;

static inline kinematics kinematics_of(const decay_inputs *in)
{
    const double r = in->mc / in->mb, cutoff = KINETIC_SCALE / in->mb;
    return (kinematics){.z = r * r,
                        .delta = 1 - 2 * in->E0 / in->mb,
                        .Lb = 2 * log(in->mub / in->mb),
                        .Lc = 2 * log(in->muc / in->mc),
                        .xm = 64.0 / 9 * cutoff * (1 + 3.0 / 8 * cutoff),
                        .rbs = in->rbs};
}

#endif
