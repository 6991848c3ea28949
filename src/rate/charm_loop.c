/* a(z) and b(z) of hep-ph/0104034, eqs. (D.1) and (D.2): their expansions to z^6. */
#include "rate/charm_loop.h"

#include <math.h>

#define PI2 (M_PI * M_PI)
#define ZETA3 1.2020569031595942854

enum { ORDERS = 6 };

/* The sum of c[n][k] z^(n + 1) ln^k z. */
static double expansion(const double c[ORDERS][4], double z, double L)
{
    double sum = 0;
    for (int n = ORDERS - 1; n >= 0; n--)
        sum = (sum + c[n][0] + L * (c[n][1] + L * (c[n][2] + L * c[n][3]))) * z;
    return sum;
}

double complex charm_loop_a(double z)
{
    static const double re[ORDERS][4] = {
        {2.5 - PI2 / 3 - 3 * ZETA3, 2.5 - 0.75 * PI2, 0.25, 1.0 / 12},
        {1.75 + 2 * PI2 / 3, -PI2 / 2, -0.25, 1.0 / 12},
        {-7.0 / 6 - PI2 / 4, 2, -0.75},
        {457.0 / 216 - 5 * PI2 / 18, -1.0 / 72, -5.0 / 6},
        {35101.0 / 8640 - 35 * PI2 / 72, -185.0 / 144, -35.0 / 24},
        {67801.0 / 8000 - 21 * PI2 / 20, -3303.0 / 800, -63.0 / 20}};
    static const double im[ORDERS][4] = {{2 - PI2 / 6, 0.5, 0.5},
                                         {0.5 - PI2 / 6, -1, 0.5},
                                         {1},
                                         {5.0 / 9},
                                         {49.0 / 72},
                                         {231.0 / 200}};
    const double L = log(z);
    return 16.0 / 9 * (expansion(re, z, L) + M_PI * expansion(im, z, L) * I);
}

double complex charm_loop_b(double z)
{
    static const double re[ORDERS][4] = {{-3 + PI2 / 6, -1},
                                         {0.5 + PI2, -2, -0.5},
                                         {-25.0 / 12 - PI2 / 9, -19.0 / 18, 2},
                                         {-1376.0 / 225 + 2 * PI2 / 3, 137.0 / 30, 2},
                                         {-131317.0 / 11760 + 5 * PI2 / 3, 887.0 / 84, 5},
                                         {-2807617.0 / 97200 + 14 * PI2 / 3, 16597.0 / 540, 14}};
    static const double im[ORDERS][4] = {{-1}, {1, -2},   {-10.0 / 9, 4.0 / 3},
                                         {1},  {2.0 / 3}, {7.0 / 9}};
    const double L = log(z);
    return -8.0 / 9 *
           (expansion(re, z, L) - 2 * PI2 / 3 * z * sqrt(z) + M_PI * expansion(im, z, L) * I);
}
