/* The estimate of the orders that the matching lacks. docs/uncertainty.md has its calibration. */
#ifndef WILSON_MISSING_ORDERS_H
#define WILSON_MISSING_ORDERS_H

#include <math.h>

#include "susybsg.h"

/* d ln C / d ln mu^2 in units of alpha_s / (4 pi): of the dipole operators, and of what multiplies
 * them, which is the strong coupling or the square of a quark mass. */
#define DIPOLE_RUNNING (16.0 / 3)
#define COUPLING_RUNNING 8.0

/* The scale is varied by a factor of 2. */
#define SCALE_VARIATION (2 * M_LN2)

/* Completes wilson->missing, which holds the errors from the squarks' scheme and from flavour
 * mixing. For coefficients that have arrived at mu0; `counterpart` is that of matched_terms. */
void add_missing_orders(const susybsg_model *model, const susybsg_coefficients *counterpart,
                        susybsg_wilson *wilson);

/* A higher muheavy makes the couplings smaller, and the estimate with them. So this widens the
 * errors until they contain those of the same point with the natural muheavy. */
void cover_natural_scale(const susybsg_wilson *natural, susybsg_wilson *wilson);

#endif
