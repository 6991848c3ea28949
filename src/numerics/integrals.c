/* One-loop integrals of several masses, in forms that stay accurate where masses meet. */
#include "numerics/integrals.h"

#include <complex.h>
#include <math.h>

#include "numerics/elementary.h"

/* Below this size of the small parameter, SERIES_TERMS terms are exact to rounding; above it,
 * the closed forms lose less than three digits. */
#define SERIES_RANGE 0.1
enum { SERIES_TERMS = 15 };

/* triangle(r, 1, 1) for r >= 0. */
static double triangle_of_pair(double r)
{
    const double e = 1 - r;
    if (r == 0)
        return 1;
    if (fabs(e) > SERIES_RANGE)
        return (r * log(r) + e) / (e * e);
    static const double series[SERIES_TERMS] = {
        1.0 / 2,  1.0 / 6,   1.0 / 12,  1.0 / 20,  1.0 / 30,  1.0 / 42,  1.0 / 56, 1.0 / 72,
        1.0 / 90, 1.0 / 110, 1.0 / 132, 1.0 / 156, 1.0 / 182, 1.0 / 210, 1.0 / 240};
    double sum = 0;
    for (int n = SERIES_TERMS - 1; n >= 0; n--)
        sum = sum * e + series[n];
    return sum;
}

static void order(double *low, double *high)
{
    const double a = *low, b = *high;
    *low = a < b ? a : b;
    *high = a < b ? b : a;
}

/* With a <= b <= c, it is a weighted mean of triangle(a, b, b) and triangle(b, b, c). */
double triangle(double a, double b, double c)
{
    order(&a, &b);
    order(&b, &c);
    order(&a, &b);
    if (a == c)
        return 0.5 / b;
    return ((b - a) * triangle_of_pair(a / b) + (c - b) * triangle_of_pair(c / b)) / (b * (c - a));
}

/* Minus the integrals of ln|1 - x y| and x ln|1 - x y| over 0 < x < 1. */
static two_point root_integrals(double complex y)
{
    if (abs_squared(y) < SERIES_RANGE * SERIES_RANGE) {
        two_point sum = {0, 0};
        double complex power = y;
        for (int n = 1; n <= SERIES_TERMS; n++, power *= y) {
            sum.B0 += creal(power) / (n * (n + 1));
            sum.B1 += creal(power) / (n * (n + 2));
        }
        return sum;
    }
    const double complex rest = 1 - y, inverse = conj(y) / abs_squared(y);
    const double complex term =
        rest == 0 ? 0 : (inverse - 1) * (log(abs_squared(rest)) / 2 + carg(rest) * I);
    return (two_point){1 + creal(term), 0.25 + creal(inverse + (inverse + 1) * term) / 2};
}

/* The Kallen function, in the form that stays accurate when one argument is small. */
static double kallen(double a, double b, double c)
{
    order(&a, &b);
    order(&a, &c);
    return square(b - c) - a * (2 * (b + c) - a);
}

/* The Feynman denominator (1 - x) m1 + x m2 - x (1 - x) p2 is m1 (1 - x y1) (1 - x y2). */
two_point two_point_functions(double p2, double m1, double m2, double q2)
{
    const double half_sum = (m1 - m2 + p2) / (2 * m1), product = p2 / m1;
    const double discriminant = kallen(p2, m1, m2) / square(2 * m1),
                 root = sqrt(fabs(discriminant));
    two_point first, second;
    if (discriminant < 0) {
        first = second = root_integrals(half_sum + root * I);
    } else {
        const double larger = half_sum + copysign(root, half_sum);
        first = root_integrals(larger);
        second = product == 0 ? (two_point){0, 0} : root_integrals(product / larger);
    }
    const double scale = log(q2 / m1);
    return (two_point){scale + first.B0 + second.B0, scale / 2 + first.B1 + second.B1};
}
