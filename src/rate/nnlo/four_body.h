/* b -> s gamma q qbar with light quarks q: at tree level (Kaminski, Misiak, Poradzinski,
 * arXiv:1209.0965) and at NLO (Huber, Poradzinski, Virto, arXiv:1411.7677), as quoted in HEPfit. */
#ifndef RATE_NNLO_FOUR_BODY_H
#define RATE_NNLO_FOUR_BODY_H

#include "rate/nnlo/decay.h"
#include "wilson/dipole.h"
#include "wilson/three_loop/orders.h"

typedef struct {
    double T1, T2, T3;
    double T2_slope; /* dT2 / d ln(mb / mq) */
} tree_functions;

tree_functions four_body_tree(const kinematics *d);

/* Adds the tree-level terms of C3..C6 to the symmetric matrix of P. */
void add_penguin_tree(const tree_functions *t, double matrix[OPERATORS][OPERATORS]);

/* The factors of T2 in P: of Re kappa, and of |kappa|^2. */
double up_penguin_tree(const double c[OPERATORS]);
double up_squared_tree(const double c[OPERATORS]);

/* Adds the NLO terms to phi_ij, i < j. */
void add_four_body_phi(const kinematics *d, double phi[OPERATORS][OPERATORS]);

/* The NLO terms of P in kappa: see up_quark_weights. */
dipole four_body_up_dipoles(const kinematics *d);

/* Those without a dipole are known to us only at the inputs of 2015. */
#define FOUR_BODY_UP_EVEN 0.005025213
#define FOUR_BODY_UP_ODD 0.013978889

#endif
