/* Private to spectrum: the state of one reading, and its steps. */
#ifndef SPECTRUM_READER_H
#define SPECTRUM_READER_H

#include <math.h>

#include "spectrum/read_spectrum.h"
#include "spectrum/table.h"

/* Whether the last number of a text without a last newline is all there. */
typedef enum { ENDING_WHOLE, ENDING_DOUBTFUL, ENDING_CUT } ending;

struct reader {
    const slha_document *document;
    const spectrum_request *request;
    spectrum *result;
    bool failed; /* later steps may still run on NaNs: the first error stands */

    block_range blocks[2][BLOCK_COUNT]; /* by part and name */
    const slha_block *first_rpv;        /* the first block named RV... or IMRV... */
    bool unfinished;                    /* the text stops within a line or an slha element */
    ending ending;
    double scale;  /* Q of the running blocks in use; 0 if they have none */
    double target; /* that Q, or else the stop scale */
    table mass, hmix;
};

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
    return r->blocks[REAL_PART][id].first != NULL;
}

/* complaints.c. A warning that has been given already is not repeated. */
void reader_fail(reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void reader_warn(reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* ending.c */
void examine_ending(reader *r);
bool has_lost_entry(const reader *r, const table *t, long key);
bool stops_before_running_blocks(const reader *r);

/* scale.c. The second gives the block of that name which belongs to the chosen set, with its Q, or
 * NULL. */
void choose_scale(reader *r);
const slha_block *running_block(const reader *r, const block_range *range, double *scale);
bool is_at_chosen_scale(const reader *r, double scale);

/* screening.c: refuses what is not a valid point of the SM, a THDM or the MSSM. */
void screen_generator(reader *r);
void screen_model(reader *r);
void screen_squark_masses(reader *r);

/* phases.c */
void screen_phases(reader *r);
void refuse_if_complex(reader *r, double complex z, uint32_t line, const char *what,
                       const char *block);

/* standard_model.c */
void read_standard_model(reader *r);

/* higgs.c. The file's own tan(beta), whatever the settings say; NaN if it has none. */
void read_higgs_sector(reader *r);
double file_tanb(reader *r);
bool extpar_is_low_scale(const table *extpar);

/* lagrangian.c and poles.c: the two sources of the squark and chargino parameters. */
void read_lagrangian(reader *r, const table *msoft);
void read_poles(reader *r, const table *msoft);

#endif
