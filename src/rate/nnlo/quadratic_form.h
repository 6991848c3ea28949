/* P(E0) as a quadratic form in the effective coefficients at mub, expanded strictly to order
 * alpha_s^2, and the numerator of the CP asymmetry to order alpha_s. */
#ifndef RATE_NNLO_QUADRATIC_FORM_H
#define RATE_NNLO_QUADRATIC_FORM_H

#include <complex.h>

#include "rate/nnlo/kernel.h"

typedef struct {
    double a;                             /* alpha_s(mub) / (4 pi) */
    double alpha;                         /* alpha(mZ) / (4 pi) */
    double leading[OPERATORS][OPERATORS]; /* of C(0) C(0) */
    double mixed[OPERATORS][OPERATORS];   /* of C(0) C(1) */
} quadratic_form;

/* `log_mz` is ln(mZ^2 / mub^2). */
void make_form(const kernel *k, double a, double alpha, double log_mz, quadratic_form *form);

/* One of the real parts of orders.h. */
typedef struct {
    real_orders effective;
    double c7_electroweak;
} low_part;

typedef struct {
    low_part part[PARTS]; /* only those in `parts` are set */
    int parts;            /* as from parts_of */
} low_coefficients;

/* All that the observables need of the coefficients. With kappa of up_quark.h,
 *     P = left + primed + Re(kappa up) + |kappa|^2 up_squared,
 * and the numerator of the CP asymmetry is odd + Im(kappa up_odd). */
typedef struct {
    double left, primed, up_squared, odd;
    double complex up, up_odd;
    double of_n77;          /* its factor in N(E0); that of n27 is Re charm_c7 */
    double collinear88;     /* the part of left + primed that kappa_88 multiplies */
    double up_loop_squared; /* what up_squared may gain: see up_quark.h */
    /* At leading order: F C7*, and C8 C7* with its primed partner. */
    double complex charm_c7, c8_c7;
} rate_pieces;

/* `standard` is added to the real part of np. */
rate_pieces evaluate_form(const kernel *k, const quadratic_form *form, const low_part *standard,
                          const low_coefficients *np);

/* P for one real part alone. */
double form_of_part(const quadratic_form *form, const low_part *x);

#endif
