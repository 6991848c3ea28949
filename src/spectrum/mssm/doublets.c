/* The accord has MSQ2 in the down quarks' basis. But a generator without flavour has not said which
 * basis it means, and those that run with the CKM matrix come out close to the up quarks'. */
#include "spectrum/mssm/doublets.h"

#include "model/insertions.h"
#include "model/spectrum.h"

#define ROUGH_VTS 0.04
#define SMALLEST_ANGLE 1e-3 /* a CKM matrix with less is the unit matrix */

static bool asks_for_alignment(const reader *r)
{
    const spectrum_request *q = r->request;
    return q->best_alignment || q->has_insertions ||
           q->model.susy.alignment != SUSYBSG_ALIGNMENT_MANUAL;
}

bool flavour_is_from_settings(const reader *r, const soft_terms *running)
{
    return !running->has_mixing && asks_for_alignment(r);
}

static bool has_ckm_mixing(const reader *r, const soft_terms *running)
{
    const table *t = real_table(r, BLOCK_VCKM);
    return running->top_yukawa != 0 || fabs(table_peek(t, 23)) > SMALLEST_ANGLE ||
           fabs(table_peek(t, 32)) > SMALLEST_ANGLE;
}

/* For a file with flavour of its own: the alignment that its MSQ2 is nearer to. */
static int nearest_alignment(const soft_terms *running)
{
    const double split = fabs(signed_square(running->left[2]) - signed_square(running->left[1]));
    return running->doublet_mixing > ROUGH_VTS * split / 2 ? SUSYBSG_ALIGNMENT_UP
                                                           : SUSYBSG_ALIGNMENT_DOWN;
}

static int chosen_alignment(const reader *r, const soft_terms *running)
{
    const spectrum_request *q = r->request;
    const bool is_imod_4 = r->result->model.imod == SUSYBSG_IMOD_FLAVOUR;
    if (!asks_for_alignment(r) || (is_imod_4 && running->doublet_mixing > 0))
        return SUSYBSG_ALIGNMENT_MANUAL;
    if (!q->best_alignment && (q->model.susy.alignment != SUSYBSG_ALIGNMENT_MANUAL || !is_imod_4))
        return q->model.susy.alignment;
    if (!running->has_mixing && !(has_block(r, BLOCK_MSQ2) && has_ckm_mixing(r, running)))
        return SUSYBSG_ALIGNMENT_UP;
    return is_imod_4 ? SUSYBSG_ALIGNMENT_MANUAL : nearest_alignment(running);
}

static void set_light_squarks(susybsg_complex m[3][3], const double soft[3])
{
    for (int i = 0; i < 2; i++)
        m[i][i].re = isnan(soft[i]) ? m[i][i].re : signed_square(soft[i]);
}

/* For a file without the matrices of SLHA2. */
static void make_flavour(reader *r, const soft_terms *running)
{
    spectrum *s = r->result;
    if (!asks_for_alignment(r)) {
        reader_fail(
            r, 0,
            "imod 4 needs the SLHA2 blocks MSQ2, MSU2, MSD2, TU and TD, with MSOFT and HMIX; use "
            "imod 3, have the generator write them, or set alignment");
        return;
    }
    const susybsg_status status =
        unmixed_flavour(&r->request->brinputs, &s->model.susy, &s->flavour);
    if (status != SUSYBSG_OK)
        reader_fail(r, 0, "%s", susybsg_status_message(status));
    set_light_squarks(s->flavour.msu2, running->up);
    set_light_squarks(s->flavour.msd2, running->down);
    s->model.flavour = &s->flavour;
}

void settle_alignment(reader *r, const soft_terms *running)
{
    spectrum *s = r->result;
    susybsg_susy *susy = &s->model.susy;
    susy->alignment = chosen_alignment(r, running);
    s->overrules_accord = susy->alignment == SUSYBSG_ALIGNMENT_UP && has_block(r, BLOCK_MSQ2) &&
                          running->doublet_mixing == 0;
    if (s->model.imod != SUSYBSG_IMOD_FLAVOUR)
        return;
    if (s->model.flavour == NULL)
        make_flavour(r, running);
    else if (s->squarks_from ==
             FROM_POLE_MASSES) /* lest the first two doublets part by their loops */
        s->flavour.msq2[0][0].re += signed_square(susy->msql) - s->flavour.msq2[1][1].re;
    if (s->model.flavour != NULL && susy->alignment != SUSYBSG_ALIGNMENT_MANUAL)
        align_doublets(susy, &s->flavour);
}
