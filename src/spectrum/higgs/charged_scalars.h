/* Models with several charged scalars, from CHARGEMIX, MASS, YU and YD. */
#ifndef SPECTRUM_HIGGS_CHARGED_SCALARS_H
#define SPECTRUM_HIGGS_CHARGED_SCALARS_H

#include "spectrum/entries/reader.h"

/* For r->charged_rows above 2. The lowest row becomes the model's own scalar. */
void read_charged_scalars(reader *r);

#endif
