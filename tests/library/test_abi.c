/* The binary interface of the releases, on a 64-bit machine. Programs built against them must keep
 * working, so a line may be added here, but never changed. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "susybsg.h"

/* clang-format off */
#define SIZE(type, bytes) {#type, sizeof(susybsg_##type), bytes}
#define AT(type, member, bytes) {#type "." #member, offsetof(susybsg_##type, member), bytes}
#define IS(name, value) {#name, SUSYBSG_##name, value}

static const struct {
    const char *name;
    size_t now, released;
} facts[] = {
    SIZE(complex, 16), AT(complex, re, 0), AT(complex, im, 8),
    SIZE(sminputs, 96), AT(sminputs, mz, 0), AT(sminputs, mw, 8), AT(sminputs, mtpole, 16),
    AT(sminputs, mbmb, 24), AT(sminputs, hsm, 32), AT(sminputs, asmz, 40), AT(sminputs, azinv, 48),
    SIZE(brinputs, 128), AT(brinputs, a0inv, 0), AT(brinputs, mcmc, 8), AT(brinputs, rbs, 16),
    AT(brinputs, hlam, 24), AT(brinputs, ccsl, 32), AT(brinputs, bsl, 40),
    AT(brinputs, lambda, 48), AT(brinputs, A, 56), AT(brinputs, rhobar, 64),
    AT(brinputs, etabar, 72),
    SIZE(scales, 64), AT(scales, muw, 0), AT(scales, mut, 8), AT(scales, mub, 16),
    AT(scales, muc, 24), AT(scales, E0, 32),
    SIZE(susy, 160), AT(susy, msq3, 0), AT(susy, mstr, 8), AT(susy, msbr, 16), AT(susy, msql, 24),
    AT(susy, At, 32), AT(susy, Ab, 40), AT(susy, mHp, 48), AT(susy, mg, 56), AT(susy, M2, 64),
    AT(susy, mu, 72), AT(susy, tanb, 80), AT(susy, mtdrbar, 88),
    SIZE(flavour, 928), AT(flavour, msq2, 0), AT(flavour, msu2, 144), AT(flavour, msd2, 288),
    AT(flavour, tu, 432), AT(flavour, td, 576), AT(flavour, vckm, 720), AT(flavour, vev, 864),
    SIZE(model, 264), AT(model, imod, 0), AT(model, thdm_type, 4), AT(model, scheme_squarks, 8),
    AT(model, scheme_mfv, 12), AT(model, resum, 16), AT(model, mu0, 32), AT(model, mususy, 40),
    AT(model, mumfv, 48), AT(model, muheavy, 56), AT(model, susy, 96), AT(model, flavour, 256),
    SIZE(errors, 160), AT(errors, intrinsic, 0), AT(errors, new_physics, 8),
    AT(errors, mtpole, 16), AT(errors, mbmb, 24), AT(errors, asmz, 32), AT(errors, mcmc, 40),
    AT(errors, hlam, 48), AT(errors, ccsl, 56), AT(errors, bsl, 64), AT(errors, lambda, 72),
    AT(errors, A, 80), AT(errors, rhobar, 88), AT(errors, etabar, 96),
    SIZE(reference, 64), AT(reference, sm, 0), AT(reference, sm_error, 8),
    AT(reference, measured, 16), AT(reference, measured_error, 24), AT(reference, E0, 32),
    SIZE(coefficients, 224), AT(coefficients, ci, 0), AT(coefficients, c7, 48),
    AT(coefficients, c8, 80), AT(coefficients, c7p, 112), AT(coefficients, c8p, 144),
    SIZE(wilson, 2576), AT(wilson, sm, 0), AT(wilson, np, 224), AT(wilson, source, 448),
    AT(wilson, mu0, 2240), AT(wilson, mususy, 2248), AT(wilson, mumfv, 2256),
    AT(wilson, muheavy, 2264), AT(wilson, alphas, 2272), AT(wilson, eps_b, 2280),
    AT(wilson, delta_b, 2288), AT(wilson, term_size, 2296), AT(wilson, masses, 2304),
    AT(wilson, eqmass, 2496), AT(wilson, prob, 2544), AT(wilson, warnings, 2548),
    SIZE(rate_settings, 544), AT(rate_settings, brinputs, 0), AT(rate_settings, scales, 128),
    AT(rate_settings, errors, 192), AT(rate_settings, reference, 352),
    SIZE(prediction, 208), AT(prediction, br, 0), AT(prediction, br_error, 8),
    AT(prediction, br_sm, 16), AT(prediction, br_sm_error, 24),
    AT(prediction, error_intrinsic, 32), AT(prediction, error_parametric, 40),
    AT(prediction, error_new_physics, 48), AT(prediction, anchored, 56),
    AT(prediction, anchored_error, 64), AT(prediction, pull, 72), AT(prediction, muw, 80),
    AT(prediction, mut, 88), AT(prediction, has_anchored, 192), AT(prediction, warnings, 196),
    IS(OK, 0), IS(BAD_IMOD, 1), IS(BAD_OPTION, 2), IS(NEEDS_FLAVOUR, 3), IS(NEEDS_DRBAR, 4),
    IS(NOT_FINITE, 6), IS(NEGATIVE_RATE, 7), IS(SCALE_MISMATCH, 8), IS(NO_MEMORY, 9),
    IS(MASS_HIERARCHY, 30), IS(WARN_HEAVY_HIGGS, 1024), IS(WARN_LARGE_TWO_LOOP, 2048),
    IS(TACHYONIC_STOP, 20), IS(TACHYONIC_SBOTTOM, 21), IS(TACHYONIC_SQUARK, 22),
    IS(MASSLESS_CHARGINO, 23), IS(NO_BOTTOM_YUKAWA, 24), IS(BAD_MZ, 100), IS(BAD_MW, 101),
    IS(BAD_MTPOLE, 102), IS(BAD_MBMB, 103), IS(BAD_HSM, 104), IS(BAD_ASMZ, 105),
    IS(BAD_AZINV, 106), IS(BAD_A0INV, 120), IS(BAD_MCMC, 121), IS(BAD_RBS, 122), IS(BAD_HLAM, 123),
    IS(BAD_CCSL, 124), IS(BAD_BSL, 125), IS(BAD_WOLFENSTEIN, 126), IS(BAD_MUW, 140),
    IS(BAD_MUT, 141), IS(BAD_MUB, 142), IS(BAD_MUC, 143), IS(BAD_E0, 144), IS(BAD_MUSUSY, 145),
    IS(BAD_MUMFV, 146), IS(BAD_MUHEAVY, 147), IS(BAD_SQUARK_MASS, 160), IS(BAD_TRILINEAR, 161),
    IS(BAD_MHP, 162), IS(BAD_MG, 163), IS(BAD_M2, 164), IS(BAD_MU, 165), IS(BAD_TANB, 166),
    IS(BAD_MTDRBAR, 167), IS(BAD_FLAVOUR, 168), IS(BAD_CKM, 169), IS(BAD_ERRORS, 180),
    IS(BAD_REFERENCE, 181), IS(BAD_COEFFICIENTS, 182), IS(WARN_MUMFV, 1), IS(WARN_LARGE_LOG, 2),
    IS(WARN_LARGE_MIXING, 4), IS(WARN_YUKAWA, 8), IS(WARN_REFERENCE_E0, 16),
    IS(WARN_ANCHORED_ZERO, 32), IS(WARN_SMALL_RATE, 64), IS(WARN_MUSUSY, 128),
    IS(WARN_LIGHT_SPECTRUM, 256), IS(WARN_ENDPOINT, 512), IS(IMOD_SM, 0), IS(IMOD_THDM, 1),
    IS(IMOD_EFFECTIVE, 2), IS(IMOD_FULL, 3), IS(IMOD_FLAVOUR, 4), IS(DRBAR, 0), IS(ONSHELL, 1),
    IS(TYPE_I, 1), IS(TYPE_II, 2), IS(TYPE_Y, 3), IS(TYPE_X, 4), IS(SOURCE_CHARGED_HIGGS, 0),
    IS(SOURCE_CHARGINO, 1), IS(SOURCE_GLUINO, 2), IS(SOURCE_TANBETA, 3), IS(SOURCE_FLAVOUR, 4),
    IS(SOURCE_SLOTS, 8), IS(MASS_TOP, 0), IS(MASS_W, 1), IS(MASS_GLUINO, 2),
    IS(MASS_CHARGED_HIGGS, 3), IS(MASS_STOP1, 4), IS(MASS_STOP2, 5), IS(MASS_SBOTTOM1, 6),
    IS(MASS_SBOTTOM2, 7), IS(MASS_SUP_LEFT, 8), IS(MASS_SSTRANGE_LEFT, 9), IS(MASS_CHARGINO1, 10),
    IS(MASS_CHARGINO2, 11), IS(MASS_COUNT, 12),

    /* Since 2.0 */
    SIZE(fit, 56), AT(fit, bsl, 0), AT(fit, mb, 8), AT(fit, mc, 16), AT(fit, mupi2, 24),
    AT(fit, rhoD3, 32), AT(fit, muG2, 40), AT(fit, rhoLS3, 48), AT(susy, M1, 96),
    AT(susy, phase_mu, 104), AT(susy, phase_At, 112), AT(susy, phase_Ab, 120),
    AT(susy, phase_M1, 128), AT(susy, phase_M2, 136), AT(susy, phase_mg, 144),
    AT(flavour, lambda, 872), AT(flavour, A, 880), AT(flavour, rhobar, 888),
    AT(flavour, etabar, 896), AT(model, thresholds, 20), AT(model, order, 24),
    AT(model, estimate, 28), AT(model, zeta_u, 64), AT(model, zeta_d, 72), AT(model, phase_u, 80),
    AT(model, phase_d, 88), AT(errors, nonperturbative, 104), AT(errors, higher_orders, 112),
    AT(errors, interpolation, 120), AT(coefficients, c3_nnlo, 176), AT(coefficients, c4_nnlo, 184),
    AT(coefficients, c7_nnlo, 192), AT(coefficients, c8_nnlo, 208), AT(wilson, b_to_d, 2400),
    AT(wilson, missing, 2464), AT(wilson, missing_primed, 2472), AT(wilson, eps_b_im, 2480),
    AT(wilson, c1_im, 2488), AT(wilson, has_b_to_d, 2552), AT(wilson, has_missing, 2556),
    SIZE(series, 480), AT(series, c, 0), SIZE(evolved, 4880), AT(evolved, sm, 0),
    AT(evolved, np, 480), AT(evolved, source, 960), AT(evolved, mu, 4800),
    AT(evolved, alphas, 4808), AT(evolved, orders, 4864), AT(rate_settings, fit, 416),
    AT(rate_settings, fit_errors, 472), AT(rate_settings, order, 528), AT(prediction, br_d, 96),
    AT(prediction, br_d_error, 104), AT(prediction, br_d_sm, 112), AT(prediction, acp, 120),
    AT(prediction, acp_error, 128), AT(prediction, acp_sm, 136), AT(prediction, r_gamma, 144),
    AT(prediction, r_gamma_error, 152), AT(prediction, r_gamma_sm, 160),
    AT(prediction, has_acp, 200), AT(prediction, has_br_d, 204), IS(RATE_TOO_LARGE, 10),
    IS(NEEDS_ESTIMATE, 11), IS(LARGE_BOTTOM_YUKAWA, 25), IS(NO_THRESHOLDS, 26),
    IS(NOT_PERTURBATIVE, 31), IS(YUKAWA_TOO_LARGE, 32), IS(BAD_FIT, 127), IS(BAD_MUOUT, 148),
    IS(BAD_M1, 170), IS(BAD_PHASE, 171), IS(BAD_ALIGNED, 172), IS(BAD_SETTING, 200),
    IS(BAD_SPECTRUM, 201), IS(CANNOT_READ, 202), IS(UNKNOWN_NAME, 203), IS(NO_RESULT, 204),
    IS(INTERRUPTED, 205), IS(WARN_THRESHOLDS, 4096), IS(WARN_NNLO_SCALES, 8192),
    IS(WARN_NNLO_CUT, 16384), IS(NLO, 0), IS(NNLO, 1), IS(THRESHOLDS_AUTO, 0),
    IS(THRESHOLDS_MANUAL, 1), IS(THRESHOLDS_FULL, 2), IS(TYPE_ALIGNED, 5), IS(SOURCE_COUNT, 5),
    IS(C7, 6), IS(C8, 7), IS(C7P, 8), IS(C8P, 9), IS(OPERATORS, 10),
};
/* clang-format on */

static void sizes_offsets_and_constants_are_as_released(void **state)
{
    (void)state;
    if (sizeof(void *) != 8)
        skip();
    for (size_t i = 0; i < sizeof facts / sizeof *facts; i++)
        if (facts[i].now != facts[i].released)
            fail_msg("%s is %zu, not %zu", facts[i].name, facts[i].now, facts[i].released);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_offsets_and_constants_are_as_released)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
