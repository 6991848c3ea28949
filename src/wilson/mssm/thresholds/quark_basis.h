/* The physical quarks in terms of the Lagrangian's. */
#ifndef WILSON_MSSM_THRESHOLDS_QUARK_BASIS_H
#define WILSON_MSSM_THRESHOLDS_QUARK_BASIS_H

#include "numerics/matrix3.h"

/* The mass matrix is left diag(mass) right^+, with ascending masses. The diagonal of `left` is
 * positive. */
typedef struct {
    matrix3 left, right;
    double mass[3];
} quark_basis;

quark_basis diagonalise_quarks(const matrix3 *masses);

/* Entry (i, j) of the two lighter generations' mass matrix, with the third integrated out. */
double complex light_entry(const matrix3 *masses, int i, int j);

/* The modulus squared that light_entry(1, 1) needs for the second generation to have this mass.
 * Negative where the mixing with the first generation alone makes it heavier. */
double room_for_second(const matrix3 *masses, double mass);

#endif
