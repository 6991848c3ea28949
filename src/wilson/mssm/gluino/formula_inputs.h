/* What the derived formulas depend on, under the names that the derivation gives it. */
#ifndef WILSON_MSSM_GLUINO_FORMULA_INPUTS_H
#define WILSON_MSSM_GLUINO_FORMULA_INPUTS_H

#include <complex.h>
#include <stdbool.h>

#include "model/running.h"
#include "model/spectrum.h"

typedef enum {
    STATE_MASSLESS,
    STATE_T,
    STATE_TV, /* the top quark in the loops of W, G+ and H+, which have a scale of their own */
    STATE_W,
    STATE_H,
    STATE_GO,
    STATE_ST1,
    STATE_ST2,
    STATE_UL,
    STATE_SB1,
    STATE_SB2,
    STATE_SS,
    STATE_CH1,
    STATE_CH2,
    STATE_G, /* has couplings of its own, and the integrals of the W */
    STATE_COUNT
} gluino_state;

/* Masses are in units of the matching scale. couplings.frm and counterterms.frm explain the names.
 */
typedef struct {
    double m[STATE_COUNT], m2[STATE_COUNT];
    double complex UL[STATE_COUNT], UR[STATE_COUNT], DL[STATE_COUNT], DR[STATE_COUNT];
    double complex U1[STATE_COUNT], U2[STATE_COUNT], V1[STATE_COUNT], V2[STATE_COUNT];
    double cu[STATE_COUNT], cd[STATE_COUNT];
    double sqrt2, sinb, cosb, mW, mb, muQ;
    double complex M3, mbY, muH, Au, Ab, resummed;
    double logSusy, logMfv, onshellSquarks, onshellMfv, minimalMfv;
    bool is_complex; /* otherwise no imaginary part is read */
} gluino_inputs;

/* How the squark parameters and the condition of minimal flavour violation are defined. */
typedef struct {
    int squarks, mfv; /* SUSYBSG_DRBAR or SUSYBSG_ONSHELL */
    double mususy, mumfv;
} gluino_scheme;

/* The inputs for matching at the scale at->mu, whose couplings solved the spectrum's bottom sector.
 * The loops of W, G+ and H+ depend on their scale only through their top mass, `mt_vector`. */
gluino_inputs make_gluino_inputs(const running_sm *at, double mt_vector,
                                 const mssm_spectrum *spectrum, const gluino_scheme *scheme);

/* The parts of the result, each finite by itself. */
typedef enum {
    PART_W,          /* C7 and C8: corrections to the loop of the W and an up-type quark */
    PART_SCALARS,    /* the same for G+ and H+ */
    PART_HEAVY,      /* corrections to the loops of a chargino or a gluino and a squark */
    PART_FOUR_QUARK, /* C1 and C2 */
    PART_COUNT
} gluino_part;

/* C7 and C8, or C1 and C2. */
typedef struct {
    double complex c[2];
} gluino_pair;

#endif
