/* Numbers as C and Fortran write them. The locale changes nothing. */
#ifndef SLHA_NUMBER_H
#define SLHA_NUMBER_H

#include "slha/span.h"

/* The whole field must be the number: 1, -.5, 1e3, 1.0D+03, or 3.3-107 for 3.3e-107. The result is
 * correctly rounded. False for all else, NaN, infinity and overflow included. */
bool slha_real(slha_span field, double *value);

/* An optional sign and decimal digits, below 1e9 in magnitude. */
bool slha_integer(slha_span field, long *value);

/* Reads the number that starts at p, and returns its end; NULL if there is none. */
const char *slha_scan_real(const char *p, const char *end, double *value);

#endif
