/* Refuses files that hold no valid point. */
#ifndef SPECTRUM_SCREENING_H
#define SPECTRUM_SCREENING_H

#include "spectrum/reader.h"
#include "spectrum/soft_terms.h"

/* The generator's own verdict. */
void screen_generator(reader *r);

void screen_input_card(reader *r);
void screen_squark_masses(reader *r);

/* Refuses a file whose mixing matrices show a phase that its running parameters lack. */
void screen_hidden_phases(reader *r, const soft_terms *running);

#endif
