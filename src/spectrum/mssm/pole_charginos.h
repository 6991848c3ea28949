/* M2 and mu from the chargino masses, UMIX and VMIX. */
#ifndef SPECTRUM_MSSM_POLE_CHARGINOS_H
#define SPECTRUM_MSSM_POLE_CHARGINOS_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* Replaces the running M2 and mu of *own, which may be NaN, by those that give the pole masses. */
void read_pole_charginos(reader *r, double tanb, soft_terms *own);

/* M2 from MSOFT and mu from HMIX, and from the charginos only where that block is missing. */
void fall_back_on_charginos(reader *r, soft_terms *own);

#endif
