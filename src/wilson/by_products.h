/* What a matching finds besides the members of susybsg_wilson. */
#ifndef WILSON_BY_PRODUCTS_H
#define WILSON_BY_PRODUCTS_H

#include <stdbool.h>

#include "susybsg.h"

/* Where the doublets' alignment was assumed: C7 and C8 for the other one, less those for this one.
 * They are whole coefficients at mu0, to be added at order 0, for b -> s and b -> d alike. */
typedef struct {
    bool is_known; /* false too where the other alignment's thresholds have no solution */
    susybsg_complex c7, c8;
} alignment_change;

typedef struct {
    alignment_change other_alignment;
    susybsg_coefficients counterpart; /* at mu0: see matched_terms */
    double natural_muheavy;           /* what 0 stands for; 0 where muheavy is not used */
} by_products;

#endif
