/* Calls the library, and turns its warnings into notes. */
#include "point/compute.h"

#include <math.h>

#include "point/advice.h"
#include "rate/calculations.h"
#include "wilson/given/given_scale.h"
#include "wilson/higgs/general_couplings.h"
#include "wilson/higgs/scalar_sector.h"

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

/* These settings always end their warning. */
static void warn(point *p, unsigned bit)
{
    note *n = point_warn(p, warning_of_library(bit), remedies_for_warning(bit, &p->wilson), 0,
                         susybsg_warning_message(bit));
    if (n != NULL && bit == SUSYBSG_WARN_LARGE_LOG)
        note_append(n, ", with -c modern or -s resum=true");
    if (n != NULL && bit == SUSYBSG_WARN_DOUBLETS)
        note_append(n, ", with -c modern or -s alignment=best");
}

static void compare_alignments(susybsg_workspace *workspace, point *p)
{
    later_results *later = &p->later;
    double other;
    later->has_alignment = rate_of_other_alignment(workspace, p->used.rate.order, &other);
    later->br_alignment = later->has_alignment ? other - p->prediction.br : 0;
    if (p->overrules_accord && fabs(later->br_alignment) > p->prediction.br_error)
        point_warn(p, WARN_ALIGNMENT, 0, 0,
                   "MSQ2 is taken as diagonal for the up quarks. By the accord it is so for the "
                   "down quarks, "
                   "which changes the rate by more than its error (FLAV 17); for that, use -s "
                   "alignment=down");
}

static susybsg_status match_scalars(point *p)
{
    const parameters *used = &p->used;
    susybsg_status status = SUSYBSG_OK;
    p->has_extra = p->scalars.is_general;
    if (p->scalars.is_general)
        status = match_general(&used->sm, &used->model, &p->scalars, &p->wilson, &p->extra);
    if (status == SUSYBSG_OK && p->scalars.count > 0)
        status = add_further_scalars(&used->sm, &used->model, &p->scalars, &p->wilson);
    return status;
}

static susybsg_status match_point(susybsg_workspace *workspace, point *p)
{
    const parameters *used = &p->used;
    p->has_extra = used->model.imod == SUSYBSG_IMOD_COEFFICIENTS;
    const susybsg_model *model =
        p->has_extra ? &(susybsg_model){.mu0 = used->model.mu0} : &used->model;
    const susybsg_status status = match_with(&used->sm, model, workspace, &p->wilson);
    if (status != SUSYBSG_OK)
        return status;
    if (used->model.imod == SUSYBSG_IMOD_COEFFICIENTS)
        adopt_coefficients(&used->sm, used->rate.order, &p->given, &p->wilson, &p->extra);
    return used->model.imod == SUSYBSG_IMOD_THDM ? match_scalars(p) : SUSYBSG_OK;
}

susybsg_status point_compute(susybsg_workspace *workspace, point *p)
{
    parameters *used = &p->used;
    p->workspace = workspace;
    used->model.mu0 = used->rate.scales.mut;
    susybsg_status status = match_point(workspace, p);
    used->model.flavour = NULL;
    if (status == SUSYBSG_OK)
        status = predict(&used->sm, &used->rate, &used->later, &p->wilson, point_extra_terms(p),
                         workspace, &p->prediction, &p->later);
    if (status != SUSYBSG_OK)
        return status;
    for (unsigned left = p->wilson.warnings | p->prediction.warnings; left != 0; left &= left - 1)
        warn(p, left & -left);
    if (used->fobs == FOBS_ANCHORED && !p->prediction.has_anchored)
        point_warn(p, WARN_REFERENCE_E0, 0, 0,
                   "fobs is anchored, but the computed value has to stand in for it");
    compare_alignments(workspace, p);
    record_scales(p);
    return SUSYBSG_OK;
}
