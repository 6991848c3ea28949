/* The loop of a chargino and an up-type squark. */
#ifndef WILSON_MSSM_CHARGINO_H
#define WILSON_MSSM_CHARGINO_H

#include "model/running.h"
#include "model/spectrum.h"
#include "wilson/complex_dipole.h"

/* What one chargino and one squark add to eq. (C78ch): `rest` multiplies L* L, `yukawa` L* R. */
split_dipole chargino_loop(double mw, double chargino_mass, double squark_mass2);

/* One chargino and one squark under minimal flavour violation, with the couplings of eq. (C78ch).
 */
typedef struct {
    double chargino_mass, squark_mass2;
    double ckm; /* in units of Vts* Vtb */
    double complex L, R;
    double complex higgsino; /* the share of L that goes with the top Yukawa coupling */
} chargino_pair;

enum { CHARGINO_PAIRS = 6 };
void chargino_pairs(const running_sm *at, const mssm_spectrum *spectrum,
                    chargino_pair pairs[CHARGINO_PAIRS]);

typedef struct {
    dipole rest;
    complex_dipole yukawa;   /* with the SM's bottom mass in the Yukawa coupling */
    complex_dipole higgsino; /* the share of yukawa that goes with the top Yukawa coupling */
    complex_dipole light;    /* the share of yukawa from the first two generations' squarks */
    split_dipole loop[CHARGINO_PAIRS]; /* of each pair */
} chargino_terms;

/* C7(0) and C8(0) under minimal flavour violation. The higgsino coupling has the mass at->mt. */
chargino_terms chargino_matching(const running_sm *at, const mssm_spectrum *spectrum);

/* The same with the couplings of another scale, from the loops of the same masses. */
chargino_terms chargino_rematching(const running_sm *at, const mssm_spectrum *spectrum,
                                   const chargino_terms *known);

#endif
