/* The charged Higgs mass, tan(beta) and the Yukawa type. */
#ifndef SPECTRUM_HIGGS_H
#define SPECTRUM_HIGGS_H

#include "spectrum/reader.h"

void read_higgs_sector(reader *r);

/* The file's own tan(beta), whatever the settings say; NaN if it has none. */
double file_tanb(reader *r);
bool extpar_is_low_scale(const table *extpar);

#endif
