/* The stages of the NLO rate that a scan can keep from one point to the next. */
#include "rate/nlo_stages.h"

typedef struct {
    susybsg_sminputs sm;
    susybsg_brinputs b;
} moved_inputs;

static moved_inputs move(const nlo_stages *w, variant v)
{
    moved_inputs in = {w->sm, w->b};
    double *const inputs[VARIANT_COUNT] = {
        [MOVED_MBMB] = &in.sm.mbmb,     [MOVED_ASMZ] = &in.sm.asmz,    [MOVED_MCMC] = &in.b.mcmc,
        [MOVED_MTPOLE] = &in.sm.mtpole, [MOVED_HLAM] = &in.b.hlam,     [MOVED_CCSL] = &in.b.ccsl,
        [MOVED_BSL] = &in.b.bsl,        [MOVED_LAMBDA] = &in.b.lambda, [MOVED_A] = &in.b.A,
        [MOVED_RHOBAR] = &in.b.rhobar,  [MOVED_ETABAR] = &in.b.etabar};
    if (inputs[v])
        *inputs[v] += VARIANT_STEP;
    return in;
}

double variant_error(const susybsg_errors *e, variant v)
{
    const double errors[VARIANT_COUNT] = {
        [MOVED_MBMB] = e->mbmb,     [MOVED_ASMZ] = e->asmz,     [MOVED_MCMC] = e->mcmc,
        [MOVED_MTPOLE] = e->mtpole, [MOVED_HLAM] = e->hlam,     [MOVED_CCSL] = e->ccsl,
        [MOVED_BSL] = e->bsl,       [MOVED_LAMBDA] = e->lambda, [MOVED_A] = e->A,
        [MOVED_RHOBAR] = e->rhobar, [MOVED_ETABAR] = e->etabar};
    return errors[v];
}

static const low_energy *low_energy_of(const nlo_stages *w, variant v)
{
    return &w->low[v < LOW_ENERGY_VARIANTS ? v : CENTRAL];
}

static void update_normalisations(nlo_stages *w)
{
    for (variant v = CENTRAL; v < VARIANT_COUNT; v++) {
        const moved_inputs in = move(w, v);
        w->norm[v] = compute_normalisation(&in.b);
    }
}

static susybsg_status update_low_energy(nlo_stages *w)
{
    for (variant v = CENTRAL; v < LOW_ENERGY_VARIANTS; v++) {
        const moved_inputs in = move(w, v);
        const low_energy_inputs inputs = select_low_energy_inputs(&in.sm, &in.b, &w->scales);
        const susybsg_status status = compute_low_energy(&inputs, &w->low[v]);
        if (status && v == CENTRAL)
            return status;
    }
    return SUSYBSG_OK;
}

static void update_amplitudes(nlo_stages *w)
{
    const weak_terms central = compute_weak_terms(&w->sm, &w->scales);
    const descent usual = compute_descent(&central, &w->low[CENTRAL]);
    for (variant v = CENTRAL; v < AMPLITUDE_VARIANTS; v++) {
        const moved_inputs in = move(w, v);
        const weak_terms weak =
            v == MOVED_ASMZ || v == MOVED_MTPOLE ? compute_weak_terms(&in.sm, &w->scales) : central;
        const descent way = v == MOVED_ASMZ ? compute_descent(&weak, &w->low[v]) : usual;
        w->k[v] = compute_amplitude(&in.sm, &weak, &way, low_energy_of(w, v));
    }
}

susybsg_status update_nlo_stages(nlo_stages *w, const susybsg_sminputs *sm,
                                 const susybsg_brinputs *b, const susybsg_scales *scales)
{
    bool keep_norm = false, keep_low = false, keep_amplitude = false;
    if (w->filled) {
        const low_energy_inputs before = select_low_energy_inputs(&w->sm, &w->b, &w->scales);
        const low_energy_inputs now = select_low_energy_inputs(sm, b, scales);
        keep_norm = same_bits(&w->b, b, sizeof *b);
        keep_low = same_bits(&before, &now, sizeof now);
        keep_amplitude = keep_low && same_bits(&w->sm, sm, sizeof *sm) &&
                         same_bits(&w->scales, scales, sizeof *scales);
    }
    w->sm = *sm;
    w->b = *b;
    w->scales = *scales;
    const susybsg_status status = keep_low ? SUSYBSG_OK : update_low_energy(w);
    w->filled = !status;
    if (status)
        return status;
    if (!keep_norm)
        update_normalisations(w);
    if (!keep_amplitude)
        update_amplitudes(w);
    return SUSYBSG_OK;
}

void variant_rates(const nlo_stages *w, const susybsg_coefficients *np,
                   rate_terms rate[VARIANT_COUNT])
{
    bare_rate bare[AMPLITUDE_VARIANTS];
    for (variant v = CENTRAL; v < AMPLITUDE_VARIANTS; v++)
        bare[v] = compute_bare_rate(low_energy_of(w, v), &w->k[v], np);
    for (variant v = CENTRAL; v < VARIANT_COUNT; v++)
        rate[v] = normalise_rate(&w->norm[v], &bare[v < AMPLITUDE_VARIANTS ? v : CENTRAL]);
}
