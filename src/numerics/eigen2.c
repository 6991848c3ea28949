/* Real 2x2 eigenproblems in closed form. Small angles keep their relative accuracy. */
#include "numerics/eigen2.h"

#include <math.h>

/* One Jacobi rotation. */
eigensystem2 diagonalise_symmetric2(double m11, double m12, double m22)
{
    const double half_gap = (m22 - m11) / 2;
    const double radius = sqrt(half_gap * half_gap + m12 * m12);
    const double t = radius == 0 ? 0 : m12 / (half_gap + copysign(radius, half_gap));
    const double c = 1 / sqrt(1 + t * t), s = t * c;
    const double first = m11 - t * m12, second = m22 + t * m12;
    if (first <= second)
        return (eigensystem2){{first, second}, {{c, -s}, {s, c}}};
    return (eigensystem2){{second, first}, {{s, c}, {-c, s}}};
}

/* v diagonalises M^T M. Only the larger singular value is taken from there: the smaller one comes
 * from the determinant, and its left vector from orthogonality. */
singular_system2 diagonalise_general2(double m11, double m12, double m21, double m22)
{
    const eigensystem2 right =
        diagonalise_symmetric2(m11 * m11 + m21 * m21, m11 * m12 + m21 * m22, m12 * m12 + m22 * m22);
    const double larger = sqrt(right.m2[1]), determinant = m11 * m22 - m12 * m21;
    const double u1 = (m11 * right.x[1][0] + m12 * right.x[1][1]) / larger;
    const double u2 = (m21 * right.x[1][0] + m22 * right.x[1][1]) / larger;
    const double sign = copysign(1, determinant);
    return (singular_system2){
        .m = {fabs(determinant) / larger, larger},
        .u = {{sign * u2, -sign * u1}, {u1, u2}},
        .v = {{right.x[0][0], right.x[0][1]}, {right.x[1][0], right.x[1][1]}}};
}
