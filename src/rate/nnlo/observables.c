/* BR(B -> Xs gamma), BR(B -> Xd gamma), R_gamma and A_CP, and the error budget of
 * arXiv:1503.01789. */
#include "rate/nnlo/observables.h"

#include "model/ranges.h"
#include "numerics/elementary.h"
#include "rate/branching_ratio.h"
#include "rate/calculations.h"
#include "rate/nnlo/fits.h"
#include "rate/nnlo/inputs_2015.h"
#include "rate/nnlo/resolved_asymmetry.h"
#include "rate/variants.h"
#include "wilson/term_size.h"

#define ERROR_FLOOR 0.5     /* the relative errors apply to at least this share of the SM's rate */
#define COLLINEAR_RANGE 5.0 /* mb / mq is known within this factor */
#define DOWN_TERMS_ERROR 0.25 /* relative, of wilson.b_to_d, which is of leading order too */

/* The relative errors of the terms of A_CP in kappa and in new phases. They are of leading order,
 * and move by this much when mub goes from 1.25 to 5 GeV. */
#define KAPPA_TERM_ERROR 0.5
#define PHASE_TERM_ERROR 0.25

channel_rate rate_of(const nnlo_stages *s, const rate_pieces pieces[FORM_MOVES], int channel, int m)
{
    const rate_pieces *p = &pieces[m < FORM_MOVES ? m : MOVE_NOTHING];
    const rate_factors *f = &s->factors[m];
    const double re = creal(s->ckm[m][channel].kappa), im = cimag(s->ckm[m][channel].kappa);
    const resolved_photons *r = &s->terms.resolved;
    const double P =
        p->left + p->primed + (r->kappa_88 - 1) * p->collinear88 + re * creal(p->up) -
        im * cimag(p->up) +
        (re * re + im * im) * (p->up_squared + s->terms.up_loop_squared * p->up_loop_squared);
    const double N = r->kappa_V * f->n27 * creal(p->charm_c7) + f->n77 * p->of_n77;
    const double factor = (1 + r->d) * f->bsl * f->factor * s->ckm[m][channel].ratio;
    return (channel_rate){factor * (P + N),
                          factor * (p->odd + re * cimag(p->up_odd) + im * creal(p->up_odd))};
}

double central_rate(const nnlo_stages *s, const susybsg_coefficients *np, double c1_im)
{
    rate_pieces pieces[FORM_MOVES];
    pieces_with(s, 1, np, c1_im, NULL, pieces);
    return rate_of(s, pieces, TO_STRANGE, MOVE_NOTHING).br;
}

/* BR / (P + N) */
static double prefactor(const nnlo_stages *s, int channel)
{
    const rate_factors *f = &s->factors[MOVE_NOTHING];
    return (1 + s->terms.resolved.d) * f->bsl * f->factor * s->ckm[MOVE_NOTHING][channel].ratio;
}

enum { BR, BR_SM, SHIFT, BR_D, R_GAMMA, ACP, QUANTITIES };

typedef struct {
    double of[QUANTITIES];
} quantities;

static quantities quantities_at(const nnlo_stages *s, const rate_pieces *to_s,
                                const rate_pieces *to_d, int m)
{
    const channel_rate rate = rate_of(s, to_s, TO_STRANGE, m);
    const double sm = rate_of(s, s->standard_pieces, TO_STRANGE, m).br;
    const double down = rate_of(s, to_d, TO_DOWN, m).br;
    return (quantities){{[BR] = rate.br,
                         [BR_SM] = sm,
                         [SHIFT] = rate.br - sm,
                         [BR_D] = down,
                         [R_GAMMA] = (rate.br + down) / s->factors[m].bsl,
                         [ACP] = rate.difference / rate.br}};
}

