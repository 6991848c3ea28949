/* Which neutral Higgs boson plays the part of the SM's. */
#ifndef SPECTRUM_SM_HIGGS_H
#define SPECTRUM_SM_HIGGS_H

#include "spectrum/reader.h"

/* Its PDG code. */
long sm_like_higgs(reader *r);

#endif
