/* When a file is read for its coefficients, and from where. */
#ifndef SPECTRUM_GIVEN_GIVEN_H
#define SPECTRUM_GIVEN_GIVEN_H

#include "spectrum/entries/reader.h"

/* Whether the file has coefficients, and no model that could be matched in their place. */
bool has_only_coefficients(const reader *r);

/* Whether a file that is refused for its model has something to fall back on. */
bool can_fall_back(const reader *r);

/* Sets the imod, and reads the SM inputs too. */
void read_given_coefficients(reader *r);

#endif
