/* The two-loop matrix elements of Q1 and Q2, as functions of z = mc^2 / mb^2. */
#ifndef RATE_CHARM_LOOP_H
#define RATE_CHARM_LOOP_H

#include <complex.h>

/* The domain, which write_charm_loop.py repeats. */
#define SMALLEST_Z 0.01
#define LARGEST_Z 0.2025

double complex charm_loop_a(double z);
double complex charm_loop_b(double z);

#endif
