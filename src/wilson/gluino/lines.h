/* The lines of the two-loop graphs in position space: F of position.frm at the nodes u. */
#ifndef WILSON_GLUINO_LINES_H
#define WILSON_GLUINO_LINES_H

#include "wilson/gluino/diagrams.h"
#include "wilson/gluino/grid.h"

/* Lines are summed this many at a time, which keeps the multipliers busy. */
enum { LINES_AT_A_TIME = 8, LINE_POWERS = GLUINO_MOST_J - GLUINO_LEAST_J + 1 };

/* The scratch space, in vectors for each block of the nodes s. */
static inline int line_rows(const grid *u)
{
    return LINE_POWERS + LINES_AT_A_TIME + (GLUINO_MOST_SUBTRACTIONS + 1) * LANES * u->blocks;
}

/* Sets line[block][1 + i] for each gluino_lines[i] that the parts need. */
void FOR_LANES(gluino_position_lines)(const gluino_inputs *in, unsigned parts, const grid *s,
                                      const lanes *rho, const grid *u, lanes *scratch,
                                      gluino_line_values *line);

#endif
