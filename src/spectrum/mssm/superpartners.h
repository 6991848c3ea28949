/* The inputs of imod 2 to 4. */
#ifndef SPECTRUM_MSSM_SUPERPARTNERS_H
#define SPECTRUM_MSSM_SUPERPARTNERS_H

#include "spectrum/entries/reader.h"

/* Also settles imod auto. */
void read_superpartners(reader *r);

#endif
