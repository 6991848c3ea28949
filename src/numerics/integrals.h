/* One-loop integrals of several masses. Arguments are masses squared, and may be equal. */
#ifndef NUMERICS_INTEGRALS_H
#define NUMERICS_INTEGRALS_H

/* The three-point function at zero momentum, a ln a / ((a - b)(a - c)) + cyclic, which is
 * 1 / (2 a) at a = b = c. One argument may be zero. */
double triangle(double a, double b, double c);

/* H2(x, y) of hep-ph/0009337, eq. (2.8); H2(1, 1) = -1/2. */
static inline double H2(double x, double y)
{
    return -triangle(x, y, 1);
}

typedef struct {
    double B0, B1;
} two_point;

/* The real, finite parts of the Passarino-Veltman functions at the scale squared q2, in the
 * convention of hep-ph/9606211, where B1 = B0 / 2 at equal masses. p2, m2 >= 0 and m1 > 0. */
two_point two_point_functions(double p2, double m1, double m2, double q2);

/* The same for one who has ln(m1 / q2) and ln(m2 / q2). The latter is ignored for m2 = 0. */
two_point two_point_with_logs(double p2, double m1, double m2, double log1, double log2);

#endif
