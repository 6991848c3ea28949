/* A run: every point of the shard, from input to output. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "cli/options.h"

/* Writes to the open output, and commits it unless that would lose input. `in_place`: it
 * replaces one of the inputs. Returns the exit status. */
int batch_run(const options *o, bool in_place);

#endif
