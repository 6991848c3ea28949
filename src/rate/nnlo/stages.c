/* The stages, in the order of the data: CKM matrix, low energy, weak scale, new physics. */
#include "rate/nnlo/stages.h"

#include "model/ckm.h"
#include "model/running.h"
#include "numerics/elementary.h"
#include "rate/charm_loop.h"
#include "rate/nnlo/inputs_2015.h"
#include "rate/nnlo/qed.h"
#include "rate/variants.h"
#include "wilson/three_loop/matching.h"

static double *moved_input(nnlo_inputs *in, nnlo_move m)
{
    susybsg_fit *fit = &in->low.fit;
    double *const inputs[MOVES] = {
        [MOVE_ASMZ] = &in->low.asmz,      [MOVE_MB] = &fit->mb,     [MOVE_MC] = &fit->mc,
        [MOVE_MTPOLE] = &in->weak.mtpole, [MOVE_BSL] = &fit->bsl,   [MOVE_MUPI2] = &fit->mupi2,
        [MOVE_RHOD3] = &fit->rhoD3,       [MOVE_MUG2] = &fit->muG2, [MOVE_RHOLS3] = &fit->rhoLS3,
        [MOVE_LAMBDA] = &in->ckm.lambda,  [MOVE_A] = &in->ckm.A,    [MOVE_RHOBAR] = &in->ckm.rhobar,
        [MOVE_ETABAR] = &in->ckm.etabar};
    return inputs[m];
}

static nnlo_inputs moved(const nnlo_stages *s, int m)
{
    nnlo_inputs in = s->inputs;
    if (m != MOVE_NOTHING)
        *moved_input(&in, m) += VARIANT_STEP;
    return in;
}

/* The move whose result stands for m in a stage that only the first `count` moves change. */
static int shared(int m, int count)
{
    return m < count ? m : MOVE_NOTHING;
}

static ckm_factors ckm_factors_of(const matrix3 *v, int quark)
{
    const double complex up = conj(v->at[UP][quark]) * v->at[UP][BOTTOM];
    const double complex top = conj(v->at[TOP][quark]) * v->at[TOP][BOTTOM];
    return (ckm_factors){abs_squared(top) / abs_squared(v->at[CHARM][BOTTOM]),
                         up * conj(top) / abs_squared(top)};
}

static void update_ckm(nnlo_stages *s)
{
    for (int m = 0; m < s->moves; m++) {
        const nnlo_inputs in = moved(s, m);
        const matrix3 v = wolfenstein_matrix(in.ckm.lambda, in.ckm.A, in.ckm.rhobar, in.ckm.etabar);
        s->ckm[m][TO_STRANGE] = ckm_factors_of(&v, STRANGE);
        s->ckm[m][TO_DOWN] = ckm_factors_of(&v, DOWN);
    }
}

/* alpha_s with five flavours, and mc(muc) / mc(2 GeV). */
typedef struct {
    double semileptonic, at_mb, at_mub, charm_ratio;
} low_couplings;

static low_couplings couplings_of(const nnlo_inputs *in)
{
    const double alphas = run_alphas_four_loops(in->low.asmz, in->low.mz, SEMILEPTONIC_SCALE);
    low_couplings c = {.semileptonic = alphas,
                       .at_mb = run_alphas_four_loops(alphas, SEMILEPTONIC_SCALE, in->low.fit.mb),
                       .at_mub = run_alphas_four_loops(alphas, SEMILEPTONIC_SCALE, in->low.mub),
                       .charm_ratio = 1};
    if (in->low.muc != FIT_CHARM_SCALE)
        c.charm_ratio =
            charm_mass_ratio(run_alphas_four_loops(alphas, SEMILEPTONIC_SCALE, CHARM_MATCHING),
                             FIT_CHARM_SCALE, in->low.muc);
    return c;
}

static susybsg_status check_decay(const decay_inputs *in, const low_couplings *c)
{
    const double z = square(in->mc / in->mb);
    if (!(2 * in->E0 < in->mb))
        return SUSYBSG_BAD_E0;
    if (isnan(c->at_mub))
        return SUSYBSG_BAD_MUB;
    return z >= SMALLEST_Z && z <= LARGEST_Z ? SUSYBSG_OK : SUSYBSG_BAD_MUC;
}

