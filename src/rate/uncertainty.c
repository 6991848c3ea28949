/* From the missing orders of the new-physics coefficients to an error of the rate. */
#include "rate/uncertainty.h"

#include <math.h>

#include "numerics/elementary.h"

/* In units of C7. At NNLO a share of the rate can be a hair below zero. */
static double amplitude_of(double share, double curvature)
{
    return share > 0 ? sqrt(share / curvature) : 0;
}

missing_orders missing_orders_of(const susybsg_errors *errors, const susybsg_wilson *wilson,
                                 rate_shape shape)
{
    if (errors->new_physics == SUSYBSG_AUTO)
        return (missing_orders){fabs(wilson->missing), fabs(wilson->missing_primed)};
    return (missing_orders){errors->new_physics * wilson->term_size,
                            errors->new_physics * amplitude_of(shape.primed, shape.curvature)};
}

/* The second-order term keeps this from vanishing where the amplitude does. */
static double rise(double share, double curvature, double error)
{
    return curvature * error * (2 * amplitude_of(share, curvature) + error);
}

double new_physics_error(rate_shape shape, missing_orders missing)
{
    return sqrt(square(rise(shape.left, shape.curvature, missing.left)) +
                square(rise(shape.primed, shape.curvature, missing.primed)));
}
