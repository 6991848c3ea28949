/* CP phases: where generators put them, and how the library takes them. */
#ifndef SPECTRUM_ENTRIES_PHASES_H
#define SPECTRUM_ENTRIES_PHASES_H

#include <complex.h>

#include "spectrum/entries/reader.h"

/* Radians. Smaller phases are round-off, or what the CKM phase induces through the running. */
#define SMALLEST_PHASE 1e-4

/* Radians. In mixing matrices, which have loops and may be typed with two digits. */
#define VISIBLE_PHASE 0.02

/* The modulus of z, with the sign or the phase of `like` where that has one. */
double complex turned_like(double complex z, double complex like);

/* z without an imaginary part that is only round-off, or below `smallest_phase` of the real one. */
double complex without_round_off(double complex z, double smallest_phase);

/* Fills those of the two settings that are open. A real z keeps its sign, with the phase 0; any
 * other gives its modulus and its argument. */
void take_complex(double *size, double *phase, double complex z);

/* A parameter from its entry and its IM block. Without that block, it gets the phase that the
 * generator's input shows. `input` is one of mu, the gaugino masses, At and Ab. */
double complex read_complex(reader *r, const table *t, long key, input_id input);

#endif
