/* The FLHA blocks that hold a point's Wilson coefficients. */
#ifndef FORMATS_COEFFICIENT_BLOCKS_H
#define FORMATS_COEFFICIENT_BLOCKS_H

#include "point/point.h"

/* For a point that is ok. */
void blocks_write_coefficients(text *out, const point *p);

#endif
