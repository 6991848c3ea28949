/* The SLHA2 squark matrices. */
#ifndef SPECTRUM_MSSM_SOFT_MATRICES_H
#define SPECTRUM_MSSM_SOFT_MATRICES_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"
#include "spectrum/entries/super_ckm.h"

/* For a file with MSQ2: settles imod auto, and fills in result->flavour for imod 4.
 * Sets what *own says of the mixing.
 * True if the file was in another basis; *m then holds its matrices in the super-CKM basis. */
bool read_flavour(reader *r, flavour_matrices *m, soft_terms *own);

#endif
