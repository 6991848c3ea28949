/* The part of the two-loop terms that does not decouple where msq3 differs from msql. */
#ifndef WILSON_MSSM_DOUBLET_LIMIT_H
#define WILSON_MSSM_DOUBLET_LIMIT_H

#include "wilson/mssm/mssm_point.h"

/* Order 1, with alpha_s at p->top->at. */
typedef struct {
    complex_dipole dipoles;
    double c2;
    double remainder; /* the likely size, in C7 + C8/4, of the powers of v that the limit lacks */
} doublet_limit;

doublet_limit doublet_limit_of(const mssm_point *p);

/* Where SU(2) holds, takes the limit away through p->top->counterpart, and adds the remainder to
 * wilson->missing. Otherwise notes in p->left_over what it adds to the amplitude of the decay. */
void restore_decoupling(mssm_point *p, susybsg_wilson *wilson);

/* Warns if that matters to the rate. For coefficients that have arrived at mu0. */
void judge_doublet_limit(double complex left_over, susybsg_wilson *wilson);

#endif
