/* Finds a file that starts in the middle of a line, since the one before lacks its last newline. */
#ifndef SLHA_SEAM_H
#define SLHA_SEAM_H

#include "slha/outline.h"

/* Where near the end of `text`, which is whole lines, a header that can precede `next` starts
 * within a line, or an LHE document. NULL if nowhere. */
const char *slha_glued_header(slha_span text, const slha_heading *next);
const char *slha_glued_document(slha_span text);

/* Just after the closing tag of an LHE document if more follows on its line, or NULL. */
const char *slha_after_document(slha_span line);

/* The place of a seam that lies before `place` in `bytes`, or `place` itself for NULL. */
slha_place slha_move_back(slha_place place, const char *bytes, const char *seam);

#endif
