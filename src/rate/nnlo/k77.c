/* K77(2): hep-ph/0609241, with the photon spectrum of hep-ph/0505097 and the charm
 * mass of hep-ph/0611123 and arXiv:0803.0960. */
#include "numerics/dilog.h"
#include "numerics/polynomial.h"
#include "rate/nnlo/second_order.h"

/* The term of phi77(2) that comes with beta0, at mub = mb. */
static double h77(double d)
{
    const double L = log(d);
    return (-3 + d * (4 - d) / 3 - 4.0 / 3 * L) * dilog_one_minus(d) +
           (13.0 / 18 + d * (2 - d / 2) - 4.0 / 3 * log1p(-d) + 2.0 / 3 * L) * L * L -
           8.0 / 3 * (trilog(d) - ZETA3) + (8 * PI2 - 85 + d * (-94 + d * (19 + 4 * d))) / 18 * L +
           (-147 + d * (160 + d * (1 - 14 * d))) / 18;
}

#define IN_Z(...) POLYNOMIAL(((const double[]){__VA_ARGS__}), z)

/* The photon spectrum without that term, at 2 E / mb = z = 1 - d, times d. */
static double remaining_spectrum(double d)
{
    const double z = 1 - d, Lz = log1p(-d), L = log(d), L2 = log1p(d);
    const double Li2 = dilog(d), Li2_minus = dilog(-d);
    const double reflected = 2 * trilog(1 / (1 + d)) - trilog(z / (1 + d)) + trilog(-z / (1 + d)) +
                             L2 * (L * L - L2 * L2 / 3 + PI2 / 6);
    const double weight3 =
        4.0 / 9 *
            (IN_Z(1, 4, -4, 1) * reflected + IN_Z(-43, 36, 0, 1) * trilog(z) +
             2 * IN_Z(-22, 19, -2, 1) * trilog(d) - 4 * d * d * d * trilog(-d) -
             (IN_Z(-44, 35, 0, 1) * Li2 + IN_Z(-3, 2, -2, 1) * Li2_minus) * L -
             2 * IN_Z(-11, 8, 1) * L * L * Lz - IN_Z(8, 15, -5, -3, 1) / (2 * z) * L * L * L +
             IN_Z(-5, 4, -2, 1) * PI2 / 6 * L) -
        IN_Z(-157, 144, -8, 3) * ZETA3 / 9;
    const double weight2 = (2 * IN_Z(-6, 28, -124, 219, -140, 27, 9, -6, 1) * (Li2_minus + L * L2) -
                            4 * IN_Z(-36, 147, -180, 3, 145, -106, 23) * (Li2 + L * Lz)) /
                               (d * d) -
                           IN_Z(-72, 1057, -461, 101, -46, -4, 1) * L * L +
                           IN_Z(-75, 158, -58, -106, 48, -4, 1) * PI2 / 3;
    const double lower = IN_Z(-162, -827, 153, -113, -29, 2) * L + IN_Z(0, -18, -713, 88, -92, 2);
    return weight3 + (weight2 + lower) / (27 * z);
}

/* Its integral below the cut. In ln d the integrand tends to a polynomial at the endpoint. */
static double remaining_phi77(double delta)
{
    double sum = 0;
    for (int i = 0; i < GAUSS_POINTS; i++) {
        const gauss_node node = gauss_node_at(i, log(delta), 0);
        sum += node.weight * remaining_spectrum(exp(node.x));
    }
    return sum;
}

/* (1 - delta) d phi77 / d delta, the shift of the cut from the pole mass to the kinetic one. */
static double phi77_slope(double d)
{
    return -((4 + d * d * (2 * d - 6)) * log(d) + 7 + d * (-13 + d * (3 + d * (5 - 2 * d)))) /
           (3 * d);
}

/* The three functions below are differences between r = mc / mb and r = 1. This is the quark loop
 * in the radiative rate. */
static double radiative_loop(double r)
{
    const double r2 = r * r, r4 = r2 * r2, L = log(r), odd = r * (35.0 / 9 * r2 + 9);
    const double f = -16.0 / 3 * trilog(r2) + 8 * odd * (dilog(r) - atanh(r) * L - PI2 / 4) +
                     2 * (8.0 / 3 * L - 6 * r4 - odd - 62.0 / 9) * dilog(r2) -
                     8 * (3 * r4 + 31.0 / 9) * log1p(-r2) * L + 32.0 / 9 * L * L * L +
                     8 * (3 * r4 + 25.0 / 9) * L * L + (64 * L + 172) / 9 * r2 + 4 * PI2 * r4 +
                     5578.0 / 81;
    return f - (7126.0 / 81 - 356.0 / 27 * PI2 - 16.0 / 3 * ZETA3);
}

/* That in the pole mass. */
static double pole_mass_loop(double r)
{
    const double r2 = r * r, r3 = r2 * r, L = log(r);
    const double below = dilog(r) + L * log1p(-r) - L * L / 2 - PI2 / 3;
    const double above = dilog(-1 / r) - L * log1p(r) + L * L;
    const double Delta =
        ((1 - r) * (1 - r3) * below - (1 + r) * (1 + r3) * above + L * L - r2 * (L + 1.5)) / 4 +
        PI2 / 24;
    return Delta - (PI2 - 3) / 8;
}

/* That in b -> u e nu, expanded in r. */
static double semileptonic_loop(double r)
{
    const double L = log(r);
    const double f_u[] = {0,
                          -5.0 / 6 * PI2,
                          14 + 16.0 / 9 * PI2,
                          (64.0 / 9 * L + 128.0 / 9 * M_LN2 - 95.0 / 54) * PI2,
                          (-16.0 / 3 * L + 365.0 / 9 + 4 * PI2) * L - 4375.0 / 54 - 25.0 / 9 * PI2 +
                              32 * ZETA3,
                          -224.0 / 45 * PI2,
                          (-128.0 / 27 * L + 16.0 / 15) * L + 15608.0 / 2025 + 128.0 / 81 * PI2,
                          -16.0 / 7 * PI2};
    return POLYNOMIAL(f_u, r) - (6335.0 / 288 - PI2 / 2 - 16 * ZETA3);
}

double k77_second(const kinematics *d, const first_order *k)
{
    const double Lb = d->Lb, K = k->K[Q7][Q7], phi = k->phi.phi77, r = sqrt(d->z);
    const double second_phi = 23.0 / 3 * (phi * Lb + h77(d->delta)) + remaining_phi77(d->delta) +
                              d->xm * phi77_slope(d->delta);
    const double equal_masses = (K - 4 * phi) * K - 1178948.0 / 729 + 18593.0 / 729 * PI2 -
                                628.0 / 405 * PI2 * PI2 + 428.0 / 27 * PI2 * M_LN2 +
                                61294.0 / 81 * ZETA3 + 64.0 / 3 * d->xm + 4 * second_phi +
                                ((440 * PI2 - 14698) / 27 - 880.0 / 9 * Lb) * Lb;
    return equal_masses + (1972.0 / 81 - 16.0 / 27 * PI2 + 8.0 / 3 * phi) * log(d->z) +
           2.0 / 3 * radiative_loop(r) - 128.0 / 3 * pole_mass_loop(r) - 16 * semileptonic_loop(r);
}
