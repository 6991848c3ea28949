/* a(z) and b(z) of hep-ph/0203135, from the Chebyshev series that write_charm_loop.py writes. */
#include "rate/charm_loop.h"

#include <math.h>

#include "rate/generated/charm_loop_table.h"

/* Clenshaw's recurrence. */
static double complex chebyshev_series(const double c[TABLE_TERMS][2], double z)
{
    const double t =
        (2 * log(z) - TABLE_LOG_HIGH - TABLE_LOG_LOW) / (TABLE_LOG_HIGH - TABLE_LOG_LOW);
    double complex sum = 0, previous = 0;
    for (int n = TABLE_TERMS - 1; n >= 0; n--) {
        const double complex next = c[n][0] + c[n][1] * I - previous + 2 * t * sum;
        previous = sum;
        sum = next;
    }
    return sum - t * previous;
}

double complex charm_loop_a(double z)
{
    return chebyshev_series(table_a, z);
}

double complex charm_loop_b(double z)
{
    return chebyshev_series(table_b, z);
}
