/* The ranges in which a generator's pole masses can lie, given its soft terms. */
#ifndef SPECTRUM_CHECKS_MASS_WINDOWS_H
#define SPECTRUM_CHECKS_MASS_WINDOWS_H

#include "spectrum/checks/expected_shifts.h"

/* Of the mass squared. NaN, for soft terms that the file lacks, fits any mass. */
typedef struct {
    double centre, low, high;
} window;

static inline bool fits(double m2, const window *w)
{
    return !(m2 < w->low || m2 > w->high);
}

/* The left squarks of the three generations and then the right ones, with the third generation's in
 * the order of their masses. Some programs give tree-level masses, and others add the loops; for
 * the first, *loops is zero. */
void squark_windows(const window_inputs *in, const expected_shifts *loops, window up[6],
                    window down[6]);

/* These hold with and without loops. */
void chargino_windows(const window_inputs *in, window charginos[2]);
window gluino_window(const window_inputs *in);

/* At tree level, ascending. */
void chargino_masses(double complex M2, double complex mu, double mw, double tanb,
                     double masses[2]);

#endif
