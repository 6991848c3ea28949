/* The estimate of the orders that the matching lacks. docs/uncertainty.md has its calibration. */
#ifndef WILSON_MISSING_ORDERS_H
#define WILSON_MISSING_ORDERS_H

#include "susybsg.h"

/* Completes wilson->missing, which holds the errors from the squarks' scheme and from flavour
 * mixing. For coefficients that have arrived at mu0; `counterpart` is that of matched_terms. */
void add_missing_orders(const susybsg_model *model, const susybsg_coefficients *counterpart,
                        susybsg_wilson *wilson);

#endif
