/* The library's workspace: what the matching and the rate keep from one point to the next. */
#ifndef RATE_WORKSPACE_H
#define RATE_WORKSPACE_H

#include "rate/nlo_stages.h"
#include "rate/nnlo/stages.h"
#include "wilson/wilson_coeff.h"

struct susybsg_workspace {
    last_matching matching;
    nlo_stages nlo;
    nnlo_stages nnlo;
};

#endif
