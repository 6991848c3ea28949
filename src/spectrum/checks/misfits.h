/* The entries of MASS that the soft terms cannot explain. */
#ifndef SPECTRUM_CHECKS_MISFITS_H
#define SPECTRUM_CHECKS_MISFITS_H

#include "spectrum/checks/mass_windows.h"
#include "spectrum/entries/reader.h"

enum { MOST_MISFITS = 12 };

/* Each with the mass of a window that it leaves empty. */
typedef struct {
    size_t count;
    long codes[MOST_MISFITS];
    double expected[MOST_MISFITS];
} misfits;

misfits squark_misfits(const reader *r, const window_inputs *in);

/* Whether the diagonal of the stop mass matrix, which At does not move, fits the soft masses. */
bool stop_diagonal_fits(reader *r, const window_inputs *in);

misfits chargino_misfits(const reader *r, const window_inputs *in);

#endif
