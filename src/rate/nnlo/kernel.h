/* All matrix elements of the NNLO rate. They are its slow part, and hold no coupling. */
#ifndef RATE_NNLO_KERNEL_H
#define RATE_NNLO_KERNEL_H

#include "rate/nnlo/first_order.h"
#include "rate/nnlo/four_body.h"
#include "rate/nnlo/power_corrections.h"
#include "rate/nnlo/up_quark.h"

typedef struct {
    decay_inputs inputs;
    kinematics decay;
    double K[ORDERS][OPERATORS][OPERATORS]; /* real and symmetric; K[0] has the four-body tree */
    dipole absorptive[OPERATORS];           /* as in first_order */
    double qed[OPERATORS];
    double collinear88[2]; /* as from k88_collinear */
    tree_functions tree;
    up_quark_terms up;
    n77_weights n77;
} kernel;

/* For 0 < delta < 1, and z within the domain of charm_loop.h or a hair outside. */
void compute_kernel(const decay_inputs *in, kernel *k);

#endif
