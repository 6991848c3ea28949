/* Calls the library, and turns its warnings into notes. */
#include "point/compute.h"

#include "point/advice.h"
#include "rate/calculations.h"

#include <stdio.h>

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

static void warn(point *p, unsigned bit)
{
    const char *message = susybsg_warning_message(bit);
    if (bit == SUSYBSG_WARN_LARGE_LOG) { /* which resum always ends */
        char advised[NOTE_SIZE];
        snprintf(advised, sizeof advised, "%s, with -c modern or -s resum=true", message);
        point_warn(p, WARN_LARGE_LOGARITHM, 0, 0, advised);
        return;
    }
    point_warn(p, warning_of_library(bit), remedies_for_warning(bit), 0, message);
}

susybsg_status point_compute(susybsg_workspace *workspace, point *p)
{
    parameters *used = &p->used;
    p->workspace = workspace;
    used->model.mu0 = used->rate.scales.mut;
    susybsg_flavour flavour;
    susybsg_status status = SUSYBSG_OK;
    if (used->has_insertions)
        status = add_insertions(&used->sm, &used->rate.brinputs, &used->insertions, &used->model,
                                &flavour);
    if (status == SUSYBSG_OK)
        status = match_with(&used->sm, &used->model, workspace, &p->wilson);
    used->model.flavour = NULL;
    if (status == SUSYBSG_OK)
        status = predict(&used->sm, &used->rate, &used->later, &p->wilson, workspace,
                         &p->prediction, &p->later);
    if (status != SUSYBSG_OK)
        return status;
    for (unsigned left = p->wilson.warnings | p->prediction.warnings; left != 0; left &= left - 1)
        warn(p, left & -left);
    if (used->fobs == FOBS_ANCHORED && !p->prediction.has_anchored)
        point_warn(p, WARN_REFERENCE_E0, 0, 0,
                   "fobs is anchored, but the computed value has to stand in for it");
    record_scales(p);
    return SUSYBSG_OK;
}
