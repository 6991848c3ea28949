/* The Hermitian eigenproblem up to 6x6, by Jacobi rotations. They keep small mixing angles to full
 * relative accuracy, and skip the zeros of a nearly diagonal matrix. GSL would add a quarter to the
 * program's start-up time: see docs/flavour.md. */
#include "numerics/hermitian6.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/elementary.h"

/* Convergence is quadratic: a full matrix takes about six sweeps. */
enum { MAX_SWEEPS = 30 };

#define NEGLIGIBLE 1e-15 /* of the geometric mean of the two diagonal entries */

/* Each function that takes `real` is compiled twice: a real matrix needs a quarter of the work. */
#define SPECIALISED static inline __attribute__((always_inline))

/* (a, b) becomes (c a - s b, s* a + c b). */
SPECIALISED void turn(double complex *a, double complex *b, double c, double complex s, bool real)
{
    if (real) {
        double *const x = (double *)a, *const y = (double *)b;
        const double first = c * *x - creal(s) * *y;
        *y = creal(s) * *x + c * *y;
        *x = first;
        return;
    }
    const double complex first = c * *a - s * *b;
    *b = conj(s) * *a + c * *b;
    *a = first;
}

/* Removes entry (p, q) of the off-diagonal part h, unless it is negligible. */
SPECIALISED bool rotate(hermitian6 *h, eigensystem6 *e, int n, int p, int q, bool real)
{
    const double size2 = abs_squared(h->m[p][q]);
    if (size2 <= square(NEGLIGIBLE) * fabs(e->m2[p] * e->m2[q]))
        return false;
    const double half_gap = (e->m2[q] - e->m2[p]) / 2;
    const double radius = copysign(sqrt(square(half_gap) + size2), half_gap);
    const double slope = 1 / (half_gap + radius), shift = slope * size2;
    const double c = sqrt(0.5 + 0.5 * half_gap / radius);
    const double complex s = c * slope * h->m[p][q];
    e->m2[p] -= shift;
    e->m2[q] += shift;
    h->m[p][q] = h->m[q][p] = 0;
    for (int k = 0; k < n; k++) {
        turn(&e->x[p][k], &e->x[q][k], c, s, real);
        if (k == p || k == q)
            continue;
        turn(&h->m[p][k], &h->m[q][k], c, s, real);
        h->m[k][p] = conj(h->m[p][k]);
        h->m[k][q] = conj(h->m[q][k]);
    }
    return true;
}

static void sweep_until_diagonal(hermitian6 *h, eigensystem6 *e, int n)
{
    bool changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
        changed = false;
        for (int p = n - 2; p >= 0; p--)
            for (int q = n - 1; q > p; q--)
                changed |= rotate(h, e, n, p, q, false);
    }
}

/* For the neutralinos, which most points need. The two rotations of a step share no row, so the
 * processor finds their angles side by side. */
static void sweep_four_real(hermitian6 *h, eigensystem6 *e)
{
    static const int planes[6][2] = {{2, 3}, {0, 1}, {1, 3}, {0, 2}, {1, 2}, {0, 3}};
    bool changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
        changed = false;
#pragma GCC unroll 6
        for (int i = 0; i < 6; i++)
            changed |= rotate(h, e, 4, planes[i][0], planes[i][1], true);
    }
}

eigensystem6 diagonalise_hermitian6(const hermitian6 *matrix, int n)
{
    hermitian6 h = *matrix;
    eigensystem6 e = {0};
    bool real = true;
    for (int i = 0; i < n; i++) {
        e.m2[i] = creal(h.m[i][i]);
        e.x[i][i] = 1;
        for (int j = 0; j < i; j++) {
            h.m[j][i] = conj(h.m[i][j]);
            real &= cimag(h.m[i][j]) == 0;
        }
    }
    if (real && n == 4)
        sweep_four_real(&h, &e);
    else
        sweep_until_diagonal(&h, &e, n);
    return e;
}
