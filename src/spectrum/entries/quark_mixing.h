/* The two CKM matrices of imod 4: the measured one, and the generator's. */
#ifndef SPECTRUM_ENTRIES_QUARK_MIXING_H
#define SPECTRUM_ENTRIES_QUARK_MIXING_H

#include "model/ckm.h"
#include "spectrum/entries/reader.h"

/* The first goes into result->flavour. `vckm` is NULL where the Yukawa matrices have given it. */
void read_ckm(reader *r, matrix3 *vckm);

#endif
