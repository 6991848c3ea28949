/* Whether the running parameters can explain the mixing matrices, signs included. */
#ifndef SPECTRUM_CHECKS_MIXING_CHECKS_H
#define SPECTRUM_CHECKS_MIXING_CHECKS_H

#include "spectrum/checks/expected_shifts.h"
#include "spectrum/entries/reader.h"

/* A parameter as the masses and mixing matrices give it. */
typedef struct {
    bool contradicts;
    double complex value;
} implied;

/* Neither complains: a matrix that is absent or faulty contradicts nothing. */
implied compare_stop_mixing(reader *r, const window_inputs *in); /* At */
void compare_chargino_mixing(reader *r, const window_inputs *in, implied *M2, implied *mu);

#endif
