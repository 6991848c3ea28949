/* What squark flavour mixing, the alignment and the full thresholds add. */
#ifndef WILSON_MSSM_BEYOND_MFV_H
#define WILSON_MSSM_BEYOND_MFV_H

#include "wilson/mssm/mssm_point.h"

/* For a point that has all its other terms. */
susybsg_status add_beyond_mfv(const mssm_point *p, susybsg_wilson *wilson);

#endif
