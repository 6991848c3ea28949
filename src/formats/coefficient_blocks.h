/* The FLHA blocks that hold a point's Wilson coefficients. */
#ifndef FORMATS_COEFFICIENT_BLOCKS_H
#define FORMATS_COEFFICIENT_BLOCKS_H

#include "point/point.h"

/* For a point that is ok. */
void blocks_write_coefficients(text *out, const point *p);

/* Whether this quantity is written for the point, or with p NULL for any. */
bool blocks_have_coefficient(const point *p, long fields, long structure, long order, long part);

#endif