/* The parametric variances, by linear propagation at fixed new-physics coefficients. */
static quantities propagate(const nnlo_stages *s, const susybsg_rate_settings *settings,
                            const rate_pieces *to_s, const rate_pieces *to_d,
                            const quantities *central)
{
    /* The fit's inputs come first, in the order of their correlations. */
    const susybsg_errors *e = &settings->errors;
    const susybsg_fit *fit = &settings->fit_errors;
    const struct {
        nnlo_move input;
        double error;
    } list[MOVES - 1] = {
        {MOVE_BSL, fit->bsl},       {MOVE_MB, fit->mb},       {MOVE_MC, fit->mc},
        {MOVE_MUPI2, fit->mupi2},   {MOVE_RHOD3, fit->rhoD3}, {MOVE_MUG2, fit->muG2},
        {MOVE_RHOLS3, fit->rhoLS3}, {MOVE_ASMZ, e->asmz},     {MOVE_MTPOLE, e->mtpole},
        {MOVE_LAMBDA, e->lambda},   {MOVE_A, e->A},           {MOVE_RHOBAR, e->rhobar},
        {MOVE_ETABAR, e->etabar}};
    quantities change[MOVES - 1], variance = {{0}};
    for (int i = 0; i < MOVES - 1; i++) {
        const quantities moved = quantities_at(s, to_s, to_d, list[i].input);
        const double steps = list[i].error * (1 / VARIANT_STEP);
        quantities with_earlier = {{0}};
        for (int j = 0; j < i && i < FIT_INPUTS; j++)
            for (int q = 0; q < QUANTITIES; q++)
                with_earlier.of[q] += 2 * fit_correlation[i][j] * change[j].of[q];
        for (int q = 0; q < QUANTITIES; q++) {
            change[i].of[q] = steps * (moved.of[q] - central->of[q]);
            variance.of[q] += change[i].of[q] * (change[i].of[q] + with_earlier.of[q]);
        }
    }
    return variance;
}

enum { RESOLVED_TERMS = 3 };

/* What one standard deviation of kappa_V, kappa_88 and d adds to a rate. d is a share of the SM's
 * rate, but its term goes as Re(C8 C7*), and does not cancel where the rate does. */
static void resolved_changes(const nnlo_stages *s, const rate_pieces *p, int channel,
                             double change[RESOLVED_TERMS])
{
    const resolved_photons *error = &s->terms.errors;
    const double sm = rate_of(s, s->standard_pieces, channel, MOVE_NOTHING).br;
    const double interference = fabs(creal(p->c8_c7) / creal(s->standard_pieces->c8_c7));
    change[0] =
        error->kappa_V * prefactor(s, channel) * s->factors[MOVE_NOTHING].n27 * creal(p->charm_c7);
    change[1] = error->kappa_88 * prefactor(s, channel) * p->collinear88;
    change[2] = error->d *
                fmax(rate_of(s, p, channel, MOVE_NOTHING).br, sm * fmax(interference, ERROR_FLOOR));
}

static void add_resolved_variances(const nnlo_stages *s, const rate_pieces *to_s,
                                   const rate_pieces *to_d, const quantities *central,
                                   quantities *variance)
{
    double own[RESOLVED_TERMS], sm[RESOLVED_TERMS], down[RESOLVED_TERMS];
    resolved_changes(s, to_s, TO_STRANGE, own);
    resolved_changes(s, s->standard_pieces, TO_STRANGE, sm);
    resolved_changes(s, to_d, TO_DOWN, down);
    for (int i = 0; i < RESOLVED_TERMS; i++) {
        const quantities change = {{[BR] = own[i],
                                    [BR_SM] = sm[i],
                                    [SHIFT] = own[i] - sm[i],
                                    [BR_D] = down[i],
                                    [R_GAMMA] = (own[i] + down[i]) / s->factors[MOVE_NOTHING].bsl,
                                    [ACP] = central->of[ACP] * own[i] / central->of[BR]}};
        for (int q = 0; q < QUANTITIES; q++)
            variance->of[q] += square(change.of[q]);
    }
}

static rate_shape shape_of(const nnlo_stages *s, const rate_pieces *pieces, int channel, double br)
{
    const double factor = prefactor(s, channel), primed = factor * pieces->primed;
    return (rate_shape){factor * s->curvature, br - primed, primed};
}

static double intrinsic_error(double relative, double br, double br_sm)
{
    return relative * fmax(br, ERROR_FLOOR * br_sm);
}

/* The terms in kappa and in the new phases have independent errors. The latter also share the
 * relative error of the new-physics coefficients. */
