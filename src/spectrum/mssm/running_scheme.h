/* What goes with parameters that come from the running blocks. */
#ifndef SPECTRUM_MSSM_RUNNING_SCHEME_H
#define SPECTRUM_MSSM_RUNNING_SCHEME_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* Settles scheme_squarks, mususy, mtdrbar and the vev of imod 4. */
void settle_running_scheme(reader *r, const table *soft, const soft_terms *own);

#endif
