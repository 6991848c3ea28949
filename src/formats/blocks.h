/* The FLHA blocks that hold a point's results. Each one's header has a comment that starts with
 * the program's name, as has each line that may join another program's block. */
#ifndef FORMATS_BLOCKS_H
#define FORMATS_BLOCKS_H

#include "point/point.h"

typedef enum { BLOCK_FOBS, BLOCK_FOBSSM, BLOCK_FOBSERR, OBSERVABLE_BLOCKS } observable_block;
extern const char *const observable_block_names[OBSERVABLE_BLOCKS];

/* Ends FCINFO's header where the input's last line had no line end. */
#define UNFINISHED_MARK "(after an unfinished line)"

void blocks_write_info(text *out, const point *p, bool after_unfinished_line);

/* These two are for a point that is ok. */
void blocks_write_flav(text *out, const point *p);
void blocks_write_observables(text *out, const point *p, observable_block block, bool header);

/* Whether the observable of this type in b -> quark gamma is written for the point, or with p NULL
 * for any. */
bool blocks_have_observable(const point *p, long type, long quark);

/* A number in its column. */
void blocks_write_value(text *out, double x);

#endif