static double asymmetry_variance(const nnlo_stages *s, const rate_pieces *pieces, double of_phases,
                                 const susybsg_prediction *p)
{
    const double phases = prefactor(s, TO_STRANGE) * pieces->odd / p->br;
    return square(KAPPA_TERM_ERROR * (p->acp - phases)) + square(PHASE_TERM_ERROR * phases) +
           square(phases * of_phases) +
           square(p->acp / p->br) * (square(p->error_intrinsic) + square(p->error_new_physics));
}

static double relative_error_of(const susybsg_coefficients *np, missing_orders missing)
{
    const double error2 = square(missing.left) + square(missing.primed);
    const double size2 =
        abs_squared(from_public(np->c7[0])) + abs_squared(from_public(np->c7p[0])) +
        square(C8_WEIGHT) *
            (abs_squared(from_public(np->c8[0])) + abs_squared(from_public(np->c8p[0])));
    return error2 < size2 ? sqrt(error2 / size2) : error2 > 0;
}

/* The ranges add linearly among themselves, and in quadrature to the other errors. */
static later_results with_resolved_photons(const nnlo_stages *s, const rate_pieces *pieces,
                                           double of_phases, const susybsg_prediction *p)
{
    const double factor = prefactor(s, TO_STRANGE);
    const resolved_asymmetry own = resolved_asymmetry_of(s, pieces, p->br / factor);
    const resolved_asymmetry sm = resolved_asymmetry_of(s, s->standard_pieces, p->br_sm / factor);
    const double relative =
        square(of_phases) + square(PHASE_TERM_ERROR) +
        (square(p->error_intrinsic) + square(p->error_new_physics)) / square(p->br);
    return (later_results){
        .acp_total = p->acp + own.average,
        .acp_total_error = sqrt(square(own.average_range) + square(p->acp_error)),
        .acp_total_sm = p->acp_sm + sm.average,
        .delta_acp = own.difference,
        .delta_acp_error = sqrt(square(own.difference_range) + square(own.difference) * relative)};
}

static double down_terms_error(const susybsg_complex c[2], double error)
{
    const double complex term = public_amplitude(c[0], c[1]);
    return sqrt(square(error) + square(DOWN_TERMS_ERROR) * abs_squared(term));
}

/* The tree-level b -> d u ubar gamma is large here, and so is the doubt on its logarithm. */
static double collinear_error(const nnlo_stages *s)
{
    return prefactor(s, TO_DOWN) * abs_squared(s->ckm[MOVE_NOTHING][TO_DOWN].kappa) *
           up_squared_tree(s->standard[MOVE_NOTHING].effective.c[0]) *
           s->kernels[MOVE_NOTHING].tree.T2_slope * log(COLLINEAR_RANGE);
}

/* The intrinsic and new-physics errors of the two rates are taken as fully correlated. */
static void add_down_errors(const nnlo_stages *s, const susybsg_wilson *wilson,
                            const rate_pieces *to_d, missing_orders missing, double relative,
                            const quantities *variance, susybsg_prediction *p)
{
    const missing_orders of_down = {down_terms_error(wilson->b_to_d, missing.left),
                                    down_terms_error(wilson->b_to_d + 2, missing.primed)};
    const double intrinsic = intrinsic_error(relative, p->br_d, p->br_d_sm);
    const double new_physics = new_physics_error(shape_of(s, to_d, TO_DOWN, p->br_d), of_down);
    const double collinear = square(collinear_error(s));
    p->br_d_error = sqrt(square(intrinsic) + square(new_physics) + collinear + variance->of[BR_D]);
    const double of_sum = square(p->error_intrinsic + intrinsic) +
                          square(p->error_new_physics + new_physics) + collinear;
    p->r_gamma_error = sqrt(of_sum / square(s->inputs.low.fit.bsl) + variance->of[R_GAMMA]);
}

static unsigned warnings_of(const nnlo_stages *s)
{
    const kinematics *d = &s->kernels[MOVE_NOTHING].decay;
    const double mub = s->inputs.low.mub, muc = s->inputs.low.muc, E0 = s->inputs.low.E0;
    const double mu0 = s->inputs.weak.mu0;
    const bool scales = mub >= 1.25 && mub <= 5 && muc >= 1.25 && muc <= 5 && mu0 >= 40 &&
                        mu0 <= 1000 && d->z <= FITS_HIGHEST_Z;
    const bool cut =
        E0 >= 0.9 && E0 <= 1.8 && d->delta >= FITS_LOWEST_DELTA && d->delta <= FITS_HIGHEST_DELTA;
    return (scales ? 0 : SUSYBSG_WARN_NNLO_SCALES) | (cut ? 0 : SUSYBSG_WARN_NNLO_CUT);
}

