/* What goes with parameters that come from the running blocks. */
#ifndef SPECTRUM_RUNNING_SCHEME_H
#define SPECTRUM_RUNNING_SCHEME_H

#include "spectrum/reader.h"
#include "spectrum/soft_terms.h"

/* Settles scheme_squarks, mususy, mtdrbar and the vev of imod 4. */
void settle_running_scheme(reader *r, const table *soft, const soft_terms *own);

#endif
