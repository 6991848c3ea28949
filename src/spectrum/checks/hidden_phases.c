/* Looks for an imaginary part in what no rephasing of the fields can change. */
#include "spectrum/checks/hidden_phases.h"

#include "numerics/elementary.h"
#include "spectrum/entries/mass_matrices.h"
#include "spectrum/entries/phases.h"

static bool is_visibly_complex(double complex z, double size, double phase)
{
    return z != 0 && fabs(cimag(z)) > phase * (cabs(z) + 0.01 * size);
}

/* The mixing matrices are not needed, so a fault in them ends the test and not the reading. Loops
 * with a complex At or M3 leave small phases in them. */
void screen_hidden_phases(reader *r, const soft_terms *running)
{
    const susybsg_susy *set = &r->request->model.susy;
    if (cimag(running->mu) != 0 || !is_open(set->phase_mu))
        return;
    const block_id stops = stop_mixing_block(r);
    const double phase =
        cimag(running->At) != 0 || cimag(running->M3) != 0 ? 10 * VISIBLE_PHASE : VISIBLE_PHASE;
    const bool before = mute_if(r, true);
    double complex x[2][2] = {{0}};
    squark_entries stop = {0};
    if ((has_imaginary_block(r, BLOCK_UMIX) || has_imaginary_block(r, BLOCK_VMIX)) &&
        cimag(running->M2) == 0 && is_open(set->phase_M2))
        chargino_matrix(r, x);
    if (has_imaginary_block(r, stops) && !has_block(r, BLOCK_MSQ2) && cimag(running->At) == 0 &&
        is_open(set->phase_At))
        stop = up_squark_matrix(r);
    r->muted = before;
    if (is_visibly_complex(x[0][0] * x[1][1], abs_squared(x[0][0]), phase))
        reader_fail(r, 0,
                    "IMUMIX and IMVMIX show a CP phase in mu or M2, but IMHMIX 1 and IMMSOFT 2 are "
                    "missing or zero; supply them, or set susy.phase_mu");
    if (is_visibly_complex(stop.mixed, stop.left, phase))
        reader_fail(r, 0,
                    "IM%s shows a CP phase in At or mu, but IMAU 3 3 and IMHMIX 1 are missing or "
                    "zero; supply them, or set susy.phase_At",
                    block_name(stops));
}
