/* The inputs of imod 2 to 4. */
#ifndef SPECTRUM_SUPERPARTNERS_H
#define SPECTRUM_SUPERPARTNERS_H

#include "spectrum/reader.h"

/* Also settles imod auto. */
void read_superpartners(reader *r);

#endif
