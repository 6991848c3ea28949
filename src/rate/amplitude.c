/* The amplitude K: the manual's eqs. (c7nlo) to (kappanp). */
#include "rate/amplitude.h"

#include <math.h>

#include "model/running.h"
#include "wilson/sm.h"

/* The first line of eq. (kappac). */
static double charm_leading(const eta_powers *w)
{
    return dipole_dot(dipole_running(w), (dipole){CHARM_C7, CHARM_C8}) +
           magic_sum(magic_into_c7[1], w);
}

/* The sum in its second line, with log_muw = ln(muw / mW). */
static double complex charm_correction(const eta_powers *w, double log_muw, const low_energy *low)
{
    double anomalous = 0;
    for (int k = 0; k < MAGIC_COUNT; k++)
        anomalous += 46.0 / 3 * magic_a[k] * magic_d[k] * w->power[k];
    return anomalous * (low->log_m1s + w->eta * log_muw) + magic_sum(magic_d_tilde, w) +
           w->eta * magic_sum(magic_d_eta, w) + magic_sum(magic_d_a, w) * low->a +
           magic_sum(magic_d_b, w) * low->b;
}

/* Eqs. (ktop) and (kappanp), as weights of the coefficients. */
static coefficient_weights top_weights(const eta_powers *t, const low_energy *low)
{
    const double a = low->alphas / (4 * M_PI), eta = t->eta, L = low->log_m1s, pi2 = M_PI * M_PI;
    const double p2 = t->p14 / t->p12, p4 = p2 * p2;
    const dipole leading = {p4, 8.0 / 3 * (p2 - p4)};
    const dipole correction = {
        -2 * p4 * (12523.0 / 3174 - 7411.0 / 4761 * eta - 2.0 / 9 * pi2 - 4.0 / 3 * L),
        -2 * p4 * (-50092.0 / 4761 + 1110842.0 / 357075 * eta + 16.0 / 27 * pi2 + 32.0 / 9 * L) -
            2 * p2 * (2745458.0 / 357075 - 38890.0 / 14283 * eta - 4.0 / 9 * pi2 - 16.0 / 9 * L)};
    coefficient_weights w = {
        .order = {dipole_scale(1 - low->upsilon, leading), dipole_scale(a * eta, leading)}};
    dipole_add(&w.order[0], a, correction);
    for (int i = 0; i < 6; i++)
        w.ci[i] = a * t->p12 / t->root * magic_sum(magic_into_c7[i], t);
    return w;
}

static dipole real_dipole(const susybsg_coefficients *c, int order)
{
    return (dipole){c->c7[order].re, c->c8[order].re};
}

/* The couplings of eps_ew. */
typedef struct {
    double matching;     /* alpha / (4 pi) */
    double running;      /* alpha / alpha_s(mub) */
    double semileptonic; /* -alpha / pi ln(mZ / mub), from the normalisation to b -> c e nu */
} qed_factors;

static qed_factors electroweak_factors(const susybsg_sminputs *sm, const low_energy *low)
{
    const double alpha = 1 / sm->azinv;
    return (qed_factors){alpha / (4 * M_PI), alpha / low->alphas, -alpha / M_PI * low->log_mz};
}

weak_terms compute_weak_terms(const susybsg_sminputs *sm, const susybsg_scales *scales)
{
    const double muw = weak_scale(sm, scales->muw), mut = weak_scale(sm, scales->mut);
    const double alphas_t = alphas5(sm, mut), mt = running_top_mass(sm, alphas_t);
    const susybsg_coefficients top = top_matching(mt, sm->mw, mut);
    const dipole total0 = dipole_sum(real_dipole(&top, 0), (dipole){CHARM_C7, CHARM_C8});
    return (weak_terms){.alphas_t = alphas_t,
                        .alphas_w = muw == mut ? alphas_t : alphas5(sm, muw),
                        .log_muw = log(muw / sm->mw),
                        .top = {real_dipole(&top, 0), real_dipole(&top, 1)},
                        .top_c4 = top.ci[3],
                        .electroweak = electroweak_matching(sm, mt, muw, total0)};
}

descent compute_descent(const weak_terms *weak, const low_energy *low)
{
    const eta_powers top = powers_of_eta(weak->alphas_t / low->alphas);
    return (descent){
        top, weak->alphas_w == weak->alphas_t ? top : powers_of_eta(weak->alphas_w / low->alphas),
        mass_ratio(low->alphas, weak->alphas_t, 5)};
}

amplitude compute_amplitude(const susybsg_sminputs *sm, const weak_terms *weak, const descent *way,
                            const low_energy *low)
{
    const eta_powers t = way->top, w = way->light;
    const coefficient_weights of_top = top_weights(&t, low);
    const double a = low->alphas / (4 * M_PI), charm = charm_leading(&w);
    const dipole top0 = weak->top[0], running = dipole_running(&t);

    amplitude k = {
        .K_c = charm + a * charm_correction(&w, weak->log_muw, low),
        .K_u = a * (w.power[2] + w.power[3]) * (low->a + low->b),
        .K_t = dipole_dot(of_top.order[0], top0) + dipole_dot(of_top.order[1], weak->top[1]) +
               of_top.ci[3] * weak->top_c4,
        .r = way->mass_ratio * low->mass_shift,
        .c1 = w.p6 - 1 / w.p12,
        .c2 = (2 * w.p6 + 1 / w.p12) / 3,
        .effective = {charm + dipole_dot(running, top0),
                      CHARM_C8 * w.p14 + magic_sum(magic_c2_into_c8, &w) + t.p14 * top0.c8},
        .run77 = running.c7,
        .run78 = running.c8,
        .run88 = t.p14};

    const qed_factors qed = electroweak_factors(sm, low);
    const dipole total0 = dipole_sum(top0, (dipole){CHARM_C7, CHARM_C8});
    const dipole r_leading = dipole_scale(k.r / t.p12, running);
    k.eps_ew = qed.matching * electroweak_at_mub(&weak->electroweak, &w) +
               qed.running * (qed_running_of_c2(&w) + dipole_dot(qed_running_weights(&w), total0)) +
               qed.semileptonic * (charm + dipole_dot(r_leading, top0));

    for (int order = 0; order < 2; order++)
        k.weights.order[order] = dipole_scale(k.r, of_top.order[order]);
    for (int i = 0; i < 6; i++)
        k.weights.ci[i] = k.r * of_top.ci[i];
    dipole_add(&k.weights.order[0], qed.running, qed_running_weights(&t));
    dipole_add(&k.weights.order[0], qed.semileptonic, r_leading);
    return k;
}
