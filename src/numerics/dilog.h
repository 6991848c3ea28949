/* The real dilogarithm and its relatives. */
#ifndef NUMERICS_DILOG_H
#define NUMERICS_DILOG_H

/* Li2(1 - y) for 0 <= y <= 1. */
double dilog_one_minus(double y);

#define PI2 (M_PI * M_PI)
#define ZETA3 1.2020569031595943

/* Li2(x) and Li3(x) for x <= 1. */
double dilog(double x);
double trilog(double x);

/* Cl2(angle) for 0 < angle <= pi / 2. */
double clausen(double angle);

#endif
