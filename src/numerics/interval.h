/* Divided differences at arguments that may meet. */
#ifndef NUMERICS_INTERVAL_H
#define NUMERICS_INTERVAL_H

#include <math.h>

/* Relative. A central difference over it is good to 1e-8, and loses four digits. */
#define NARROWEST_INTERVAL 1e-4

typedef struct {
    double from, to;
} interval;

/* The positive a and b themselves, or else the narrowest interval about their mean. */
static inline interval interval_for_slope(double a, double b)
{
    const double mean = (a + b) / 2, half = NARROWEST_INTERVAL / 2 * mean;
    return fabs(b - a) >= 2 * half ? (interval){a, b} : (interval){mean - half, mean + half};
}

#endif
