/* At and Ab from the running blocks of SLHA1 or SLHA2. */
#ifndef SPECTRUM_MSSM_TRILINEARS_H
#define SPECTRUM_MSSM_TRILINEARS_H

#include <complex.h>

#include "spectrum/entries/reader.h"

/* Radians. Real flavour-changing entries induce phases of 1e-4 through the CKM matrix. */
#define SMALLEST_TRILINEAR_PHASE 1e-3

/* `input` is INPUT_AT or INPUT_AB. EXTPAR is the last resort if `or_extpar`. */
double complex file_trilinear(reader *r, input_id input, bool or_extpar);

/* Whether the file states it without an estimate of the Yukawa coupling. */
bool has_trilinear(const reader *r, input_id input, bool or_extpar);

#endif
