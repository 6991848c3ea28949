/* Given coefficients from FWCOEF and IMFWCOEF. */
#ifndef SPECTRUM_GIVEN_FWCOEF_H
#define SPECTRUM_GIVEN_FWCOEF_H

#include "spectrum/entries/reader.h"

/* Once the SM inputs are read. */
void read_fwcoef(reader *r);

#endif
