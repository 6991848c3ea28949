/* The self-energy integrals in the counterterms of generated/couplings.h. */
#ifndef WILSON_MSSM_GLUINO_SELF_ENERGY_H
#define WILSON_MSSM_GLUINO_SELF_ENERGY_H

#include <math.h>

#include "numerics/integrals.h"

/* A0 of self_energy.frm. */
static inline double tadpole(double m2)
{
    return m2 > 0 ? m2 * (log(m2) - 1) : 0;
}

/* B0 and B1 of self_energy.frm. */
__attribute__((noinline, unused)) static two_point self_energy(double p2, double m1, double m2)
{
    if (m1 >= m2)
        return two_point_functions(p2, m1, m2, 1);
    const two_point swapped = two_point_functions(p2, m2, m1, 1);
    return (two_point){swapped.B0, swapped.B0 - swapped.B1};
}

#endif
