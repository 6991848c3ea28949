/* Given coefficients from WCxf. */
#ifndef SPECTRUM_GIVEN_WCXF_H
#define SPECTRUM_GIVEN_WCXF_H

#include "spectrum/entries/reader.h"

/* Once the SM inputs are read. */
void read_wcxf(reader *r);

#endif
