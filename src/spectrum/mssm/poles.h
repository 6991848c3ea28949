/* The squark and chargino parameters from pole masses and mixing matrices. */
#ifndef SPECTRUM_MSSM_POLES_H
#define SPECTRUM_MSSM_POLES_H

#include "spectrum/entries/reader.h"
#include "spectrum/entries/soft_terms.h"

/* By choice. `running` has what the running blocks say, with NaN for the rest. */
void read_poles(reader *r, const soft_terms *running, soft_terms *own);

/* In place of running blocks that the file lacks. M2 and mu stay running ones where they can. */
void fall_back_on_poles(reader *r, soft_terms *own);

#endif
