/* Which program wrote a file, and how that program departs from the accord. */
#ifndef SPECTRUM_ENTRIES_GENERATOR_H
#define SPECTRUM_ENTRIES_GENERATOR_H

#include "spectrum/entries/known_blocks.h"

typedef enum {
    ONLY_SUSY = 1 << 0,           /* it computes no model without superpartners */
    ON_SHELL_WITHOUT_Q = 1 << 1,  /* running blocks without a scale hold on-shell parameters */
    EXTPAR_AT_LOW_SCALE = 1 << 2, /* whatever EXTPAR 0 says */
    STRAY_NUMBER_AFTER_A = 1 << 3,
    REVERSED_STOP_ANGLE = 1 << 4,
    T_HOLDS_A = 1 << 5, /* TU and TD lack the Yukawa factor */
    MATRICES_WITHOUT_Q =
        1 << 6,             /* MSQ2, MSU2 and MSD2 are at the scale of MSOFT, and do not say so */
    SIGNED_MODULI = 1 << 7, /* the running blocks lack the phases of IMEXTPAR or PHASES */
    VERSION_AS_REMARK = 1 << 8,    /* SPINFO 3 or 4 may hold a version */
    MINPAR_IS_FREE = 1 << 9,       /* outside supersymmetry, MINPAR 3 need not be tan(beta) */
    TYPE_3_IS_Y = 1 << 10,         /* in MINPAR 24, and 4 is X */
    TYPE_3_IS_X = 1 << 11,         /* and 4 is Y */
    OLD_GMSB_INPUTS = 1 << 12,     /* tan(beta) may be MINPAR 4 */
    COEFFICIENTS_AT_160 = 1 << 13, /* in FWCOEF, whatever its Q */
    FLAVORKIT = 1 << 14            /* FWCOEF is in GeV^-2, and for the conjugate decay */
} quirk;

/* Where an NMSSM file has the higgsino mass. */
typedef enum { MU_UNKNOWN, MU_IN_HMIX, MU_IS_SUM, MU_IN_NMSSMRUN, MU_FROM_VEV } mu_spelling;

typedef struct {
    unsigned quirks;
    mu_spelling mu;
} generator;

generator identify_generator(const block_index *index);

/* Whether this remark of SPINFO, with its comment, only gives a version. */
bool is_version_remark(generator by, slha_span remark);

#endif
