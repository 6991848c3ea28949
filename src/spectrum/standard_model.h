/* The SM inputs. */
#ifndef SPECTRUM_STANDARD_MODEL_H
#define SPECTRUM_STANDARD_MODEL_H

#include "spectrum/reader.h"

void read_standard_model(reader *r);

#endif
