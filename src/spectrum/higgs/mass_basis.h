/* The Yukawa matrices of MadGraph, GM2Calc and 2HDMC, which are in the quarks' mass basis. */
#ifndef SPECTRUM_HIGGS_MASS_BASIS_H
#define SPECTRUM_HIGGS_MASS_BASIS_H

#include "spectrum/entries/reader.h"

/* False, and does nothing, unless the file has such matrices in place of a Yukawa type. */
bool read_mass_basis(reader *r);

/* Once the type and its couplings are read: adds what the file has beyond them. */
void read_departures(reader *r);

#endif
