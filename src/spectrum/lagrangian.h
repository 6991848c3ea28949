/* The squark and chargino parameters from the running blocks. */
#ifndef SPECTRUM_LAGRANGIAN_H
#define SPECTRUM_LAGRANGIAN_H

#include "spectrum/reader.h"

void read_lagrangian(reader *r, const table *msoft);

#endif
