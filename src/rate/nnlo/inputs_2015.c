/* The inputs of 2015. The fit is that of arXiv:1411.6560, as quoted in HEPfit; its values are the
 * defaults. docs/nnlo.md says where the others come from. */
#include "rate/nnlo/inputs_2015.h"

#include "susybsg.h"

/* clang-format off */
const double fit_correlation[FIT_INPUTS][FIT_INPUTS] = {
    { 1,     -0.061,  0.029,  0.153,  0.076, -0.009, -0.023},
    {-0.061,  1,      0.461, -0.087,  0.114,  0.542, -0.157},
    { 0.029,  0.461,  1,     -0.002, -0.020, -0.125,  0.036},
    { 0.153, -0.087, -0.002,  1,      0.724, -0.024,  0.049},
    { 0.076,  0.114, -0.020,  0.724,  1,     -0.101, -0.135},
    {-0.009,  0.542, -0.125, -0.024, -0.101,  1,     -0.011},
    {-0.023, -0.157,  0.036,  0.049, -0.135, -0.011,  1}};
/* clang-format on */

void susybsg_nnlo2015(susybsg_sminputs *sm, susybsg_rate_settings *settings)
{
    susybsg_default_sminputs(sm);
    sm->mw = 80.385;
    sm->mtpole = 173.21;
    sm->asmz = 0.1185;
    sm->azinv = 128.940;

    susybsg_default_rate_settings(settings);
    settings->order = SUSYBSG_NNLO;
    settings->scales = (susybsg_scales){.muw = 160, .mut = 160, .mub = 2, .muc = 2, .E0 = 1.6};

    susybsg_brinputs *b = &settings->brinputs;
    b->lambda = 0.22548;
    b->A = 0.810;
    b->rhobar = 0.145;
    b->etabar = 0.343;

    susybsg_errors *errors = &settings->errors;
    errors->mtpole = 0.87;
    errors->asmz = 0.0006;
    errors->lambda = 0.0005;
    errors->A = 0.021;
    errors->rhobar = 0.010;
    errors->etabar = 0.012;
}
