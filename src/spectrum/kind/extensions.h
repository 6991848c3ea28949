/* Models beyond the MSSM and the THDM: which can be evaluated, and which cannot. */
#ifndef SPECTRUM_KIND_EXTENSIONS_H
#define SPECTRUM_KIND_EXTENSIONS_H

#include "spectrum/entries/reader.h"

/* Refuses what changes the charginos, the squarks or H+, and sets r->has_singlet. */
void screen_extensions(reader *r);

#endif
