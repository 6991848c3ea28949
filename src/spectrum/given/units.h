/* What the readers of given coefficients share. */
#ifndef SPECTRUM_GIVEN_UNITS_H
#define SPECTRUM_GIVEN_UNITS_H

#include "model/ckm.h"
#include "model/running.h"
#include "spectrum/entries/reader.h"

#define LOWEST_GIVEN_SCALE 2.0 /* GeV */
#define HIGHEST_GIVEN_SCALE 1e5

/* 4 GF / sqrt(2) Vts* Vtb / (16 pi^2) in GeV^-2, with the CKM matrix of the rate. */
static inline double complex dipole_unit(const reader *r)
{
    const matrix3 ckm = ckm_of(&r->request->brinputs);
    return 2 * ckm_top_factor(&ckm) / square(4 * M_PI * HIGGS_VEV);
}

/* The file's scale, which is refused unless it is in range or np.scale replaces it. */
static inline double given_scale(reader *r, double scale, uint32_t line, const char *name)
{
    if (!is_open(r->request->np->scale))
        return r->request->np->scale;
    if (scale >= LOWEST_GIVEN_SCALE && scale <= HIGHEST_GIVEN_SCALE)
        return scale;
    reader_fail(r, line,
                "%s is missing, or is no number from 2 to 1e5 GeV; correct it, or set np.scale",
                name);
    return r->result->sm.mz;
}

#endif
