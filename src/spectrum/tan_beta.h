/* The file's own tan(beta), whatever the settings say. */
#ifndef SPECTRUM_TAN_BETA_H
#define SPECTRUM_TAN_BETA_H

#include "spectrum/reader.h"

/* Complains and returns NaN if the file has none. */
double file_tanb(reader *r);

/* Likewise, but says nothing. */
double peek_tanb(reader *r);

/* Warns where the generator's input contradicts its output. */
void compare_tanb(reader *r);

#endif
