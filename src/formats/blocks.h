/* The FLHA blocks that hold a point's results. Each one's header has a comment that starts with
 * the program's name, as has each line that may join another program's block. */
#ifndef FORMATS_BLOCKS_H
#define FORMATS_BLOCKS_H

#include "point/point.h"
#include "spectrum/entries/flha.h"

void blocks_write_info(text *out, const point *p, bool after_unfinished_line);

/* These two are for a point that is ok. */
void blocks_write_flav(text *out, const point *p);
void blocks_write_observables(text *out, const point *p, flha_block block, bool header);

/* Whether this one of flha_observables is written for the point. */
bool blocks_have_observable(const point *p, int which);

/* A number in its column. */
void blocks_write_value(text *out, double x);

#endif