susybsg_status predict_nnlo(nnlo_stages *s, const susybsg_sminputs *sm,
                            const susybsg_rate_settings *settings, const later_terms *terms,
                            const susybsg_wilson *wilson, const complex_orders *extra,
                            susybsg_prediction *p, later_results *more, error_budget *budget)
{
    susybsg_status status = check_fit(&settings->fit, &settings->fit_errors);
    if (!status)
        status = update_stages(s, MOVES, sm, settings);
    if (status)
        return status;

    s->terms = *terms;
    rate_pieces to_s[FORM_MOVES], own_to_d[FORM_MOVES];
    susybsg_coefficients down = wilson->np;
    const bool differs = wilson->has_b_to_d && add_down_terms(wilson, &down);
    pieces_with(s, MOVES, &wilson->np, wilson->c1_im, extra, to_s);
    if (differs)
        pieces_with(s, MOVES, &down, wilson->c1_im, extra, own_to_d);
    const rate_pieces *to_d = differs ? own_to_d : to_s;
    const quantities central = quantities_at(s, to_s, to_d, MOVE_NOTHING);
    quantities variance = propagate(s, settings, to_s, to_d, &central);
    add_resolved_variances(s, to_s, to_d, &central, &variance);

    const susybsg_errors *e = &settings->errors;
    *budget = (error_budget){
        sqrt(square(e->nonperturbative) + square(e->higher_orders) + square(e->interpolation)),
        {sqrt(variance.of[BR]), sqrt(variance.of[BR_SM]), sqrt(variance.of[SHIFT])}};
    p->muw = p->mut;
    p->warnings = warnings_of(s);
    p->br = central.of[BR];
    p->br_sm = central.of[BR_SM];
    const rate_shape shape = shape_of(s, to_s, TO_STRANGE, p->br);
    const missing_orders missing = missing_orders_of(e, wilson, shape);
    p->error_intrinsic = intrinsic_error(budget->intrinsic, p->br, p->br_sm);
    p->error_new_physics = new_physics_error(shape, missing);

    const quantities standard =
        quantities_at(s, s->standard_pieces, s->standard_pieces, MOVE_NOTHING);
    p->has_acp = 1;
    p->acp = central.of[ACP];
    p->acp_sm = standard.of[ACP];
    const double of_phases = relative_error_of(&wilson->np, missing);
    p->acp_error = sqrt(asymmetry_variance(s, to_s, of_phases, p) + variance.of[ACP]);
    *more = with_resolved_photons(s, to_s, of_phases, p);

    /* Where the amplitude cancels, the truncated series of Xd can fail before that of Xs. */
    p->has_br_d = wilson->has_b_to_d && !check_rate(central.of[BR_D]);
    if (p->has_br_d) {
        p->br_d = central.of[BR_D];
        p->br_d_sm = standard.of[BR_D];
        p->r_gamma = central.of[R_GAMMA];
        p->r_gamma_sm = standard.of[R_GAMMA];
        add_down_errors(s, wilson, to_d, missing, budget->intrinsic, &variance, p);
    }
    return SUSYBSG_OK;
}

susybsg_status get_br_nnlo(const susybsg_sminputs *sm, const susybsg_rate_settings *settings,
                           const susybsg_coefficients *np, double *br)
{
    static const susybsg_coefficients none;
    static const susybsg_fit no_errors;
    if (!np)
        np = &none;
    *br = 0;
    nnlo_stages s;
    s.filled = false;
    susybsg_status status = check_rate_inputs(sm, &settings->brinputs, &settings->scales, np);
    if (!status)
        status = check_fit(&settings->fit, &no_errors);
    if (!status)
        status = update_stages(&s, 1, sm, settings);
    if (status)
        return status;
    const double result = central_rate(&s, np, 0);
    status = check_rate(result);
    if (!status)
        *br = result;
    return status;
}
