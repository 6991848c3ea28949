/* Private to spectrum: the state of one reading, with its error and warnings. */
#ifndef SPECTRUM_READER_H
#define SPECTRUM_READER_H

#include <math.h>

#include "spectrum/request.h"
#include "spectrum/scale.h"

/* Whether the last number of a text without a last newline is all there. */
typedef enum { ENDING_WHOLE, ENDING_DOUBTFUL, ENDING_CUT } ending;

typedef struct {
    const slha_document *document;
    const spectrum_request *request;
    spectrum *result;
    bool failed; /* later steps may still run on NaNs: the first error stands */

    block_index blocks;
    running_set set;
    bool unfinished; /* the text stops within a line or an slha element */
    ending ending;
    table mass, hmix;
} reader;

/* A setting that is still to be taken from the file. */
static inline bool is_open(double setting)
{
    return isnan(setting);
}

static inline void take(double *setting, double value)
{
    *setting = is_open(*setting) ? value : *setting;
}

/* A soft mass from its square, which may be negative. */
static inline double signed_root(double x)
{
    return copysign(sqrt(fabs(x)), x);
}

static inline bool has_block(const reader *r, block_id id)
{
    return r->blocks.of[REAL_PART][id].first != NULL;
}

/* The blocks of one name, at the chosen scale if they run. */
void table_read(const reader *r, block_id id, block_part part, table *t);

/* A warning that has been given already is not repeated. */
void reader_fail(reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void reader_warn(reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
