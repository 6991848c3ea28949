/* The SM inputs. */
#ifndef SPECTRUM_ENTRIES_STANDARD_MODEL_H
#define SPECTRUM_ENTRIES_STANDARD_MODEL_H

#include "spectrum/entries/reader.h"

void read_standard_model(reader *r);

#endif
