/* The real dilogarithm, from its series in Bernoulli numbers. */
#include "numerics/dilog.h"

#include <math.h>

/* Li2(1 - exp(-u)) = sum B_n u^(n+1) / (n+1)!, for |u| <= ln 2. */
static double bernoulli_series(double u)
{
    static const double even[] = {1.0 / 36,
                                  -1.0 / 3600,
                                  1.0 / 211680,
                                  -1.0 / 10886400,
                                  1.0 / 526901760,
                                  -691.0 / 16999766784000,
                                  1.0 / 1120863744000,
                                  -3617.0 / 181400588328960000.0};
    const double u2 = u * u;
    double sum = 0;
    for (int k = 7; k >= 0; k--)
        sum = sum * u2 + even[k];
    return u - u2 / 4 + u * u2 * sum;
}

double dilog_one_minus(double y)
{
    if (y >= 0.5)
        return bernoulli_series(-log(y));
    if (y == 0)
        return M_PI * M_PI / 6;
    const double u = -log1p(-y);
    return M_PI * M_PI / 6 + u * log(y) - bernoulli_series(u);
}
