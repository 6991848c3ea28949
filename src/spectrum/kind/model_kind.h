/* Which model a file holds, and so which imod suits it. */
#ifndef SPECTRUM_KIND_MODEL_KIND_H
#define SPECTRUM_KIND_MODEL_KIND_H

#include "spectrum/entries/reader.h"

model_kind kind_of(const reader *r);

/* For an MSSM file `auto` stays, until its flavour mixing is known. */
void choose_imod(reader *r);

#endif
