/* Refuses files that hold no valid point. */
#ifndef SPECTRUM_KIND_SCREENING_H
#define SPECTRUM_KIND_SCREENING_H

#include "spectrum/entries/reader.h"

/* The generator's own verdict. */
void screen_generator(reader *r);

void screen_input_card(reader *r);
void screen_squark_masses(reader *r);

#endif
