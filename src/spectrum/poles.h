/* The squark and chargino parameters from pole masses and mixing matrices. */
#ifndef SPECTRUM_POLES_H
#define SPECTRUM_POLES_H

#include "spectrum/reader.h"

void read_poles(reader *r, const table *msoft);

#endif