/* With muc = 2 GeV no kernel depends on alpha_s. */
static void update_kernel(nnlo_stages *s, int m, const decay_inputs *in)
{
    if (s->filled && same_bits(&s->kernels[m].inputs, in, sizeof *in))
        return;
    if (m != MOVE_NOTHING && same_bits(&s->kernels[MOVE_NOTHING].inputs, in, sizeof *in))
        s->kernels[m] = s->kernels[MOVE_NOTHING];
    else
        compute_kernel(in, &s->kernels[m]);
}

static rate_factors factors_of(const nnlo_inputs *in, const low_couplings *c, const kernel *k)
{
    const susybsg_fit *fit = &in->low.fit;
    return (rate_factors){
        .bsl = fit->bsl,
        .factor = 6 / (in->low.a0inv * M_PI * semileptonic_factor(fit, c->semileptonic)),
        .n27 = n27(fit),
        .n77 = n77(fit, k->n77, c->at_mub / (4 * M_PI), c->at_mb / (4 * M_PI))};
}

static susybsg_status update_low_energy(nnlo_stages *s)
{
    const double log_mz = 2 * log(s->inputs.low.mz / s->inputs.low.mub);
    low_couplings central;
    if (!s->filled || s->kernels[MOVE_NOTHING].inputs.mub != s->inputs.low.mub)
        s->electroweak = sm_electroweak(s->inputs.low.mub);
    for (int m = 0; m < s->moves; m++) {
        if (m == MOVE_MTPOLE || m >= MOVE_LAMBDA) {
            s->factors[m] = s->factors[MOVE_NOTHING];
            continue;
        }
        const nnlo_inputs in = moved(s, m);
        low_couplings c = m < RUNNING_MOVES ? couplings_of(&in) : central;
        if (m == MOVE_MB)
            c.at_mb = run_alphas_four_loops(c.semileptonic, SEMILEPTONIC_SCALE, in.low.fit.mb);
        const decay_inputs decay = {in.low.fit.mb, in.low.fit.mc * c.charm_ratio,
                                    in.low.mub,    in.low.muc,
                                    in.low.E0,     in.low.rbs};
        if (m == MOVE_NOTHING) {
            const susybsg_status status = check_decay(&decay, &c);
            if (status)
                return status;
            central = c;
        }
        if (m < KERNEL_MOVES) {
            update_kernel(s, m, &decay);
            make_form(&s->kernels[m], c.at_mub / (4 * M_PI), 1 / (4 * M_PI * in.low.azinv), log_mz,
                      &s->forms[m]);
        }
        s->factors[m] = factors_of(&in, &c, &s->kernels[shared(m, KERNEL_MOVES)]);
    }
    return SUSYBSG_OK;
}

static low_part run_part(const nnlo_stages *s, int m, const real_orders *plain,
                         const real_orders *modes)
{
    return (low_part){run_modes(&s->running[m], modes),
                      dipole_dot(s->qed[m], (dipole){plain->c[0][Q7], plain->c[0][Q8]})};
}

static susybsg_status update_standard_model(nnlo_stages *s, int m)
{
    const nnlo_inputs in = moved(s, m);
    const susybsg_sminputs sm = {.mz = in.low.mz,
                                 .mw = in.weak.mw,
                                 .mtpole = in.weak.mtpole,

                                 .asmz = in.low.asmz};
    const running_sm weak = running_four_loops(&sm, in.weak.mu0);
    real_orders matching;
    const susybsg_status status = sm_three_loops(&weak, &matching);
    if (status)
        return status;
    if (m == MOVE_NOTHING) {
        s->alphas = weak.alphas;
        s->matching = matching;
    }
    if (m < RUNNING_MOVES) {
        s->running[m] = mode_factors_of(weak.alphas / (4 * M_PI * s->forms[m].a));
        s->qed[m] = qed_running(&s->running[m], s->forms[m].a);
    }
    const real_orders modes = to_modes(&matching);
    s->standard[m] =
        (low_part){run_modes(&s->running[shared(m, RUNNING_MOVES)], &modes), s->electroweak};
    return SUSYBSG_OK;
}

