/* One-loop integrals of several masses, in forms that stay accurate where masses meet. */
#include "numerics/integrals.h"

#include <complex.h>
#include <math.h>

#include "numerics/elementary.h"
#include "numerics/polynomial.h"

/* Below this size of the small parameter, SERIES_TERMS terms are exact to rounding; above it,
 * the closed forms lose less than three digits. */
#define SERIES_RANGE 0.1
enum { SERIES_TERMS = 16 };

/* 1 / (n (n + 1)) and 1 / (n (n + 2)), from n = 1. */
static const double of_b0[SERIES_TERMS] = {
    1.0 / 2,  1.0 / 6,   1.0 / 12,  1.0 / 20,  1.0 / 30,  1.0 / 42,  1.0 / 56,  1.0 / 72,
    1.0 / 90, 1.0 / 110, 1.0 / 132, 1.0 / 156, 1.0 / 182, 1.0 / 210, 1.0 / 240, 1.0 / 272};
static const double of_b1[SERIES_TERMS] = {
    1.0 / 3,  1.0 / 8,   1.0 / 15,  1.0 / 24,  1.0 / 35,  1.0 / 48,  1.0 / 63,  1.0 / 80,
    1.0 / 99, 1.0 / 120, 1.0 / 143, 1.0 / 168, 1.0 / 195, 1.0 / 224, 1.0 / 255, 1.0 / 288};

/* triangle(r, 1, 1) for r >= 0. */
static double triangle_of_pair(double r)
{
    const double e = 1 - r;
    if (r == 0 || r == 1)
        return 1 - r / 2;
    if (fabs(e) > SERIES_RANGE)
        return (r * log(r) + e) / (e * e);
    return POLYNOMIAL(of_b0, e);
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

/* Minus the integrals of ln|1 - x y| and x ln|1 - x y| over 0 < x < 1, for small y. */
static two_point root_series(double y)
{
    return (two_point){y * POLYNOMIAL(of_b0, y), y * POLYNOMIAL(of_b1, y)};
}

/* The same for other y, given ln|1 - y|. */
static two_point root_closed_form(double y, double logarithm)
{
    const double inverse = 1 / y, term = y == 1 ? 0 : (inverse - 1) * logarithm;
    return (two_point){1 + term, 0.25 + (inverse + (inverse + 1) * term) / 2};
}

static two_point real_root_integrals(double y)
{
    return fabs(y) < SERIES_RANGE ? root_series(y) : root_closed_form(y, log(fabs(1 - y)));
}

/* Likewise off the real axis. */
static two_point root_integrals(double complex y)
{
    if (abs_squared(y) < SERIES_RANGE * SERIES_RANGE) {
        two_point sum = {0, 0};
        double complex power = y;
        for (int n = 0; n < SERIES_TERMS; n++, power *= y) {
            sum.B0 += creal(power) * of_b0[n];
            sum.B1 += creal(power) * of_b1[n];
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
two_point two_point_with_logs(double p2, double m1, double m2, double log1, double log2)
{
    const double scale = -log1;
    if (p2 == 0) {
        const double y = (m1 - m2) / m1;
        const two_point only =
            fabs(y) < SERIES_RANGE ? root_series(y) : root_closed_form(y, log2 - log1);
        return (two_point){scale + only.B0, scale / 2 + only.B1};
    }
    const double half_sum = (m1 - m2 + p2) / (2 * m1), product = p2 / m1;
    const double discriminant = kallen(p2, m1, m2) / square(2 * m1),
                 root = sqrt(fabs(discriminant));
    two_point first, second;
    if (discriminant < 0) {
        first = second = root_integrals(half_sum + root * I);
    } else {
        const double larger = half_sum + copysign(root, half_sum);
        first = real_root_integrals(larger);
        second = real_root_integrals(product / larger);
    }
    return (two_point){scale + first.B0 + second.B0, scale / 2 + first.B1 + second.B1};
}

two_point two_point_functions(double p2, double m1, double m2, double q2)
{
    return two_point_with_logs(p2, m1, m2, log(m1 / q2), p2 == 0 && m2 > 0 ? log(m2 / q2) : 0);
}
