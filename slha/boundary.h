/* Decides from the headers of a stream that a second spectrum has begun, and where. */
#ifndef SLHA_BOUNDARY_H
#define SLHA_BOUNDARY_H

#include "slha/outline.h"

/* Starts as {0}. */
typedef struct {
    bool generator_failed; /* SPINFO 4 has come, which the caller sees */

    bool in_flavour_part;
    unsigned repeats, repeated_results; /* of blocks that a spectrum has once */
    size_t first_repeat;
    size_t late_opening; /* in the latest run of opening blocks after MASS, or 0 */

    /* Two places are possible, and the headers that follow choose between them. */
    bool undecided;
    size_t if_alike, otherwise;

    size_t start;  /* the result: the number of the second spectrum's first heading */
    bool doubtful; /* that is only a guess */

    slha_outline outline; /* last, since only its head needs clearing */
} slha_boundary;

/* Forgets all headings. */
void slha_boundary_clear(slha_boundary *boundary);

/* Takes the next heading, identified. True once `start` is known. */
bool slha_boundary_add(slha_boundary *boundary, const slha_heading *heading);

/* No further heading will come. True if the text holds a second spectrum. */
bool slha_boundary_finish(slha_boundary *boundary);

/* Once `start` is known: where to cut. This may lift the doubt. */
slha_place slha_boundary_place(slha_boundary *boundary);

#endif
