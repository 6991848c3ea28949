/* What loops add to a file's running squark masses, and how uncertain that is. */
#ifndef SPECTRUM_CHECKS_EXPECTED_SHIFTS_H
#define SPECTRUM_CHECKS_EXPECTED_SHIFTS_H

#include "model/mass_shifts.h"
#include "spectrum/entries/soft_terms.h"

typedef struct {
    const susybsg_sminputs *sm;
    const soft_terms *soft;
    double scale, tanb, mHp, M1;
    double bottom_yukawa; /* NaN if unknown */
} window_inputs;

#define LOOP_ERROR 0.3 /* of each loop */

/* Pole less running, in GeV^2, and the size of the loops that make it up. */
typedef struct {
    double shift, size;
} expected_shift;

typedef struct {
    expected_shift left[3], up[3], down[3]; /* by generation */
    double complex mixed;                   /* of the stops */
} expected_shifts;

/* The running top and bottom masses, roughly. */
double rough_top_mass(const window_inputs *in);
double rough_bottom_mass(const window_inputs *in);

expected_shifts expect_shifts(const window_inputs *in);

#endif
