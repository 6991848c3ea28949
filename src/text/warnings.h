/* The kinds of warning. Their names are released: add to them, and never change one. */
#ifndef TEXT_WARNINGS_H
#define TEXT_WARNINGS_H

#include <stdint.h>

#include "susybsg.h"

/* Each with its name, and the library's bit where it has one. */
/* clang-format off */
#define WARNING_KINDS(X) \
    X(GENERATOR, "generator", 0) \
    X(CUT_OFF, "cut_off", 0) \
    X(SM_DEFAULT, "sm_default", 0) \
    X(FALLBACK, "fallback", 0) \
    X(BLOCK_SCALE, "block_scale", 0) \
    X(MASSES_DISAGREE, "masses_disagree", 0) \
    X(MIXING_DISAGREES, "mixing_disagrees", 0) \
    X(TANB_DISAGREES, "tanb_disagrees", 0) \
    X(SCHEME, "scheme", 0) \
    X(PHASES, "phases", 0) \
    X(NEGATIVE_SQUARE, "negative_square", 0) \
    X(FLAVOUR_IGNORED, "flavour_ignored", 0) \
    X(BASIS, "basis", 0) \
    X(YUKAWA_TYPE, "yukawa_type", 0) \
    X(INERT, "inert", 0) \
    X(SINGLET, "singlet", 0) \
    X(R_PARITY, "r_parity", 0) \
    X(EXTRA_QUARKS, "extra_quarks", 0) \
    X(IDLE_SETTING, "idle_setting", 0) \
    X(MUMFV, "mumfv", SUSYBSG_WARN_MUMFV) \
    X(LARGE_LOGARITHM, "large_logarithm", SUSYBSG_WARN_LARGE_LOG) \
    X(LARGE_MIXING, "large_mixing", SUSYBSG_WARN_LARGE_MIXING) \
    X(LARGE_YUKAWA, "large_yukawa", SUSYBSG_WARN_YUKAWA) \
    X(REFERENCE_E0, "reference_e0", SUSYBSG_WARN_REFERENCE_E0) \
    X(ANCHORED_ZERO, "anchored_zero", SUSYBSG_WARN_ANCHORED_ZERO) \
    X(SMALL_RATE, "small_rate", SUSYBSG_WARN_SMALL_RATE) \
    X(MUSUSY, "mususy", SUSYBSG_WARN_MUSUSY) \
    X(LIGHT_PARTICLE, "light_particle", SUSYBSG_WARN_LIGHT_SPECTRUM) \
    X(ENDPOINT, "endpoint", SUSYBSG_WARN_ENDPOINT) \
    X(HEAVY_HIGGS, "heavy_higgs", SUSYBSG_WARN_HEAVY_HIGGS) \
    X(LARGE_TWO_LOOP, "large_two_loop", SUSYBSG_WARN_LARGE_TWO_LOOP) \
    X(THRESHOLDS, "thresholds", SUSYBSG_WARN_THRESHOLDS) \
    X(NNLO_SCALES, "nnlo_scales", SUSYBSG_WARN_NNLO_SCALES) \
    X(NNLO_CUT, "nnlo_cut", SUSYBSG_WARN_NNLO_CUT) \
    X(DOUBLETS, "doublets", SUSYBSG_WARN_DOUBLETS) \
    X(ALIGNMENT, "alignment", 0) \
    X(HEAVY_GLUINO, "heavy_gluino", SUSYBSG_WARN_HEAVY_GLUINO) \
    X(LARGE_ERROR, "large_error", SUSYBSG_WARN_LARGE_ERROR) \
    X(COEFFICIENTS, "coefficients", 0) \
    X(NORMALISATION, "normalisation", 0) \
    X(OTHER_OPERATORS, "other_operators", 0) \
    X(CHARM_LOOP, "charm_loop", SUSYBSG_WARN_CHARM_LOOP) \
    X(NEUTRAL_SCALARS, "neutral_scalars", SUSYBSG_WARN_NEUTRAL_SCALARS)
/* clang-format on */

#define WARNING_ID(id, name, bit) WARN_##id,
typedef enum { NO_WARNING, WARNING_KINDS(WARNING_ID) WARNING_COUNT } warning_kind;
#undef WARNING_ID

/* A bit for each kind. */
typedef uint64_t warning_set;
_Static_assert(WARNING_COUNT <= 64, "a warning_set has a bit for each kind");

static inline warning_set warning_bit(warning_kind kind)
{
    return (warning_set)1 << kind;
}

const char *warning_name(warning_kind kind);

/* For one SUSYBSG_WARN_* bit. */
warning_kind warning_of_library(unsigned bit);

#endif
