/* The argument of the one-variable loop functions that write_loop_functions.py writes.
 *
 * Such a function is a rational combination of x, ln x and Li2(1 - 1/x) with a removable pole at
 * x = 1. Near that point it is summed as a series in ln x, which converges up to |ln x| = 2 pi. */
#ifndef NUMERICS_LOOP_ARGUMENT_H
#define NUMERICS_LOOP_ARGUMENT_H

#include <math.h>
#include <stdbool.h>

#include "numerics/dilog.h"

#define LOOP_SERIES_RANGE 1.25 /* of |ln x| */
enum { LOOP_SERIES_TERMS = 28 };

/* What all functions of one x share. */
typedef struct {
    double x, log;
    double dilog;   /* Li2(1 - 1/x) */
    double inverse; /* 1 / (x - 1) */
    bool near_one;  /* then dilog and inverse are not set */
} loop_argument;

/* For functions without a dilogarithm; x > 0. */
static inline loop_argument one_loop_argument(double x)
{
    loop_argument a = {.x = x, .log = log(x), .dilog = NAN};
    a.near_one = fabs(a.log) < LOOP_SERIES_RANGE;
    if (!a.near_one)
        a.inverse = 1 / (x - 1);
    return a;
}

/* For all functions; x > 0. */
static inline loop_argument two_loop_argument(double x)
{
    loop_argument a = one_loop_argument(x);
    if (!a.near_one)
        a.dilog = x > 1 ? dilog_one_minus(1 / x) : -dilog_one_minus(x) - a.log * a.log / 2;
    return a;
}

/* Horner's rule in four independent chains. */
static inline double loop_series(const double c[LOOP_SERIES_TERMS], double t)
{
    const double t2 = t * t;
    double sum[4] = {0};
    for (int k = LOOP_SERIES_TERMS - 4; k >= 0; k -= 4)
        for (int j = 0; j < 4; j++)
            sum[j] = sum[j] * (t2 * t2) + c[k + j];
    return sum[0] + t * sum[1] + t2 * (sum[2] + t * sum[3]);
}

#endif
