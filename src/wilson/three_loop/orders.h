/* C1..C8 as series in alpha_s / (4 pi), up to order 2. */
#ifndef WILSON_THREE_LOOP_ORDERS_H
#define WILSON_THREE_LOOP_ORDERS_H

#include <complex.h>

#include "susybsg.h"
#include "wilson/dipole.h"

enum { Q1, Q2, Q3, Q4, Q5, Q6, Q7, Q8, OPERATORS, ORDERS = 3 };

typedef struct {
    double c[ORDERS][OPERATORS];
} real_orders;

/* The running and the rate are real, so complex coefficients of two chiralities are four real
 * sets. */
enum { REAL, IMAGINARY, PRIMED_REAL, PRIMED_IMAGINARY, PARTS };

typedef struct {
    real_orders part[PARTS];
} complex_orders;

/* One of those sets, with C5 and C6 at order 2 where c has C3 or C4 there. `c1_im` is the
 * imaginary part of C1(1). */
real_orders part_of(const susybsg_coefficients *c, double c1_im, int part);

/* The same with extra terms, which may be NULL. */
real_orders whole_part(const susybsg_coefficients *c, double c1_im, const complex_orders *extra,
                       int part);

/* *sum += factor x, in the unprimed sets for `real` = REAL, or in the primed for PRIMED_REAL. */
void orders_add(complex_orders *sum, int real, double complex factor, const real_orders *x);

/* Moves to *c all that it has room for. What stays in *x are called extra terms. */
void split_orders(complex_orders *x, susybsg_coefficients *c);

/* Bit k is set where part k is not all zero. */
int parts_of(const susybsg_coefficients *c, double c1_im, const complex_orders *extra);

/* C7 and C8, summed up to the order `highest`. */
dipole summed_dipoles(const real_orders *x, int highest, double alphas);

#endif
