/* Complex 2x2 eigenproblems in closed form. Small angles keep their relative accuracy. */
#include "numerics/eigen2.h"

#include <math.h>

#include "numerics/elementary.h"

typedef struct {
    double modulus;
    double complex phase; /* of modulus 1 */
} polar;

static polar polar_form(double complex z)
{
    if (cimag(z) == 0)
        return (polar){fabs(creal(z)), copysign(1, creal(z))};
    const double modulus = cabs(z);
    return (polar){modulus, z / modulus};
}

/* The phase of m21 goes into the second column, which leaves one Jacobi rotation. */
eigensystem2 diagonalise_hermitian2(double m11, double complex m21, double m22)
{
    const polar mixing = polar_form(conj(m21));
    const double half_gap = (m22 - m11) / 2, r = mixing.modulus;
    const double radius = sqrt(half_gap * half_gap + r * r);
    const double t = radius == 0 ? 0 : r / (half_gap + copysign(radius, half_gap));
    const double c = radius == 0 ? 1 : sqrt(0.5 + 0.5 * fabs(half_gap) / radius), s = t * c;
    const double first = m11 - t * r, second = m22 + t * r;
    if (first <= second)
        return (eigensystem2){{first, second}, {{c, -s * mixing.phase}, {s, c * mixing.phase}}};
    return (eigensystem2){{second, first}, {{s, c * mixing.phase}, {-c, s * mixing.phase}}};
}

/* v diagonalises M^+ M. Only the larger singular value is taken from there: the smaller one comes
 * from the determinant, and its left vector from orthogonality. */
singular_system2 diagonalise_general2(double complex m11, double complex m12, double complex m21,
                                      double complex m22)
{
    const eigensystem2 right = diagonalise_hermitian2(abs_squared(m11) + abs_squared(m21),
                                                      conj(m12) * m11 + conj(m22) * m21,
                                                      abs_squared(m12) + abs_squared(m22));
    const double complex(*v)[2] = right.x;
    const double larger = sqrt(right.m2[1]);
    const double complex u1 = (m11 * conj(v[1][0]) + m12 * conj(v[1][1])) / larger;
    const double complex u2 = (m21 * conj(v[1][0]) + m22 * conj(v[1][1])) / larger;
    const polar determinant = polar_form(m11 * m22 - m12 * m21);
    const double complex phase = determinant.phase * conj(v[0][0] * v[1][1] - v[0][1] * v[1][0]);
    return (singular_system2){.m = {determinant.modulus / larger, larger},
                              .u = {{phase * conj(u2), -phase * conj(u1)}, {u1, u2}},
                              .v = {{v[0][0], v[0][1]}, {v[1][0], v[1][1]}}};
}
