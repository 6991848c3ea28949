/* Refuses CP phases. */
#ifndef SPECTRUM_PHASES_H
#define SPECTRUM_PHASES_H

#include "spectrum/reader.h"

void screen_phases(reader *r);
void refuse_if_complex(reader *r, double _Complex z, uint32_t line, const char *what,
                       const char *block);

#endif
