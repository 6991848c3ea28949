/* Chooses the quarks for which the doublets' mass matrix is diagonal, and completes the matrices of
 * imod 4. */
#ifndef SPECTRUM_MSSM_DOUBLETS_H
#define SPECTRUM_MSSM_DOUBLETS_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* Whether imod 4 has only the flavour that the settings give it, and so goes where imod 3 goes. */
bool flavour_is_from_settings(const reader *r, const soft_terms *running);

/* Once the imod and the parameters are settled. */
void settle_alignment(reader *r, const soft_terms *running);

#endif
