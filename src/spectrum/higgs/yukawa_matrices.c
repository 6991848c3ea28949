/* Hands the matrices to the model, where the settings leave room for them. */
#include "spectrum/higgs/yukawa_matrices.h"

#include "spectrum/entries/phases.h"

bool has_entries(const matrix3 *m, int count)
{
    for (int k = 0; k < count; k++)
        if (!(cabs(m->at[k / 3][k % 3]) <= ROUND_OFF))
            return true;
    return false;
}

void adopt_matrices(reader *r, const yukawa_pair *z, const matrix3 *ckm, const char *blocks)
{
    susybsg_model *m = &r->result->model;
    const bool is_general = has_entries(&z->up, 8) || has_entries(&z->down, 8);
    const bool keeps_type = r->request->states_type && m->thdm_type != SUSYBSG_TYPE_ALIGNED;
    if (keeps_type || (r->request->states_type && is_general))
        reader_warn(
            r, WARN_YUKAWA_TYPE, 0,
            "thdm_type is set, so %s %s not used; leave it out for the file's own couplings",
            keeps_type ? "the couplings in" : "the light generations of", blocks);
    if (keeps_type)
        return;
    m->thdm_type = SUSYBSG_TYPE_ALIGNED;
    m->zeta_u = r->request->model.zeta_u;
    m->zeta_d = r->request->model.zeta_d;
    m->phase_u = r->request->model.phase_u;
    m->phase_d = r->request->model.phase_d;
    take_complex(&m->zeta_u, &m->phase_u,
                 without_round_off(conj(z->up.at[TOP][TOP]), SMALLEST_PHASE));
    take_complex(&m->zeta_d, &m->phase_d,
                 without_round_off(z->down.at[BOTTOM][BOTTOM], SMALLEST_PHASE));
    scalar_sector *sector = &r->result->scalars;
    sector->is_general = is_general && !r->request->states_type;
    sector->up = z->up;
    sector->down = z->down;
    sector->ckm = *ckm;
    if (!is_general && m->zeta_u == 0 && m->zeta_d == 0 && !has_rho(r->request->scalars))
        reader_warn(r, WARN_INERT, 0,
                    "H+ has no quark couplings, as in an inert doublet; the rate is the SM's");
}
