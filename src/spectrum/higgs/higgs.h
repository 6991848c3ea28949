/* The charged Higgs boson: its mass and its couplings. */
#ifndef SPECTRUM_HIGGS_HIGGS_H
#define SPECTRUM_HIGGS_HIGGS_H

#include "spectrum/entries/reader.h"

void read_higgs_sector(reader *r);

#endif
