/* The real dilogarithm and its relatives, from their series in Bernoulli numbers. */
#include "numerics/dilog.h"

#include <math.h>

#include "numerics/polynomial.h"

/* B_2k / (2k + 1)! for k = 1, 2, ... */
static const double even[] = {1.0 / 36,
                              -1.0 / 3600,
                              1.0 / 211680,
                              -1.0 / 10886400,
                              1.0 / 526901760,
                              -691.0 / 16999766784000,
                              1.0 / 1120863744000,
                              -3617.0 / 181400588328960000.0};

/* Li2(1 - exp(-u)) = sum B_n u^(n+1) / (n+1)!, for |u| <= ln 2. */
static double bernoulli_series(double u)
{
    const double u2 = u * u;
    return u - u2 / 4 + u * u2 * POLYNOMIAL(even, u2);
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

double dilog(double x)
{
    if (x > 0.5)
        return dilog_one_minus(1 - x);
    if (x >= -1)
        return bernoulli_series(-log1p(-x));
    const double L = log(-x);
    return -dilog(1 / x) - M_PI * M_PI / 6 - L * L / 2;
}

/* Li3(x) for -1 <= x <= 1/2, as a series in u = -ln(1 - x). */
static double trilog_series(double x)
{
    static const double c[] = {1,
                               -3.0 / 8,
                               17.0 / 216,
                               -5.0 / 576,
                               7.0 / 54000,
                               7.0 / 86400,
                               -19.0 / 5556600,
                               -1.0 / 752640,
                               11.0 / 127008000,
                               11.0 / 435456000,
                               -2.144694468364065e-09,
                               -5.140110622012979e-10,
                               5.24958211460083e-11,
                               1.0887754406636318e-11,
                               -1.2779396094493695e-12,
                               -2.369824177308745e-13,
                               3.104357887965462e-14,
                               5.261758629912506e-15};
    const double u = -log1p(-x);
    return u * POLYNOMIAL(c, u);
}

double trilog(double x)
{
    if (x == 1)
        return ZETA3;
    if (x >= -1 && x <= 0.5)
        return trilog_series(x);
    const double L = log(fabs(x)), odd = L * (L * L + M_PI * M_PI) / 6;
    if (x < 0)
        return trilog_series(1 / x) - odd;
    return ZETA3 + odd - L * L * log1p(-x) / 2 - trilog_series(1 - x) - trilog_series(1 - 1 / x);
}

double clausen(double angle)
{
    double sum = 0;
    for (int k = LENGTH(even); k > 0; k--)
        sum = (sum + fabs(even[k - 1]) / (2 * k)) * angle * angle;
    return angle * (1 - log(angle) + sum);
}
