/* The magic numbers of hep-ph/0104034 and hep-ph/0203135. Those of leading order follow from the
 * anomalous dimensions in wilson/evolution.c, as a test confirms. */
#include "rate/magic.h"

#include <math.h>

/* clang-format off */
const double magic_a[MAGIC_COUNT] =
    {14.0 / 23, 16.0 / 23, 6.0 / 23, -12.0 / 23, 0.4086, -0.4230, -0.8994, 0.1456};
const double magic_d[MAGIC_COUNT] =
    {  1.4107,   -0.8380, -0.4286, -0.0714,  -0.6494, -0.0380, -0.0185, -0.0057};
const double magic_d_tilde[MAGIC_COUNT] =
    {-17.6507,   11.3460,  2.4692, -0.8056,   4.8898, -0.2308, -0.5290,  0.1994};
const double magic_d_eta[MAGIC_COUNT] =
    {  9.2746,   -6.9366, -0.8740,  0.4218,  -2.7231,  0.4083,  0.1465,  0.0205};
const double magic_d_a[MAGIC_COUNT] =
    {  0,         0,       0.8571,  0.6667,   0.1298,  0.1951,  0.1236,  0.0276};
const double magic_d_b[MAGIC_COUNT] =
    {  0,         0,       0.8571,  0.6667,   0.2637,  0.2906, -0.0611, -0.0171};
const double magic_into_c7[6][MAGIC_COUNT] = {
    {  0.5784,   -0.3921, -0.1429,  0.0476,  -0.1275,  0.0317,  0.0078, -0.0031},
    {626126.0 / 272277, -56281.0 / 51730, -3.0 / 7, -1.0 / 14,
                                             -0.6494, -0.0380, -0.0185, -0.0057},
    { 10.7447,   -8.2777,  0,       0,       -2.8536,  0.1281,  0.1495, -0.2244},
    {  5.2620,   -3.8412,  0,       0,       -1.9043, -0.1008,  0.1216,  0.0183},
    {256.2343, -209.4668,  0,       0,      -55.2813,  2.6494,  0.7191, -1.5213},
    { 77.5729,  -59.6604,  0,       0,      -25.4430, -1.2894,  0.0228, -0.0917}};
const double magic_c2_into_c8[MAGIC_COUNT] =
    {313063.0 / 363036, 0, 0,       0,       -0.9135,  0.0873, -0.0571,  0.0209};
/* clang-format on */

eta_powers powers_of_eta(double eta)
{
    const double L = log(eta), root = exp(L / 23), p2 = root * root, p6 = p2 * p2 * p2;
    eta_powers e = {.eta = eta, .root = root, .p6 = p6, .p12 = p6 * p6};
    e.power[0] = e.p14 = e.p12 * p2;
    e.power[1] = e.p16 = e.p14 * p2;
    e.power[2] = p6;
    e.power[3] = 1 / e.p12;
    for (int k = 4; k < MAGIC_COUNT; k++)
        e.power[k] = exp(magic_a[k] * L);
    return e;
}
