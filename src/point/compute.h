/* From a complete set of parameters to the result. */
#ifndef POINT_COMPUTE_H
#define POINT_COMPUTE_H

#include "point/point.h"

/* Fills in the results and the warnings for p->used. The caller makes a note of a failure. */
susybsg_status point_compute(susybsg_workspace *workspace, point *p);

#endif
