/* The higgsino mass mu, in the MSSM and in the NMSSM. */
#ifndef SPECTRUM_MSSM_HIGGSINO_H
#define SPECTRUM_MSSM_HIGGSINO_H

#include <complex.h>

#include "spectrum/entries/reader.h"

/* Whether the file has a block that should hold it. */
bool has_mu_block(const reader *r);

/* In the convention of real vevs. `soft` is MSOFT, or EXTPAR where that stands in. */
double complex file_mu(reader *r, const table *soft, double complex M2);

#endif
