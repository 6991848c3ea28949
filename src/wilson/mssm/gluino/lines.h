/* The lines of the two-loop graphs in position space: F of position.frm at the nodes u. */
#ifndef WILSON_MSSM_GLUINO_LINES_H
#define WILSON_MSSM_GLUINO_LINES_H

#include "wilson/mssm/gluino/densities.h"
#include "wilson/mssm/gluino/tables.h"

/* At one block of the nodes u, the lines of gluino_line_groups. */
typedef lanes line_values[GLUINO_LINES];

/* The scratch space, in vectors for each block of the nodes s. */
enum { LINE_ROWS = STATE_G + MOST_DENSITIES };

/* Sets the lines that have one of the `changed` masses. */
void FOR_LANES(gluino_position_lines)(const double m2[STATE_G], unsigned changed,
                                      const transform *t, lanes *scratch, line_values *line);

#endif
