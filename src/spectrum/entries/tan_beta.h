/* The file's own tan(beta), whatever the settings say. */
#ifndef SPECTRUM_ENTRIES_TAN_BETA_H
#define SPECTRUM_ENTRIES_TAN_BETA_H

#include "spectrum/entries/reader.h"

/* Complains and returns NaN if the file has none. */
double file_tanb(reader *r);

/* Likewise, but says nothing. */
double peek_tanb(reader *r);

/* The setting, or else the file's. */
double chosen_tanb(reader *r);

/* The Yukawa couplings belong to the file's own tan(beta), which a setting may have replaced. */
double yukawa_tanb(reader *r);

/* Warns where the generator's input contradicts its output. */
void compare_tanb(reader *r);

#endif
