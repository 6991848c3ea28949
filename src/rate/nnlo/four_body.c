/* The four-body terms. All three light quarks have the mass mb / rbs. */
#include "rate/nnlo/four_body.h"

#include "numerics/dilog.h"
#include "numerics/elementary.h"

tree_functions four_body_tree(const kinematics *decay)
{
    const double d = decay->delta, L1 = log1p(-d), Li2 = dilog(d);
    const double collinear = log(square(decay->rbs) * d);
    const double rho = d + square(d * d) / 6 + L1, omega = d * d * (1.5 + d * (d - 2));
    return (tree_functions){
        .T1 = d * (109.0 / 18 + d * (17.0 / 18 + d * (-191.0 / 108 + d * 23.0 / 16))) +
              79.0 / 18 * L1 - 5.0 / 3 * Li2 - (5.0 / 3 * rho + 2.0 / 9 * omega) * collinear,
        .T2 = d * (187.0 / 108 + d * (7.0 / 18 + d * (-395.0 / 648 + d * 1181.0 / 2592))) +
              133.0 / 108 * L1 - Li2 / 2 - (rho / 2 + 2.0 / 27 * omega) * collinear,
        .T3 = d * (35.0 / 162 + d * (1.0 / 72 + d * (-89.0 / 1944 + d * 341.0 / 7776))) +
              13.0 / 81 * L1 - Li2 / 18 - (rho / 18 + omega / 162) * collinear,
        .T2_slope = -rho - 4.0 / 27 * omega};
}

void add_penguin_tree(const tree_functions *t, double matrix[OPERATORS][OPERATORS])
{
    static const double direct[4][4] = {
        {1, 0, 10, 0}, {0, 2.0 / 9, 0, 20.0 / 9}, {10, 0, 136, 0}, {0, 20.0 / 9, 0, 272.0 / 9}};
    static const double exchange[4][4] = {{1, 4.0 / 3, 16, 64.0 / 3},
                                          {4.0 / 3, -2.0 / 9, 64.0 / 3, -32.0 / 9},
                                          {16, 64.0 / 3, 256, 1024.0 / 3},
                                          {64.0 / 3, -32.0 / 9, 1024.0 / 3, -512.0 / 9}};
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            matrix[Q3 + i][Q3 + j] += t->T1 * direct[i][j] + t->T3 * exchange[i][j];
}

double up_penguin_tree(const double c[OPERATORS])
{
    const double singlet = c[Q3] + 16 * c[Q5], octet = c[Q4] + 16 * c[Q6];
    return -(c[Q1] * (8.0 / 9 * singlet - 4.0 / 27 * octet) +
             c[Q2] * (2.0 / 3 * singlet + 8.0 / 9 * octet));
}

double up_squared_tree(const double c[OPERATORS])
{
    return 2.0 / 9 * square(c[Q1]) + square(c[Q2]);
}

/* The combination of logarithms that every interference with Q8 has. */
static double gluon_logarithms(const kinematics *decay)
{
    const double d = decay->delta, L1 = log1p(-d);
    const double spread = dilog(d) + L1 * log(square(decay->rbs) * d);
    return (1 + 4 * d - 2 * d * d) * spread - square((1 - d) * L1);
}

/* The interference of Q7 and Q8 with the penguin operators, through two kinds of trace. */
static dipole direct_trace(const kinematics *decay)
{
    const double d = decay->delta, L1 = log1p(-d), collinear = log(square(decay->rbs) * d);
    return (dipole){4 * d * (18 + d * (-33 + d * (2 + 13 * d)) - 6 * d * d * (2 + d) * log(d)) /
                        (81 * (d - 1)),
                    d * (-136.0 / 27 + d * (-724.0 / 81 + d * 20.0 / 27)) +
                        d * (32.0 / 27 + d * (76.0 / 27 - d * 16.0 / 81)) * collinear +
                        (-104.0 / 27 + 40.0 / 9 * d * (d - 2)) * L1 +
                        8.0 / 9 * gluon_logarithms(decay) + 8.0 / 27 * (dilog(d) + L1 * collinear)};
}

static dipole exchange_trace(const kinematics *decay)
{
    const double d = decay->delta, L1 = log1p(-d), collinear = log(square(decay->rbs) * d);
    return (dipole){
        2 * d * (72 + d * (39 - d * (76 + 35 * d)) + 6 * d * (18 + d * (13 + 2 * d)) * log(d)) /
            (243 * (1 - d)),
        d * (-340.0 / 243 + d * (-104.0 / 81 + d * 16.0 / 729)) +
            d * (8.0 / 27 + 4.0 / 9 * d) * collinear +
            (-268.0 / 243 + 20.0 / 27 * d * (d - 2)) * L1 + 4.0 / 27 * gluon_logarithms(decay) +
            4.0 / 27 * (dilog(d) + L1 * collinear)};
}

void add_four_body_phi(const kinematics *d, double phi[OPERATORS][OPERATORS])
{
    /* For Q3..Q6. The terms with Q2 are known to us only at the inputs of 2015. */
    static const double of_direct[] = {0, 1, 0, 10}, of_exchange[] = {1, -1.0 / 6, 16, -8.0 / 3};
    static const double with_q2[] = {-0.003984963, -0.012330978, -0.063759400, -0.119324814};
    const dipole direct = direct_trace(d), exchange = exchange_trace(d);
    for (int k = 0; k < 4; k++) {
        phi[Q3 + k][Q7] += (of_direct[k] * direct.c7 + of_exchange[k] * exchange.c7) / 4;
        phi[Q3 + k][Q8] += (of_direct[k] * direct.c8 + of_exchange[k] * exchange.c8) / 4;
        phi[Q2][Q3 + k] += with_q2[k];
        phi[Q1][Q3 + k] -= with_q2[k] / 6;
    }
}

dipole four_body_up_dipoles(const kinematics *decay)
{
    const double d = decay->delta, L1 = log1p(-d), collinear = log(square(decay->rbs) * d);
    return (dipole){
        2 * d * (63 - d * (30 + d * (35 - 2 * d)) + 3 * d * (18 + d * (7 - d)) * log(d)) /
            (243 * (1 - d)),
        (d * (408 + d * (1161 - 127 * d)) - 9 * d * (12 + d * (39 - 4 * d)) * collinear +
         60 * (5 + 9 * d * (2 - d)) * L1 - 108 * gluon_logarithms(decay)) /
            729};
}
