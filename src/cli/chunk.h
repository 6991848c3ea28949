/* A few consecutive points, with all that a thread needs to evaluate them and all that results. */
#ifndef CLI_CHUNK_H
#define CLI_CHUNK_H

#include "cli/input.h"
#include "point/evaluate.h"

enum { CHUNK_POINTS = 32 };

/* Points of one spectrum. They are options.shards apart in the run, and so in the grid. */
typedef struct {
    input_spectrum spectrum; /* whose bytes are copied to the chunk's `input` at `offset` */
    size_t offset;
    unsigned long long serial; /* differs between the spectra of a run, and is not 0 */
    unsigned long long first_point, first_in_grid; /* from 0 */
    unsigned count; /* 0 for a failure to read that is another shard's point */
} chunk_part;

/* Starts as {0}, and keeps its memory from use to use. */
typedef struct {
    chunk_part parts[CHUNK_POINTS];
    unsigned part_count, points;
    text input;
    slha_marks marks[CHUNK_POINTS]; /* of each part */

    text output, messages;
    unsigned bad_points;
    bool read_failed, input_lost;
    bool input_damaged; /* lines were added to what is not SLHA, or in the midst of a spectrum */

    evaluator evaluator;
    unsigned long long loaded; /* the serial of a lone spectrum that is still parsed, or 0 */
} chunk;

void chunk_clear(chunk *c);
void chunk_add(chunk *c, const chunk_part *part);

/* The workspace is the thread's, since it is large. It starts as NULL, and the caller frees it. */
void chunk_evaluate(chunk *c, const options *o, susybsg_workspace **workspace);
void chunk_free(chunk *c);

#endif
