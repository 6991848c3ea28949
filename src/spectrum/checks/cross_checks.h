/* Compares the pole masses with the soft terms: people edit one of them to scan. */
#ifndef SPECTRUM_CHECKS_CROSS_CHECKS_H
#define SPECTRUM_CHECKS_CROSS_CHECKS_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* `uses_poles` says which of the two gave the squarks and the charginos. */
void compare_masses(reader *r, const table *soft, const soft_terms *running, bool uses_poles);

#endif
