/* Which neutral Higgs boson plays the part of the SM's. */
#ifndef SPECTRUM_ENTRIES_SM_HIGGS_H
#define SPECTRUM_ENTRIES_SM_HIGGS_H

#include "spectrum/entries/reader.h"

/* Its PDG code. */
long sm_like_higgs(reader *r);

#endif
