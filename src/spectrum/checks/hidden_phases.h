/* Compares the CP phases of the mixing matrices with those of the running blocks. */
#ifndef SPECTRUM_CHECKS_HIDDEN_PHASES_H
#define SPECTRUM_CHECKS_HIDDEN_PHASES_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* Refuses a file whose mixing matrices show a phase that its running parameters lack. */
void screen_hidden_phases(reader *r, const soft_terms *running);

#endif
