/* The parts of the uncertainty that the NLO and NNLO rates share: docs/uncertainty.md. */
#ifndef RATE_UNCERTAINTY_H
#define RATE_UNCERTAINTY_H

#include "susybsg.h"

/* Parametric errors of the rate, of the SM's rate, and of their difference. */
typedef struct {
    double total, sm, shift;
} parametric_errors;

typedef struct {
    double intrinsic; /* relative */
    parametric_errors parametric;
} error_budget;

/* The rate as left + primed, each about curvature |C7 + C8/4 + constant|^2 in the C at mut. */
typedef struct {
    double curvature, left, primed;
} rate_shape;

/* The absolute errors of C7 + C8/4 and of C7' + C8'/4. */
typedef struct {
    double left, primed;
} missing_orders;

missing_orders missing_orders_of(const susybsg_errors *errors, const susybsg_wilson *wilson,
                                 rate_shape shape);

/* The rise of the rate when each amplitude grows by its error. */
double new_physics_error(rate_shape shape, missing_orders missing);

#endif
