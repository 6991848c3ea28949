/* Private to spectrum: the state of one reading, with its error and warnings. */
#ifndef SPECTRUM_ENTRIES_READER_H
#define SPECTRUM_ENTRIES_READER_H

#include "spectrum/entries/citation.h"
#include "spectrum/entries/file.h"

typedef enum {
    KIND_UNKNOWN,
    KIND_SM, /* SM inputs only */
    KIND_THDM,
    KIND_MSSM
} model_kind;

enum { MOST_MISSING = 24 };

typedef struct {
    spectrum_file *file;
    const slha_document *document;
    const spectrum_request *request;
    spectrum *result;
    const table *mass, *hmix;
    model_kind kind;
    bool has_singlet;
    int charged_rows; /* of CHARGEMIX, with the Goldstone boson's; 2 for any but several scalars */
    bool expects_no_sm_inputs;
    int asked_imod; /* by the settings, before the file's flavour mixing is known */

    bool failed;         /* later steps still run on NaNs, to find all that is missing */
    bool is_other_model; /* the error is that the model cannot be matched */
    bool muted; /* while a value is read that the result can do without: nothing is reported */
    bool on_trial, doubted; /* on trial a complaint is not reported either, but raises a doubt */
    struct {
        place where;
        input_id input;
    } missing[MOST_MISSING];
    size_t missing_count;
    const char *missing_advice; /* ends the list; "" for none */
    unsigned missing_remedies;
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

static inline bool is_needed(const reader *r, input_id id)
{
    return is_open(input_value(&r->request->sm, &r->request->model, id));
}

/* Mutes the reader if `condition` holds. Returns the state to restore. */
static inline bool mute_if(reader *r, bool condition)
{
    const bool before = r->muted;
    r->muted = before || condition;
    return before;
}

/* A soft mass from its square, which may be negative. */
static inline double signed_root(double x)
{
    return copysign(sqrt(fabs(x)), x);
}

/* At any scale. */
static inline bool has_block(const reader *r, block_id id)
{
    return r->file->blocks.of[REAL_PART][id].first != NULL;
}

static inline bool has_imaginary_block(const reader *r, block_id id)
{
    return r->file->blocks.of[IMAGINARY_PART][id].first != NULL;
}

static inline bool has_quirk(const reader *r, quirk which)
{
    return (r->file->by.quirks & which) != 0;
}

static inline const table *real_table(const reader *r, block_id id)
{
    return file_table(r->file, id, REAL_PART);
}

static inline const table *imaginary_table(const reader *r, block_id id)
{
    return file_table(r->file, id, IMAGINARY_PART);
}

/* The first error stands. A warning that has been given already is not repeated. */
void reader_fail(reader *r, uint32_t line, const char *format, ...)
    __attribute__((cold, format(printf, 3, 4)));
void reader_warn(reader *r, warning_kind kind, uint32_t line, const char *format, ...)
    __attribute__((cold, format(printf, 4, 5)));

/* As reader_fail, for a sound file of a model that cannot be matched. */
void reader_refuse_model(reader *r, uint32_t line, const char *format, ...)
    __attribute__((cold, format(printf, 3, 4)));

/* Adds REMEDY_* bits to the warning just given. */
void reader_advise(reader *r, unsigned remedies);

/* Notes an absent entry or block, for which the setting of `input` can stand in. */
void reader_miss(reader *r, const table *t, long key, input_id input);

/* Puts all that is missing into the error. True if the reading has succeeded. */
bool reader_conclude(reader *r);

#endif
