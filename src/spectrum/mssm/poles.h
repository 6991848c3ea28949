/* The squark and chargino parameters from pole masses and mixing matrices. */
#ifndef SPECTRUM_MSSM_POLES_H
#define SPECTRUM_MSSM_POLES_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* The next two return the file's own At, or NaN. */

/* By choice. `running` has what the running blocks say, with NaN for the rest. Without the stop
 * mixing, their At gives the angle. */
double complex read_poles(reader *r, const soft_terms *running, bool with_stop_mixing,
                          soft_terms *own);

/* In place of running blocks that the file lacks. M2 and mu stay running ones where they can. */
double complex fall_back_on_poles(reader *r, soft_terms *own);

/* Whether the stop mixing implies an At of many stop masses, which no stable vacuum has. */
bool has_absurd_stop_mixing(reader *r);

#endif
