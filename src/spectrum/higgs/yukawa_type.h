/* How the quarks of a THDM file couple to its doublets. */
#ifndef SPECTRUM_HIGGS_YUKAWA_TYPE_H
#define SPECTRUM_HIGGS_YUKAWA_TYPE_H

#include "spectrum/entries/reader.h"

/* A SUSYBSG_TYPE_*, or 0 after a failure. */
int file_yukawa_type(reader *r);

void read_aligned_couplings(reader *r);

/* Whether the file numbers the doublets the other way round, so that tan(beta) is its inverse. */
bool top_has_first_vev(reader *r);

#endif
