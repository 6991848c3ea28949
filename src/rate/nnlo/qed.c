/* The real parts of the photon's two-loop matrix elements, as quoted in HEPfit. */
#include "rate/nnlo/qed.h"

#include "model/running.h"
#include "rate/electroweak.h"
#include "wilson/sm.h"

/* The inputs of 2015, with the observed Higgs mass and the MSbar top mass at mW. A generator's
 * Higgs mass can be far off, and the errors of the others move the rate by 2e-4 of itself here. */
static const susybsg_sminputs observed = {
    .mz = 91.1876, .mw = 80.385, .hsm = 125.1, .asmz = 0.1185};
#define TOP_AT_MW 173.33

double sm_electroweak(double mub)
{
    const double weak = run_alphas_four_loops(observed.asmz, observed.mz, observed.mw);
    const double low = run_alphas_four_loops(observed.asmz, observed.mz, mub), a = low / (4 * M_PI);
    const susybsg_coefficients top = top_matching(TOP_AT_MW, observed.mw, observed.mw);
    const dipole leading = {top.c7[0].re + CHARM_C7, top.c8[0].re + CHARM_C8};
    const eta_powers w = powers_of_eta(weak / low);
    const electroweak_terms terms =
        electroweak_matching(&observed, TOP_AT_MW, observed.mw, leading);
    return electroweak_at_mub(&terms, &w) +
           (qed_running_of_c2(&w) + dipole_dot(qed_running_weights(&w), leading)) / a;
}

void qed_weights(const kinematics *d, const first_order *k, double weight[OPERATORS])
{
    static const double gamma_i7[OPERATORS] = {-832.0 / 729, -208.0 / 243,   -20.0 / 243,
                                               -176.0 / 729, -22712.0 / 243, -6272.0 / 729,
                                               16.0 / 9};
    const double a = creal(k->a), b = creal(k->b), a1 = LOOP_A1, b1 = LOOP_B1;
    const double X = 2 * M_PI / (9 * sqrt(3)) + 8.0 / 27 * LOOP_XB;
    const double r[OPERATORS] = {
        3332.0 / 2187 - 4.0 / 9 * (a + b),
        833.0 / 729 - (a + b) / 3,
        748.0 / 729 + X - 2.0 / 81 * PI2 - a1 / 12 + 7.0 / 6 * b1 - 2 * b,
        2680.0 / 2187 + 4.0 / 3 * X - 8.0 / 243 * PI2 - a1 / 9 + 2.0 / 9 * b1,
        78301.0 / 729 + 4 * X - 40.0 / 81 * PI2 - 13.0 / 3 * a1 + 38.0 / 3 * b1 - 12 * a - 20 * b,
        62440.0 / 2187 + 16.0 / 3 * X - 160.0 / 243 * PI2 - 16.0 / 9 * a1 + 32.0 / 9 * b1,
        -25.0 / 27};
    for (int i = 0; i < OPERATORS; i++)
        weight[i] = r[i] - gamma_i7[i] * d->Lb / 2;
}

dipole qed_running(const mode_factors *f, double a)
{
    const eta_powers powers = {.eta = f->eta, .p14 = f->power[Q8], .p16 = f->power[Q7]};
    return dipole_scale(1 / a, qed_running_weights(&powers));
}
