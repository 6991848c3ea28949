/* Chooses where the charged scalars and their couplings come from. */
#include "spectrum/higgs/higgs.h"

#include "spectrum/entries/tan_beta.h"
#include "spectrum/higgs/charged_mass.h"
#include "spectrum/higgs/charged_scalars.h"
#include "spectrum/higgs/gauge_basis.h"
#include "spectrum/higgs/mass_basis.h"
#include "spectrum/higgs/yukawa_type.h"

static void read_type(reader *r)
{
    susybsg_model *model = &r->result->model;
    const bool is_thdm = model->imod == SUSYBSG_IMOD_THDM;
    if (is_thdm && r->kind == KIND_THDM && model->thdm_type == 0)
        model->thdm_type = file_yukawa_type(r);
    if (is_thdm && model->thdm_type == SUSYBSG_TYPE_ALIGNED) {
        read_aligned_couplings(r);
    } else if (is_open(model->susy.tanb)) {
        const double tanb = file_tanb(r);
        model->susy.tanb = r->kind == KIND_THDM && top_has_first_vev(r) ? 1 / tanb : tanb;
        compare_tanb(r);
    }
}

/* Where the file has no tan(beta), the settings' rho are all the couplings. */
static bool has_only_rho(reader *r)
{
    const susybsg_model *model = &r->result->model;
    return has_rho(r->request->scalars) && model->thdm_type == 0 && is_open(model->susy.tanb) &&
           isnan(peek_tanb(r)) && !has_block(r, BLOCK_UCOUPL);
}

static void read_couplings(reader *r)
{
    susybsg_model *model = &r->result->model;
    const bool has_matrices = r->kind == KIND_THDM && (read_mass_basis(r) || read_gauge_basis(r));
    if (has_matrices &&
        (model->thdm_type == SUSYBSG_TYPE_ALIGNED || r->failed || r->missing_count > 0))
        return;
    if (has_only_rho(r)) {
        model->thdm_type = SUSYBSG_TYPE_ALIGNED;
        return;
    }
    read_type(r);
    if (!has_matrices && r->kind == KIND_THDM && !r->failed)
        read_departures(r);
}

void read_higgs_sector(reader *r)
{
    susybsg_model *model = &r->result->model;
    if (r->charged_rows > 2 && model->imod == SUSYBSG_IMOD_THDM) {
        read_charged_scalars(r);
        return;
    }
    if (is_open(model->susy.mHp))
        model->susy.mHp = charged_higgs_mass(r);
    if (model->imod != SUSYBSG_IMOD_THDM) {
        read_type(r);
        return;
    }
    read_couplings(r);
    const double neutral = fmin(table_peek(r->mass, 35), table_peek(r->mass, 36));
    r->result->scalars.neutral_mass = neutral > 0 ? neutral : 0;
}
