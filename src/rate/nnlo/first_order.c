/* K_ij(1) = 2 (1 + delta_ij) phi_ij, plus the two-body amplitude of Qi where j = 7
 * (hep-ph/0609241). The phi_ij of Q3..Q6 are as quoted in HEPfit. */
#include "rate/nnlo/first_order.h"

#include "rate/charm_loop.h"
#include "rate/nnlo/four_body.h"

/* r_i, of b -> s gamma at two loops. r7 holds the normalisation to the semileptonic rate. */
static void two_body_amplitudes(double complex a, double complex b, double complex r[OPERATORS])
{
    const double complex ipi = M_PI * I, a1 = LOOP_A1 + 4.0 / 9 * ipi,
                         b1 = LOOP_B1 + 4.0 / 81 * ipi;
    const double X = 8 * M_PI / (3 * sqrt(3)) + 32.0 / 9 * LOOP_XB;
    r[Q2] = -1666.0 / 243 + 2 * (a + b) - 80.0 / 81 * ipi;
    r[Q1] = -r[Q2] / 6;
    r[Q3] = 2392.0 / 243 + X - a1 + 2 * b1 + 56.0 / 81 * ipi;
    r[Q4] = -761.0 / 729 - X / 6 + a1 / 6 + 5.0 / 3 * b1 + 2 * b - 148.0 / 243 * ipi;
    r[Q5] = 56680.0 / 243 + 4 * X - 16 * a1 + 32 * b1 + 896.0 / 81 * ipi;
    r[Q6] = 5710.0 / 729 - 2.0 / 3 * X - 10.0 / 3 * a1 + 44.0 / 3 * b1 + 12 * a + 20 * b -
            2296.0 / 243 * ipi;
    r[Q7] = -91.0 / 9 + 4.0 / 9 * PI2;
    r[Q8] = 44.0 / 9 - 8.0 / 27 * PI2 + 8.0 / 9 * ipi;
}

/* The upper triangle of phi among Q1..Q6. Q1 acts as -Q2 / 6, and Q4 as -Q3 / 6. */
static void four_quark_phi(const loop_moments *m, double d, double phi[OPERATORS][OPERATORS])
{
    const double c1 = creal(m->c1), c2 = creal(m->c2), bc1 = creal(m->bc1), bc2 = creal(m->bc2);
    const double d2 = d * d, d3 = d2 * d, tail = d3 * d / 15;
    const double light33 = d * (0.5 - d2 / 2 + d3 / 3 - tail);
    const double light35 = d * (4.0 / 3 - d2 + d3 / 2 - tail);
    const double light55 = d * (11.0 / 3 - 2 * d2 + 2.0 / 3 * d3 - tail);
    const double b1 = m->b1, b2 = m->b2, b4 = m->b4, bb1 = m->bb1, bb2 = m->bb2, bb4 = m->bb4;

    phi[Q2][Q2] = m->phi22.value;
    phi[Q2][Q3] = -8.0 / 27 * (c1 + c2 + 2 * bc1 - 2 * bc2);
    phi[Q2][Q4] = -phi[Q2][Q3] / 6;
    phi[Q2][Q5] = -32.0 / 27 * (4 * c1 + c2 + 8 * bc1 - 2 * bc2);
    phi[Q2][Q6] = 16.0 / 81 * (4 * c1 + c2 - 10 * bc1 - 2 * bc2 + 36 * m->cc1);
    phi[Q3][Q3] = 2.0 / 27 * (b1 + 8 * b2 - 4 * b4 + 33 * bb1 - 20 * bb2 + 4 * bb4) + light33 / 18;
    phi[Q3][Q5] =
        32.0 / 27 * (2 * b1 + 4 * b2 - 2 * b4 + 18 * bb1 - 13 * bb2 + 2 * bb4) + 4.0 / 9 * light35;
    phi[Q3][Q6] = 8.0 / 81 * (5 * b1 + b2 + 4 * b4 - 18 * bb1 + 8 * bb2 - 4 * bb4) +
                  6 * phi[Q2][Q3] - 2.0 / 27 * light35;
    phi[Q5][Q5] =
        128.0 / 27 * (4 * b1 + 2 * b2 - b4 + 12 * bb1 - 8 * bb2 + bb4) + 8.0 / 9 * light55;
    phi[Q5][Q6] = 32.0 / 81 * (20 * b1 + b2 + 4 * b4 + 24 * bb1 + 14 * bb2 - 4 * bb4) +
                  6 * phi[Q2][Q5] - 8.0 / 27 * light55;
    phi[Q6][Q6] = -8.0 / 243 * (56 * b1 + 10 * b2 + 4 * b4 + 15 * bb1 - 4 * bb2 - 4 * bb4) +
                  32.0 / 27 * (4 * c1 + c2 - bc1 - 2 * bc2 + 9 * m->cc1) + 2.0 / 81 * light55;

    phi[Q1][Q1] = phi[Q2][Q2] / 36;
    phi[Q1][Q2] = -phi[Q2][Q2] / 3;
    for (int j = Q3; j <= Q6; j++)
        phi[Q1][j] = -phi[Q2][j] / 6;
    phi[Q4][Q4] = phi[Q3][Q3] / 36;
    phi[Q3][Q4] = -phi[Q3][Q3] / 3;
    for (int j = Q5; j <= Q6; j++)
        phi[Q4][j] = -phi[Q3][j] / 6;
}

