/* The squark and chargino parameters from the running blocks. */
#ifndef SPECTRUM_MSSM_LAGRANGIAN_H
#define SPECTRUM_MSSM_LAGRANGIAN_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* Fills all of *own but M3. `soft` is MSOFT, or EXTPAR where
 * that stands in. What a setting replaces is read too, without complaints. */
void read_lagrangian(reader *r, const table *soft, soft_terms *own);

#endif
