/* Chooses between WCxf, FWCOEF and the settings. */
#include "spectrum/given/given.h"

#include "spectrum/entries/standard_model.h"
#include "spectrum/given/fwcoef.h"
#include "spectrum/given/fwcoef_lines.h"
#include "spectrum/given/wcxf.h"

static bool has_model(const reader *r)
{
    return r->kind > KIND_SM || has_block(r, BLOCK_MASS);
}

/* Our own results count only where nothing else is left. */
bool has_only_coefficients(const reader *r)
{
    return !has_model(r) && (r->document->block_count == 0 || has_generators_fwcoef(r));
}

bool can_fall_back(const reader *r)
{
    return has_generators_fwcoef(r);
}

void read_given_coefficients(reader *r)
{
    r->result->model.imod = SUSYBSG_IMOD_COEFFICIENTS;
    r->result->given = (given_coefficients){.orders = 1};
    r->expects_no_sm_inputs = !has_model(r);
    read_standard_model(r);
    if (has_dipoles(r->request->np) && !has_only_coefficients(r)) {
        if (has_model(r))
            reader_warn(r, WARN_COEFFICIENTS, 0,
                        "the settings under np are all the new physics; only the SM inputs are "
                        "taken from the spectrum");
        return;
    }
    r->result->given.from_superpartners = r->kind == KIND_MSSM;
    (r->file->wcxf != NULL ? read_wcxf : read_fwcoef)(r);
}