/* phi_i7 for Q1..Q6; phi_i8 is -1/3 of it. */
static void interference_phi(const loop_moments *m, double d, double complex phi[OPERATORS])
{
    const double light = d * (1 - d + d * d / 3);
    phi[Q2] = -8.0 / 9 * m->c3;
    phi[Q1] = -phi[Q2] / 6;
    phi[Q3] = -4.0 / 3 * m->b3 + light / 9;
    phi[Q4] = -phi[Q3] / 6;
    phi[Q5] = 16.0 / 9 * light;
    phi[Q6] = 8.0 / 3 * (m->b3 - 2 * m->c3) - 8.0 / 27 * light;
}

void compute_first_order(const kinematics *d, first_order *k)
{
    static const double gamma_i7[OPERATORS] = {-208.0 / 243, 416.0 / 81,   -176.0 / 81,
                                               -152.0 / 243, -6272.0 / 81, 4624.0 / 243,
                                               32.0 / 3,     -32.0 / 9};
    loop_rule rule;
    make_loop_rule(d->delta, d->z, &rule);
    *k = (first_order){.a = charm_loop_a(d->z),
                       .b = charm_loop_b(d->z),
                       .phi = bremsstrahlung_with(&rule, d->delta, d->rbs),
                       .moments = integrate_loops(&rule, d->delta)};
    double complex r[OPERATORS], with_q7[OPERATORS];
    two_body_amplitudes(k->a, k->b, r);
    interference_phi(&k->moments, d->delta, with_q7);
    k->r2 = r[Q2];
    k->r8 = r[Q8];
    k->absorptive[Q8].c7 = cimag(r[Q8]);

    double phi[OPERATORS][OPERATORS] = {
        [Q7][Q7] = k->phi.phi77, [Q7][Q8] = k->phi.phi78, [Q8][Q8] = k->phi.phi88};
    four_quark_phi(&k->moments, d->delta, phi);
    for (int i = Q1; i <= Q6; i++) {
        phi[i][Q7] = creal(with_q7[i]);
        phi[i][Q8] = -creal(with_q7[i]) / 3;
        k->absorptive[i] = (dipole){cimag(r[i] + 2 * with_q7[i]), -2.0 / 3 * cimag(with_q7[i])};
    }
    add_four_body_phi(d, phi);

    for (int i = 0; i < OPERATORS; i++) {
        for (int j = 0; j < OPERATORS; j++)
            k->K[i][j] += 2 * (phi[i][j] + phi[j][i]);
        const double two_body = creal(r[i]) - gamma_i7[i] * d->Lb / 2;
        k->K[i][Q7] += two_body;
        k->K[Q7][i] += two_body;
    }
}
