/* Refuses files that hold no valid point. */
#ifndef SPECTRUM_SCREENING_H
#define SPECTRUM_SCREENING_H

#include "spectrum/reader.h"

/* The generator's own verdict. */
void screen_generator(reader *r);

void screen_input_card(reader *r);
void screen_squark_masses(reader *r);

#endif
