/* K(2): the matrix elements of order alpha_s^2 among Q1, Q2, Q7 and Q8, as far as the scheme of
 * arXiv:1503.01791 has them. All formulas are as quoted in HEPfit. */
#ifndef RATE_NNLO_SECOND_ORDER_H
#define RATE_NNLO_SECOND_ORDER_H

#include "rate/nnlo/first_order.h"

/* Complete. */
double k77_second(const kinematics *d, const first_order *k);
double k78_second(const kinematics *d);

/* Interpolated in the charm mass. */
typedef struct {
    double k17, k27;
} charm_interference;

charm_interference k17_k27_second(const kinematics *d, const first_order *k);

/* The squares of the two-body amplitudes and the terms in beta0 alone. Q1 acts as -Q2 / 6. */
double k22_second(const kinematics *d, const first_order *k);
double k28_second(const kinematics *d, const first_order *k);
double k88_second(const kinematics *d, const first_order *k);

/* The terms of K88(1) and K88(2) that are proportional to ln(mb / mq). */
void k88_collinear(const kinematics *d, double terms[2]);

#endif
