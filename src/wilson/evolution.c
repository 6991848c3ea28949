/* The renormalisation group of the new-physics coefficients, for any number of flavours. The
 * anomalous dimensions are those of the effective coefficients in the basis of hep-ph/9612313.
 * New physics gives C1..C6 only at order alpha_s, so they need the leading order alone. */
#include "wilson/evolution.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "model/running.h"
#include "wilson/dipole.h"

#define GAMMA77 (32.0 / 3)
#define GAMMA87 (-32.0 / 9)
#define GAMMA88 (28.0 / 3)

const double effective_c7_shift[6] = {0, 0, -1.0 / 3, -4.0 / 9, -20.0 / 3, -80.0 / 9};
const double effective_c8_shift[6] = {0, 0, 1, -1.0 / 6, 20, -10.0 / 3};

static dipole_matrix product(dipole_matrix a, dipole_matrix b)
{
    return (dipole_matrix){a.m77 * b.m77, a.m77 * b.m78 + a.m78 * b.m88, a.m88 * b.m88};
}

/* The matrix J of U = (1 + a(to) J) U0 (1 - a(from) J), with a = alpha_s / (4 pi). It is found in
 * the basis C7 - 8/3 C8, C8, in which U0 is diagonal. */
static dipole_matrix nlo_matrix(int flavours)
{
    const double beta0 = qcd_beta0(flavours), running = qcd_beta1(flavours) / (2 * beta0 * beta0);
    const double g77 = 1936.0 / 9 - 224.0 / 27 * flavours;
    const double g87 = -368.0 / 9 + 224.0 / 81 * flavours;
    const double g88 = 1456.0 / 9 - 61.0 / 27 * flavours;
    const double j77 = GAMMA77 * running - g77 / (2 * beta0);
    const double j88 = GAMMA88 * running - g88 / (2 * beta0);
    const double mixing = -(8.0 / 3 * (g77 - g88) + g87) / (2 * beta0 + GAMMA77 - GAMMA88);
    return (dipole_matrix){j77, mixing + 8.0 / 3 * (j88 - j77), j88};
}

evolution evolution_between(double alphas_from, double alphas_to, int flavours)
{
    const double eta = alphas_from / alphas_to, time = log(eta) / (2 * qcd_beta0(flavours));
    const double u77 = exp(GAMMA77 * time), u88 = exp(GAMMA88 * time);
    const dipole_matrix u = {u77, 8.0 / 3 * (u88 - u77), u88}, j = nlo_matrix(flavours);
    const dipole_matrix ju = product(j, u), uj = product(u, j);
    return (evolution){
        .flavours = flavours,
        .eta = eta,
        .leading = u,
        .next = {ju.m77 - eta * uj.m77, ju.m78 - eta * uj.m78, ju.m88 - eta * uj.m88}};
}

/* Adds factor m times order `from` of c to order `to` of sum, for both chiralities. */
static void add_image(susybsg_coefficients *sum, int to, double factor, dipole_matrix m,
                      const susybsg_coefficients *c, int from)
{
    complex_add(&sum->c7[to], factor * m.m77, c->c7[from]);
    complex_add(&sum->c7[to], factor * m.m78, c->c8[from]);
    complex_add(&sum->c8[to], factor * m.m88, c->c8[from]);
    complex_add(&sum->c7p[to], factor * m.m77, c->c7p[from]);
    complex_add(&sum->c7p[to], factor * m.m78, c->c8p[from]);
    complex_add(&sum->c8p[to], factor * m.m88, c->c8p[from]);
}

/* c = exp(time gamma^T) c for the eight effective coefficients. The eigenvalues of time gamma stay
 * below about 1 between any two perturbative scales, so the Taylor series is short. */
static void exponentiate(double c[8], double time, int flavours)
{
    const double f = flavours, charges = flavours == 6 ? 1 : 1.0 / 3;
    const double gamma[8][8] = {{-4, 8.0 / 3, 0, -2.0 / 9, 0, 0, -208.0 / 243, 173.0 / 162},
                                {12, 0, 0, 4.0 / 3, 0, 0, 416.0 / 81, 70.0 / 27},
                                {0, 0, 0, -52.0 / 3, 0, 2, -176.0 / 81, 14.0 / 27},
                                {0, 0, -40.0 / 9, (12 * f - 160) / 9, 4.0 / 9, 5.0 / 6,
                                 (88 - 48 * f) / 243, (148 - 147 * f) / 162},
                                {0, 0, 0, -256.0 / 3, 0, 20, -6272.0 / 81, 1736.0 / 27 + 36 * f},
                                {0, 0, -256.0 / 9, (120 * f - 544) / 9, 40.0 / 9, -2.0 / 3,
                                 (3136 - 480 * f) / 243 + 48 * charges, (2372 + 480 * f) / 81},
                                {0, 0, 0, 0, 0, 0, GAMMA77, 0},
                                {0, 0, 0, 0, 0, 0, GAMMA87, GAMMA88}};
    typedef double two_entries __attribute__((vector_size(2 * sizeof(double))));
    two_entries term[4], sum[4];
    memcpy(term, c, sizeof term);
    memcpy(sum, c, sizeof sum);
    double bound = 100;
    for (int n = 1; bound > 1e-13; n++) {
        two_entries next[4] = {0};
#pragma GCC unroll 8
        for (int i = 0; i < 8; i++) {
#pragma GCC unroll 8
            for (int j = 0; j < 4; j++)
                if (gamma[i][2 * j] != 0 || gamma[i][2 * j + 1] != 0)
                    next[j] +=
                        term[i / 2][i % 2] * (two_entries){gamma[i][2 * j], gamma[i][2 * j + 1]};
        }
#pragma GCC unroll 4
        for (int j = 0; j < 4; j++) {
            term[j] = next[j] * (time / n);
            sum[j] += term[j];
        }
        bound *= 14 * fabs(time / n);
    }
    memcpy(c, sum, sizeof sum);
}

static dipole effective_shift(const double ci[6])
{
    dipole shift = {0, 0};
    for (int i = 0; i < 6; i++)
        dipole_add(&shift, ci[i], (dipole){effective_c7_shift[i], effective_c8_shift[i]});
    return shift;
}

/* Adds C1..C6 at the new scale, and what they mix into C7(1) and C8(1). */
static void add_four_quark_image(susybsg_coefficients *sum, const evolution *e, const double ci[6])
{
    const dipole before = effective_shift(ci);
    double c[8] = {[6] = before.c7, [7] = before.c8};
    bool any = false;
    for (int i = 0; i < 6; i++) {
        c[i] = ci[i];
        any |= ci[i] != 0;
    }
    if (!any)
        return;
    exponentiate(c, log(e->eta) / (2 * qcd_beta0(e->flavours)), e->flavours);
    for (int i = 0; i < 6; i++)
        sum->ci[i] += e->eta * c[i];
    add_to_order(sum, 1, e->eta, (dipole){c[6], c[7]});
    add_to_order(sum, 1, -e->eta, effective_shift(c));
}

susybsg_coefficients evolve_leading(const evolution *e, const susybsg_coefficients *c)
{
    susybsg_coefficients result = {0};
    add_image(&result, 0, 1, e->leading, c, 0);
    return result;
}

susybsg_coefficients evolve(const evolution *e, const susybsg_coefficients *c)
{
    susybsg_coefficients result = evolve_leading(e, c);
    add_image(&result, 1, 1, e->next, c, 0);
    add_image(&result, 1, e->eta, e->leading, c, 1);
    add_four_quark_image(&result, e, c->ci);
    return result;
}
