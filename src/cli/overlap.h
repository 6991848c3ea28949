/* Refuses an output that would destroy an input or a settings file, or be read back. */
#ifndef CLI_OVERLAP_H
#define CLI_OVERLAP_H

#include "cli/options.h"

typedef enum { OVERLAP_NONE, OVERLAP_IN_PLACE, OVERLAP_REFUSED } overlap;

/* After output_choose(). A refusal comes with its message. */
overlap overlap_check(const options *o);

#endif
