/* What a reading is asked for, and what it gives back. */
#ifndef SPECTRUM_ENTRIES_REQUEST_H
#define SPECTRUM_ENTRIES_REQUEST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "model/further_models.h"
#include "spectrum/entries/inputs.h"
#include "spectrum/entries/remedies.h"
#include "spectrum/entries/table.h"
#include "susybsg.h"
#include "text/warnings.h"

enum { SPECTRUM_AUTO = -1, SPECTRUM_MAX_WARNINGS = 24, SPECTRUM_MESSAGE_SIZE = 400 };

/* Where the squark and chargino parameters come from. AUTO prefers the running blocks, and BEST the
 * pole masses. */
typedef enum { SOURCE_AUTO, SOURCE_RUNNING, SOURCE_POLES, SOURCE_BEST } spectrum_source;

/* The settings. These members are taken from the spectrum where they are NaN, and are otherwise
 * kept and need not be in the file: those of `sm` and `model.susy`, `model.mususy`, and the aligned
 * couplings. Likewise `model.imod` where it is SPECTRUM_AUTO, and `model.thdm_type` where it is 0.
 */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_brinputs brinputs; /* for the CKM matrix, where the file has none */
    spectrum_source source;
    bool best_alignment;            /* in place of model.susy.alignment */
    bool has_insertions;            /* so that imod auto means 4 for the MSSM, from any file */
    bool states_type;               /* thdm_type itself is set, which rules out general couplings */
    const scalar_settings *scalars; /* these two are applied after the reading */
    const coefficient_settings *np;
} spectrum_request;

typedef struct {
    warning_kind kind;
    unsigned remedies;
    uint32_t line;                    /* 0 for the file as a whole */
    char text[SPECTRUM_MESSAGE_SIZE]; /* printable ASCII without '#', '<', '>' or '&' */
} spectrum_message;

/* An entry of the file, or with the key WHOLE_BLOCK a block. */
enum { WHOLE_BLOCK = -1 };
typedef struct {
    const table *in;
    long key;
} place;

/* Needs no initialisation and owns no memory. model.flavour points into it, so do not copy it. */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model; /* the request's, completed; a value that the imod does not use is 0 */
    susybsg_flavour flavour;
    scalar_sector scalars;      /* in imod 1; its rho is not set */
    given_coefficients given;   /* in imod 5 */
    place origins[INPUT_COUNT]; /* `in` is NULL for an input that no entry gave */
    bool has_poles;             /* the file has what SOURCE_POLES needs */
    squark_origin squarks_from;
    bool overrules_accord;  /* MSQ2 is diagonal, and is taken to be so for the up quarks */
    spectrum_message error; /* set on failure */
    size_t warning_count;   /* 0 on failure */
    spectrum_message warnings[SPECTRUM_MAX_WARNINGS];
} spectrum;

#endif
