/* What a reading is asked for, and what it gives back. */
#ifndef SPECTRUM_REQUEST_H
#define SPECTRUM_REQUEST_H

#include <stddef.h>
#include <stdint.h>

#include "susybsg.h"

enum { SPECTRUM_AUTO = -1, SPECTRUM_MAX_WARNINGS = 24, SPECTRUM_MESSAGE_SIZE = 256 };

/* Where the squark and chargino parameters come from. AUTO prefers the running blocks. */
typedef enum { SOURCE_AUTO, SOURCE_RUNNING, SOURCE_POLES } spectrum_source;

/* The settings. These members are taken from the spectrum where they are NaN, and are otherwise
 * kept and need not be in the file: the seven of `sm`, the twelve of `model.susy`, `model.mususy`.
 * Likewise `model.imod` where it is SPECTRUM_AUTO, and `model.thdm_type` where it is 0. */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_brinputs brinputs; /* for the CKM matrix, where the file has none */
    spectrum_source source;
} spectrum_request;

typedef enum {
    SPECTRUM_UNKNOWN,
    SPECTRUM_SM, /* SM inputs only */
    SPECTRUM_THDM,
    SPECTRUM_MSSM
} spectrum_kind;

typedef struct {
    uint32_t line;                    /* 0 for the file as a whole */
    char text[SPECTRUM_MESSAGE_SIZE]; /* printable ASCII without '#', '<', '>' or '&' */
} spectrum_message;

/* Needs no initialisation and owns no memory. model.flavour points into it, so do not copy it. */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model; /* the request's, completed; a value that the imod does not use is 0 */
    susybsg_flavour flavour;
    spectrum_kind kind;
    spectrum_message error; /* set on failure */
    size_t warning_count;   /* 0 on failure */
    spectrum_message warnings[SPECTRUM_MAX_WARNINGS];
} spectrum;

#endif
