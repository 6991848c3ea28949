/* Reads VCKMIN and VCKM. */
#include "spectrum/entries/quark_mixing.h"

#include "spectrum/entries/value.h"

#define SMALLEST_VTS 1e-3 /* a CKM matrix with less is a placeholder */

/* Some cards have lambda alone, or zeros, for a model without the third generation's mixing. */
static bool has_vckmin(const table *t)
{
    return table_has(t, 1) && table_has(t, 2) && table_peek(t, 1) != 0 && table_peek(t, 2) != 0;
}

static bool read_vckm(reader *r, matrix3 *vckm)
{
    const table *t = real_table(r, BLOCK_VCKM);
    if (t->block == NULL)
        return false;
    table_matrix3(r, t, vckm);
    if (cabs(vckm->at[2][1]) < SMALLEST_VTS && cabs(vckm->at[2][2]) > 0.5) {
        reader_warn(r, WARN_FALLBACK, t->block->line, "VCKM has no Vts, and is not used");
        return false;
    }
    need_complex(r, t, 33, NO_INPUT);
    return true;
}

void read_ckm(reader *r, matrix3 *vckm)
{
    const table *t = real_table(r, BLOCK_VCKMIN);
    const susybsg_brinputs *b = &r->request->brinputs;
    susybsg_flavour *f = &r->result->flavour;
    const bool stated = has_vckmin(t) || has_lost_entry(r, t, 2);
    f->lambda = stated ? table_need(r, t, 1, NO_INPUT) : b->lambda;
    f->A = stated ? table_need(r, t, 2, NO_INPUT) : b->A;
    f->rhobar = stated ? table_need(r, t, 3, NO_INPUT) : b->rhobar;
    f->etabar = stated ? table_need(r, t, 4, NO_INPUT) : b->etabar;
    if (vckm == NULL || read_vckm(r, vckm))
        return;
    *vckm = wolfenstein_matrix(f->lambda, f->A, f->rhobar, f->etabar);
    if (!stated)
        reader_warn(r, WARN_FALLBACK, 0,
                    "VCKM and VCKMIN are missing; the CKM matrix comes from brinputs, in the PDG's "
                    "phase convention");
}
