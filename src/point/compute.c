/* Calls the library, and turns its warnings into notes. */
#include "point/compute.h"

/* The library's zeros for "automatic" become the values that it chose. */
static void record_scales(point *p)
{
    p->used.rate.scales.mut = p->prediction.mut;
    p->used.rate.scales.muw = p->prediction.muw;
    p->used.model.mususy = p->wilson.mususy;
    p->used.model.mumfv = p->wilson.mumfv;
    p->used.model.muheavy = p->wilson.muheavy;
    if (p->used.model.thdm_type == 0)
        p->used.model.thdm_type = SUSYBSG_TYPE_II;
}

static const char *warning_advice(unsigned warning)
{
    switch (warning) {
    case SUSYBSG_WARN_LARGE_LOG:
        return ", with -c modern or -s resum=true";
    case SUSYBSG_WARN_THRESHOLDS:
        return " (-s thresholds=full)";
    default:
        return "";
    }
}

susybsg_status point_compute(susybsg_workspace *workspace, point *p)
{
    parameters *used = &p->used;
    p->workspace = workspace;
    used->model.mu0 = used->rate.scales.mut;
    susybsg_status status = susybsg_match(&used->sm, &used->model, workspace, &p->wilson);
    used->model.flavour = NULL;
    if (status == SUSYBSG_OK)
        status = susybsg_predict(&used->sm, &used->rate, &p->wilson, workspace, &p->prediction);
    if (status != SUSYBSG_OK)
        return status;
    for (unsigned left = p->wilson.warnings | p->prediction.warnings; left != 0; left &= left - 1) {
        const unsigned bit = left & -left;
        point_note(p, false, 0, "%s%s", susybsg_warning_message(bit), warning_advice(bit));
    }
    if (used->model.imod > SUSYBSG_IMOD_THDM && used->model.thdm_type != 0 &&
        used->model.thdm_type != SUSYBSG_TYPE_II)
        point_note(p, false, 0, "thdm_type is for imod 1; the MSSM is of type II");
    if (used->fobs == FOBS_ANCHORED && !p->prediction.has_anchored)
        point_note(p, false, 0, "fobs is anchored, but the computed value has to stand in for it");
    record_scales(p);
    return SUSYBSG_OK;
}

const char *point_advice(susybsg_status status, const parameters *used)
{
    const bool running = used->model.scheme_squarks == SUSYBSG_DRBAR;
    switch (status) {
    case SUSYBSG_LARGE_BOTTOM_YUKAWA:
    case SUSYBSG_NO_BOTTOM_YUKAWA:
        if (!used->model.resum)
            return "; use -c modern, which takes the couplings at the superpartners' scale";
        return "; set scales.muheavy to twice the gluino mass, where alpha_s is smaller";
    case SUSYBSG_NOT_PERTURBATIVE:
        return running ? "; use -s parameters=poles, or -m 2 for an estimate"
                       : "; use -m 2 for an estimate";
    case SUSYBSG_NO_THRESHOLDS:
        return "; reduce the mixing, give the true bare VCKM, or use -s thresholds=manual";
    default:
        return "";
    }
}
