/* C1..C8 as series in alpha_s / (4 pi), up to order 2. */
#ifndef WILSON_THREE_LOOP_ORDERS_H
#define WILSON_THREE_LOOP_ORDERS_H

#include "susybsg.h"

enum { Q1, Q2, Q3, Q4, Q5, Q6, Q7, Q8, OPERATORS, ORDERS = 3 };

typedef struct {
    double c[ORDERS][OPERATORS];
} real_orders;

/* The running and the rate are real, so complex coefficients of two chiralities are four real
 * sets. The primed ones have no C1..C6. */
enum { REAL, IMAGINARY, PRIMED_REAL, PRIMED_IMAGINARY, PARTS };

/* One of those sets, with C5 and C6 at order 2 where c has C3 or C4 there. `c1_im` is the
 * imaginary part of C1(1). */
real_orders part_of(const susybsg_coefficients *c, double c1_im, int part);

/* Bit k is set where part k is not all zero. */
int parts_of(const susybsg_coefficients *c, double c1_im);

#endif
