/* The Yukawa matrices of SARAH and 2HDME, which are in any basis of quarks and doublets. */
#ifndef SPECTRUM_HIGGS_GAUGE_BASIS_H
#define SPECTRUM_HIGGS_GAUGE_BASIS_H

#include "spectrum/entries/reader.h"

/* False, and does nothing, unless the file has such matrices in place of a Yukawa type. */
bool read_gauge_basis(reader *r);

#endif
