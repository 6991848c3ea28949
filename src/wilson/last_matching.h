/* What one matching leaves to the next. */
#ifndef WILSON_LAST_MATCHING_H
#define WILSON_LAST_MATCHING_H

#include "susybsg.h"
#include "wilson/gluino/known.h"

/* Starts as zeros. */
typedef struct {
    bool filled; /* `wilson` belongs to these inputs */
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_flavour flavour; /* for imod 4 */
    susybsg_wilson wilson;

    known_integrals integrals;
} last_matching;

#endif
