/* The gaugino masses. `soft` is MSOFT, or EXTPAR where that stands in. */
#ifndef SPECTRUM_MSSM_GAUGINOS_H
#define SPECTRUM_MSSM_GAUGINOS_H

#include <complex.h>

#include "spectrum/entries/reader.h"

/* Fills in the gluino mass, and returns M3, which is NaN if `soft` lacks it. */
double complex read_gluino(reader *r, const table *soft);

/* Fills in M1, which no file needs to have. */
void read_bino(reader *r, const table *soft);

#endif
