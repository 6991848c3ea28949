/* How far the squarks' pole masses lie from their DRbar ones, at one loop. */
#ifndef MODEL_MASS_SHIFTS_H
#define MODEL_MASS_SHIFTS_H

#include "model/spectrum.h"

/* Entries of the squark mass matrices, or shifts of them, in GeV^2. */
typedef struct {
    double left, right;   /* of the stops */
    double complex mixed; /* their entry (2, 1) */
    double bottom_right;
    double light; /* u~L */
} squark_matrices;

/* Pole less DRbar. */
typedef struct {
    squark_matrices strong; /* order alpha_s */
    squark_matrices weak;   /* from the Yukawa and electroweak couplings, for unbroken SU(2) */
} mass_shifts;

squark_matrices squark_matrices_of(const mssm_spectrum *spectrum);

/* m + factor shift */
squark_matrices shifted_matrices(const squark_matrices *m, double factor,
                                 const squark_matrices *shift);

/* The DRbar masses are at mususy, and `at` has the couplings. Good to about a fifth of a shift. */
mass_shifts one_loop_mass_shifts(const running_sm *at, const mssm_spectrum *spectrum,
                                 double mususy);

/* The shift of a squark of the first two generations, with the mass squared m2 at at->mu. `gaugino`
 * is the mass of the wino or the bino, and `coupling` its g^2 times the Casimir. */
void light_squark_shifts(const running_sm *at, double m2, double gluino, double gaugino,
                         double coupling, double *strong, double *weak);

#endif
