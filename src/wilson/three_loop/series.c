/* Sums the series of series_tables.c. */
#include "wilson/three_loop/series.h"

#include <math.h>

#include "numerics/polynomial.h"

#define BLEND 0.1 /* half the width of the passage, relative to the border */

double sum_series(const series_pair *f, double u)
{
    const double t = (u / f->border - 1) / BLEND;
    if (t >= 1)
        return POLYNOMIAL(f->near, 1 - u);
    const double far = POLYNOMIAL_OF_TWO(f->far, log(u), u);
    if (t <= -1)
        return far;
    return far + (2 + t * (3 - t * t)) / 4 * (POLYNOMIAL(f->near, 1 - u) - far);
}
