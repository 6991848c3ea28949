/* The mass of the one charged Higgs boson. */
#ifndef SPECTRUM_HIGGS_CHARGED_MASS_H
#define SPECTRUM_HIGGS_CHARGED_MASS_H

#include "spectrum/entries/reader.h"

double charged_higgs_mass(reader *r);

#endif
