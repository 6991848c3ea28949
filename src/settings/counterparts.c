/* The settings that only one of the two rates uses, and what takes their place in the other. */
#include "settings/settings.h"

#define OF(member) offsetof(parameters, rate.member)

static const char *of_nlo_setting(size_t offset)
{
    switch (offset) {
    case OF(brinputs.mcmc):
        return "fit.mc";
    case OF(brinputs.hlam):
        return "fit.muG2";
    case OF(brinputs.ccsl):
        return "fit.mb and fit.mc";
    case OF(brinputs.bsl):
        return "fit.bsl";
    case OF(scales.muw):
        return "scales.mut";
    case OF(errors.intrinsic):
        return "errors.nonperturbative, errors.higher_orders and errors.interpolation";
    case OF(errors.mbmb):
        return "fit_errors.mb";
    case OF(errors.mcmc):
        return "fit_errors.mc";
    case OF(errors.hlam):
        return "fit_errors.muG2";
    case OF(errors.ccsl):
        return "fit_errors.mb and fit_errors.mc";
    case OF(errors.bsl):
        return "fit_errors.bsl";
    default:
        return NULL;
    }
}

static const char *of_nnlo_setting(size_t offset)
{
    switch (offset) {
    case OF(fit.bsl):
        return "brinputs.bsl";
    case OF(fit.mb):
        return "sminputs.mbmb";
    case OF(fit.mc):
        return "brinputs.mcmc";
    case OF(fit.muG2):
        return "brinputs.hlam";
    case OF(fit.mupi2):
    case OF(fit.rhoD3):
    case OF(fit.rhoLS3):
        return "brinputs.ccsl";
    case OF(fit_errors.bsl):
        return "errors.bsl";
    case OF(fit_errors.mb):
        return "errors.mbmb";
    case OF(fit_errors.mc):
        return "errors.mcmc";
    case OF(fit_errors.muG2):
        return "errors.hlam";
    case OF(fit_errors.mupi2):
    case OF(fit_errors.rhoD3):
    case OF(fit_errors.rhoLS3):
        return "errors.ccsl";
    case OF(errors.nonperturbative):
    case OF(errors.higher_orders):
    case OF(errors.interpolation):
        return "errors.intrinsic";
    default:
        return NULL;
    }
}

const char *setting_counterpart(const setting *which, int order)
{
    return (order == SUSYBSG_NNLO ? of_nnlo_setting : of_nlo_setting)(which->offset);
}
