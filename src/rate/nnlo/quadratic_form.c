/* The master formula of hep-ph/0609241, with the terms of arXiv:1503.01791.
 * The matrices are real and symmetric, so the four real parts of the coefficients do not interfere
 * but through kappa and in the CP asymmetry. */
#include "rate/nnlo/quadratic_form.h"

#include <stdbool.h>

#include "numerics/elementary.h"

void make_form(const kernel *k, double a, double alpha, double log_mz, quadratic_form *form)
{
    form->a = a;
    form->alpha = alpha;
    for (int i = 0; i < OPERATORS; i++)
        for (int j = 0; j < OPERATORS; j++) {
            form->leading[i][j] = k->K[0][i][j] + a * (k->K[1][i][j] + a * k->K[2][i][j]);
            form->mixed[i][j] = 2 * a * a * k->K[1][i][j];
        }
    form->mixed[Q7][Q7] += 2 * a;
    for (int i = 0; i < OPERATORS; i++)
        form->leading[Q7][i] += 2 * alpha * k->qed[i];
    form->leading[Q7][Q7] -= 4 * alpha * log_mz;
}

double form_of_part(const quadratic_form *form, const low_part *x)
{
    const double *c0 = x->effective.c[0], *c1 = x->effective.c[1], *c2 = x->effective.c[2];
    double leading[OPERATORS] = {0}, mixed[OPERATORS] = {0};
    for (int i = 0; i < OPERATORS; i++) {
        if (c0[i] == 0)
            continue;
#pragma GCC unroll 8
        for (int j = 0; j < OPERATORS; j++) {
            leading[j] += c0[i] * form->leading[i][j];
            mixed[j] += c0[i] * form->mixed[i][j];
        }
    }
    double sum = square(form->a) * (square(c1[Q7]) + 2 * c0[Q7] * c2[Q7]) +
                 2 * form->alpha * c0[Q7] * x->c7_electroweak;
    for (int j = 0; j < OPERATORS; j++)
        sum += leading[j] * c0[j] + mixed[j] * c1[j];
    return sum;
}

static dipole dipoles_of(const low_part *x, int order)
{
    return (dipole){x->effective.c[order][Q7], x->effective.c[order][Q8]};
}

/* F = C2 - C1 / 6 */
static double charm_of(const low_part *x, int order)
{
    return x->effective.c[order][Q2] - x->effective.c[order][Q1] / 6;
}

/* The terms of P in F and the dipoles of x, for kappa = 1. */
static double up_quark_dipoles(const up_quark_terms *up, double a, const low_part *real,
                               const low_part *x)
{
    const double F0 = charm_of(real, 0), F1 = charm_of(real, 1);
    return 4 * a *
           ((F0 + a * F1) * dipole_dot(up->even.dipoles, dipoles_of(x, 0)) +
            a * F0 * dipole_dot(up->even.dipoles, dipoles_of(x, 1)) +
            F0 * dipole_dot(up->even_four_body.dipoles, dipoles_of(x, 0)));
}

static double collinear_part(const kernel *k, double a, const low_part *x)
{
    const double c0 = x->effective.c[0][Q8], c1 = x->effective.c[1][Q8];
    return a * c0 * (k->collinear88[0] * (c0 + 2 * a * c1) + a * k->collinear88[1] * c0);
}

static rate_pieces real_part(const kernel *k, const quadratic_form *form, const low_part *x)
{
    const up_quark_terms *up = &k->up;
    const double *c0 = x->effective.c[0], a = form->a, F0 = charm_of(x, 0);
    const double F_squared = F0 * (F0 + 2 * a * charm_of(x, 1));
    return (rate_pieces){
        .left = form_of_part(form, x),
        .up = k->tree.T2 * up_penguin_tree(c0) + up_quark_dipoles(up, a, x, x) +
              4 * a * (F_squared * up->even.linear + F0 * F0 * up->even_four_body.linear),
        .up_squared = k->tree.T2 * up_squared_tree(c0) + 4 * a * F_squared * up->even.squared,
        .up_odd =
            -4 * a * F0 * (dipole_dot(up->odd.dipoles, dipoles_of(x, 0)) + F0 * up->odd.linear),
        .of_n77 = square(c0[Q7]),
        .collinear88 = collinear_part(k, a, x),
        .up_loop_squared = square(a * F0) * up->two_body_squared,
        .charm_c7 = F0 * c0[Q7],
        .c8_c7 = c0[Q8] * c0[Q7]};
}

/* -2 a times the sum of Im K_ij Im(Ci Cj*), for C = re + i im. */
static double odd_terms(const kernel *k, double a, const low_part *re, const low_part *im)
{
    double sum = -k->absorptive[Q8].c7 * im->effective.c[0][Q8] * re->effective.c[0][Q7];
    for (int i = 0; i < OPERATORS; i++)
        sum += re->effective.c[0][i] * dipole_dot(k->absorptive[i], dipoles_of(im, 0));
    return 2 * a * sum;
}

/* Im(C8 C7*), for C = re + i im. */
static double odd_dipoles(const low_part *re, const low_part *im)
{
    return dipoles_of(im, 0).c8 * dipoles_of(re, 0).c7 -
           dipoles_of(re, 0).c8 * dipoles_of(im, 0).c7;
}

static bool has(const low_coefficients *c, int part)
{
    return c->parts >> part & 1;
}

rate_pieces evaluate_form(const kernel *k, const quadratic_form *form, const low_part *standard,
                          const low_coefficients *np)
{
    low_part real = *standard;
    if (has(np, REAL)) {
        for (int n = 0; n < ORDERS; n++)
            for (int i = 0; i < OPERATORS; i++)
                real.effective.c[n][i] += np->part[REAL].effective.c[n][i];
        real.c7_electroweak += np->part[REAL].c7_electroweak;
    }
    const double a = form->a;
    rate_pieces p = real_part(k, form, &real);
    for (int part = IMAGINARY; part < PARTS; part++)
        if (has(np, part)) {
            *(part == IMAGINARY ? &p.left : &p.primed) += form_of_part(form, &np->part[part]);
            p.of_n77 += square(np->part[part].effective.c[0][Q7]);
            p.collinear88 += collinear_part(k, a, &np->part[part]);
            p.c8_c7 += dipoles_of(&np->part[part], 0).c8 * dipoles_of(&np->part[part], 0).c7;
        }
    if (has(np, IMAGINARY)) {
        const low_part *im = &np->part[IMAGINARY];
        p.up -= up_quark_dipoles(&k->up, a, &real, im) * I;
        p.up_odd +=
            4 * a * charm_of(&real, 0) * dipole_dot(k->up.odd.dipoles, dipoles_of(im, 0)) * I;
        p.odd += odd_terms(k, a, &real, im);
        p.charm_c7 -= charm_of(&real, 0) * dipoles_of(im, 0).c7 * I;
        p.c8_c7 += odd_dipoles(&real, im) * I;
    }
    if (has(np, PRIMED_REAL) && has(np, PRIMED_IMAGINARY)) {
        p.odd += odd_terms(k, a, &np->part[PRIMED_REAL], &np->part[PRIMED_IMAGINARY]);
        p.c8_c7 += odd_dipoles(&np->part[PRIMED_REAL], &np->part[PRIMED_IMAGINARY]) * I;
    }
    return p;
}
