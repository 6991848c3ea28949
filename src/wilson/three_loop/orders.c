/* Turns the public coefficients into real series, and back. */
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

static void add_scaled(real_orders *sum, double factor, const real_orders *x)
{
    for (int n = 0; n < ORDERS; n++)
        for (int i = 0; i < OPERATORS; i++)
            sum->c[n][i] += factor * x->c[n][i];
}

real_orders whole_part(const susybsg_coefficients *c, double c1_im, const complex_orders *extra,
                       int part)
{
    real_orders x = part_of(c, c1_im, part);
    if (extra)
        add_scaled(&x, 1, &extra->part[part]);
    return x;
}

void orders_add(complex_orders *sum, int real, double complex factor, const real_orders *x)
{
    add_scaled(&sum->part[real], creal(factor), x);
    add_scaled(&sum->part[real + 1], cimag(factor), x);
}

static susybsg_complex entry_of(const complex_orders *x, int real, int n, int i)
{
    return (susybsg_complex){x->part[real].c[n][i], x->part[real + 1].c[n][i]};
}

void split_orders(complex_orders *x, susybsg_coefficients *c)
{
    const real_orders *real = &x->part[REAL];
    *c = (susybsg_coefficients){.c3_nnlo = real->c[2][Q3],
                                .c4_nnlo = real->c[2][Q4],
                                .c7_nnlo = entry_of(x, REAL, 2, Q7),
                                .c8_nnlo = entry_of(x, REAL, 2, Q8)};
    for (int i = Q1; i <= Q6; i++)
        c->ci[i] = real->c[1][i];
    for (int n = 0; n < 2; n++) {
        c->c7[n] = entry_of(x, REAL, n, Q7);
        c->c8[n] = entry_of(x, REAL, n, Q8);
        c->c7p[n] = entry_of(x, PRIMED_REAL, n, Q7);
        c->c8p[n] = entry_of(x, PRIMED_REAL, n, Q8);
    }
    for (int part = 0; part < PARTS; part++) {
        const real_orders moved = part_of(c, 0, part);
        add_scaled(&x->part[part], -1, &moved);
    }
}

int parts_of(const susybsg_coefficients *c, double c1_im, const complex_orders *extra)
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
    for (int part = 0; extra && part < PARTS; part++)
        for (int n = 0; n < ORDERS; n++)
            for (int i = 0; i < OPERATORS; i++)
                size[part] += fabs(extra->part[part].c[n][i]);
    int parts = 0;
    for (int part = 0; part < PARTS; part++)
        parts |= (size[part] != 0) << part;
    return parts;
}

dipole summed_dipoles(const real_orders *x, int highest, double alphas)
{
    dipole sum = {0, 0};
    for (int n = highest; n >= 0; n--)
        sum =
            dipole_sum((dipole){x->c[n][Q7], x->c[n][Q8]}, dipole_scale(alphas / (4 * M_PI), sum));
    return sum;
}
