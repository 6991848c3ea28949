/* The models for which susybsg_model has no room: docs/models.md. */
#ifndef MODEL_FURTHER_MODELS_H
#define MODEL_FURTHER_MODELS_H

#include "numerics/matrix3.h"
#include "susybsg.h"
#include <stdbool.h>

/* With the couplings of the aligned model. */
typedef struct {
    double mass, zeta_u, zeta_d, phase_u, phase_d;
} charged_scalar;

/* A mixing matrix also has rows for the Goldstone boson and the model's own scalar. */
enum { MOST_FURTHER_SCALARS = 14, MOST_CHARGED_ROWS = MOST_FURTHER_SCALARS + 2 };

enum { RHO_TT, RHO_CT, RHO_TC, RHO_CC, RHO_BB, RHO_SB, RHO_BS, RHO_ENTRIES };

/* What imod 1 has besides the one aligned scalar of its susybsg_model. */
typedef struct {
    int count;
    charged_scalar further[MOST_FURTHER_SCALARS];

    bool is_general; /* the rest holds only if so, and is for the model's own scalar */
    /* rho v / (sqrt(2) m), with the third generation's mass. Entry 3 3 is left to the model. */
    matrix3 up, down;
    matrix3 ckm;
    double complex rho[RHO_ENTRIES]; /* at mu0; those that are not NaN replace their entries */
    double neutral_mass;             /* of the lighter of H and A; 0 if unknown */
} scalar_sector;

/* New physics as an input. */
typedef struct {
    double scale; /* 0 for mu0 */
    int orders;   /* 1 for a sum of orders, which stands in order 0 */
    susybsg_series series;
    bool five_flavours; /* it was run up to its scale with five flavours, as by this program */
    bool from_superpartners;
} given_coefficients;

/* The settings for all these. NaN stands for one that is not given. */
typedef struct {
    charged_scalar second;
    double rho[RHO_ENTRIES], rho_phase[RHO_ENTRIES];
} scalar_settings;

enum { DIPOLES = SUSYBSG_OPERATORS - SUSYBSG_C7 };

typedef struct {
    susybsg_complex dipoles[DIPOLES];
    double scale;
} coefficient_settings;

static inline bool has_rho(const scalar_settings *s)
{
    for (int i = 0; i < RHO_ENTRIES; i++)
        if (!isnan(s->rho[i]))
            return true;
    return false;
}

static inline bool has_dipoles(const coefficient_settings *s)
{
    for (int i = 0; i < DIPOLES; i++)
        if (!isnan(s->dipoles[i].re) || !isnan(s->dipoles[i].im))
            return true;
    return false;
}

static inline bool is_mssm(int imod)
{
    return imod >= SUSYBSG_IMOD_EFFECTIVE && imod <= SUSYBSG_IMOD_FLAVOUR;
}

#endif