static susybsg_status update_weak_scale(nnlo_stages *s)
{
    for (int m = 0; m < FORM_MOVES && m < s->moves; m++) {
        susybsg_status status = SUSYBSG_OK;
        if (m == MOVE_MB || m == MOVE_MC)
            s->standard[m] = s->standard[MOVE_NOTHING];
        else
            status = update_standard_model(s, m);
        if (status)
            return status;
    }
    static const susybsg_coefficients none;
    pieces_with(s, s->moves, &none, 0, NULL, s->standard_pieces);

    const real_orders unit = {.c[0][Q7] = 1}, modes = to_modes(&unit);
    const low_part image = run_part(s, MOVE_NOTHING, &unit, &modes);
    s->curvature = form_of_part(&s->forms[MOVE_NOTHING], &image);
    return SUSYBSG_OK;
}

susybsg_status update_stages(nnlo_stages *s, int moves, const susybsg_sminputs *sm,
                             const susybsg_rate_settings *settings)
{
    const susybsg_brinputs *b = &settings->brinputs;
    const susybsg_scales *scales = &settings->scales;
    const nnlo_inputs in = {.ckm = {b->lambda, b->A, b->rhobar, b->etabar},
                            .low = {settings->fit, sm->mz, sm->asmz, sm->azinv, b->a0inv, b->rbs,
                                    scales->mub, scales->muc, scales->E0},
                            .weak = {sm->mw, sm->mtpole, weak_scale(sm, scales->mut)}};
    s->filled = s->filled && s->moves == moves;
    const bool keep_ckm = s->filled && same_bits(&s->inputs.ckm, &in.ckm, sizeof in.ckm);
    const bool keep_low = s->filled && same_bits(&s->inputs.low, &in.low, sizeof in.low);
    const bool keep_weak = keep_low && same_bits(&s->inputs.weak, &in.weak, sizeof in.weak);
    s->inputs = in;
    s->terms = terms_of_2015();
    s->moves = moves;
    if (!keep_ckm)
        update_ckm(s);
    susybsg_status status = keep_low ? SUSYBSG_OK : update_low_energy(s);
    if (!status && !keep_weak)
        status = update_weak_scale(s);
    s->filled = !status;
    return status;
}

void pieces_with(const nnlo_stages *s, int moves, const susybsg_coefficients *np, double c1_im,
                 const complex_orders *extra, rate_pieces pieces[FORM_MOVES])
{
    const int parts = parts_of(np, c1_im, extra);
    low_coefficients low[RUNNING_MOVES];
    for (int m = 0; m < RUNNING_MOVES; m++)
        low[m].parts = parts;
    for (int part = 0; part < PARTS; part++)
        if (parts >> part & 1) {
            const real_orders plain = whole_part(np, c1_im, extra, part), modes = to_modes(&plain);
            for (int m = 0; m < RUNNING_MOVES && m < moves; m++)
                low[m].part[part] = run_part(s, m, &plain, &modes);
        }
    for (int m = 0; m < FORM_MOVES && m < moves; m++) {
        const int k = shared(m, KERNEL_MOVES);
        pieces[m] = evaluate_form(&s->kernels[k], &s->forms[k], &s->standard[m],
                                  &low[shared(m, RUNNING_MOVES)]);
    }
}

bool find_matching(const nnlo_stages *s, const susybsg_sminputs *sm, double mu0, real_orders *c,
                   double *alphas)
{
    const nnlo_inputs *in = &s->inputs;
    if (!s->filled || in->low.mz != sm->mz || in->low.asmz != sm->asmz || in->weak.mw != sm->mw ||
        in->weak.mtpole != sm->mtpole || in->weak.mu0 != mu0)
        return false;
    *c = s->matching;
    *alphas = s->alphas;
    return true;
}
