/* The self-energy integrals in the counterterms of generated/couplings.h. */
#ifndef WILSON_MSSM_GLUINO_SELF_ENERGY_H
#define WILSON_MSSM_GLUINO_SELF_ENERGY_H

#include <math.h>

#include "numerics/integrals.h"

/* Each mass's logarithm is taken once, for all its uses. That of zero is never needed. */
static inline double mass_log(double m2)
{
    return m2 > 0 ? log(m2) : 0;
}

/* A0 of self_energy.frm. */
static inline double tadpole(double m2, double logarithm)
{
    return m2 * (logarithm - 1);
}

/* B0 and B1 of self_energy.frm. */
__attribute__((noinline, unused)) static two_point self_energy(double p2, double m1, double m2,
                                                               double log1, double log2)
{
    if (m1 >= m2)
        return two_point_with_logs(p2, m1, m2, log1, log2);
    const two_point swapped = two_point_with_logs(p2, m2, m1, log2, log1);
    return (two_point){swapped.B0, swapped.B0 - swapped.B1};
}

#endif
