/* Turns the public coefficients into real series. */
#include "wilson/three_loop/orders.h"

#include <math.h>
#include <stdbool.h>

real_orders part_of(const susybsg_coefficients *c, double c1_im, int part)
{
    const bool primed = part >= PRIMED_REAL, real = part == REAL || part == PRIMED_REAL;
    const susybsg_complex *c7 = primed ? c->c7p : c->c7, *c8 = primed ? c->c8p : c->c8;
    real_orders x = {0};
    for (int n = 0; n < 2; n++) {
        x.c[n][Q7] = real ? c7[n].re : c7[n].im;
        x.c[n][Q8] = real ? c8[n].re : c8[n].im;
    }
    if (primed)
        return x;
    x.c[2][Q7] = real ? c->c7_nnlo.re : c->c7_nnlo.im;
    x.c[2][Q8] = real ? c->c8_nnlo.re : c->c8_nnlo.im;
    if (!real) {
        x.c[1][Q1] = c1_im;
        return x;
    }
    for (int i = Q1; i <= Q6; i++)
        x.c[1][i] = c->ci[i];
    if (c->c3_nnlo != 0 || c->c4_nnlo != 0) {
        /* These hold for any heavy particles in a gluon penguin (hep-ph/9910220). */
        x.c[2][Q3] = c->c3_nnlo;
        x.c[2][Q4] = c->c4_nnlo;
        x.c[2][Q5] = 2.0 / 15 * c->ci[Q4] - c->c3_nnlo / 10;
        x.c[2][Q6] = c->ci[Q4] / 4 - 3.0 / 16 * c->c3_nnlo;
    }
    return x;
}

int parts_of(const susybsg_coefficients *c, double c1_im)
{
    double size[PARTS] = {[REAL] = fabs(c->c3_nnlo) + fabs(c->c4_nnlo) + fabs(c->c7_nnlo.re) +
                                   fabs(c->c8_nnlo.re),
                          [IMAGINARY] = fabs(c1_im) + fabs(c->c7_nnlo.im) + fabs(c->c8_nnlo.im)};
    for (int i = Q1; i <= Q6; i++)
        size[REAL] += fabs(c->ci[i]);
    for (int n = 0; n < 2; n++) {
        size[REAL] += fabs(c->c7[n].re) + fabs(c->c8[n].re);
        size[IMAGINARY] += fabs(c->c7[n].im) + fabs(c->c8[n].im);
        size[PRIMED_REAL] += fabs(c->c7p[n].re) + fabs(c->c8p[n].re);
        size[PRIMED_IMAGINARY] += fabs(c->c7p[n].im) + fabs(c->c8p[n].im);
    }
    int parts = 0;
    for (int part = 0; part < PARTS; part++)
        parts |= (size[part] != 0) << part;
    return parts;
}
