/* Default inputs: section 4 of the manual. docs/uncertainty.md gives the sources of the errors and
 * of the reference values. */
#include "susybsg.h"

void susybsg_default_sminputs(susybsg_sminputs *sm)
{
    *sm = (susybsg_sminputs){.mz = 91.1876,
                             .mw = 80.403,
                             .mtpole = 170.9,
                             .mbmb = 4.2,
                             .hsm = 115,
                             .asmz = 0.1189,
                             .azinv = 127.918};
}

void susybsg_default_brinputs(susybsg_brinputs *b)
{
    *b = (susybsg_brinputs){.a0inv = 137.036,
                            .mcmc = 1.224,
                            .rbs = 50,
                            .hlam = 0.12,
                            .ccsl = 0.580,
                            .bsl = 0.1061,
                            .lambda = 0.2272,
                            .A = 0.818,
                            .rhobar = 0.221,
                            .etabar = 0.340};
}

void susybsg_default_scales(susybsg_scales *scales)
{
    *scales = (susybsg_scales){.mub = 2.5, .muc = 1.0, .E0 = 1.6};
}

void susybsg_default_model(susybsg_model *model)
{
    *model = (susybsg_model){.imod = SUSYBSG_IMOD_SM};
}

void susybsg_default_errors(susybsg_errors *errors)
{
    *errors = (susybsg_errors){.intrinsic = 0.07,
                               .new_physics = 0.1,
                               .mtpole = 1.8,
                               .mbmb = 0.04,
                               .asmz = 0.002,
                               .mcmc = 0.057,
                               .hlam = 0.02,
                               .ccsl = 0.016,
                               .bsl = 0.0017,
                               .lambda = 0.001,
                               .A = 0.017,
                               .rhobar = 0.046,
                               .etabar = 0.031,
                               .nonperturbative = 0.05,
                               .higher_orders = 0.03,
                               .interpolation = 0.03};
}

void susybsg_default_reference(susybsg_reference *reference)
{
    *reference = (susybsg_reference){.sm = 3.40e-4,
                                     .sm_error = 0.17e-4,
                                     .measured = 3.49e-4,
                                     .measured_error = 0.19e-4,
                                     .E0 = 1.6};
}

void susybsg_default_rate_settings(susybsg_rate_settings *settings)
{
    *settings = (susybsg_rate_settings){.fit = {.bsl = 0.1067,
                                                .mb = 4.564,
                                                .mc = 1.087,
                                                .mupi2 = 0.470,
                                                .rhoD3 = 0.171,
                                                .muG2 = 0.309,
                                                .rhoLS3 = -0.135},
                                        .fit_errors = {.bsl = 0.0016,
                                                       .mb = 0.017,
                                                       .mc = 0.013,
                                                       .mupi2 = 0.067,
                                                       .rhoD3 = 0.039,
                                                       .muG2 = 0.058,
                                                       .rhoLS3 = 0.095}};
    susybsg_default_brinputs(&settings->brinputs);
    susybsg_default_scales(&settings->scales);
    susybsg_default_errors(&settings->errors);
    susybsg_default_reference(&settings->reference);
}
