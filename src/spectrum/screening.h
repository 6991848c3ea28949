/* Refuses what is not a valid point of the SM, a THDM or the MSSM. */
#ifndef SPECTRUM_SCREENING_H
#define SPECTRUM_SCREENING_H

#include "spectrum/reader.h"

void screen_generator(reader *r);
void screen_model(reader *r);
void screen_squark_masses(reader *r);

#endif
