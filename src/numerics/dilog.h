/* The real dilogarithm. */
#ifndef NUMERICS_DILOG_H
#define NUMERICS_DILOG_H

/* Li2(1 - y) for 0 <= y <= 1. */
double dilog_one_minus(double y);

#endif
