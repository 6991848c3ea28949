/* The blocks that the reader knows, and their entries as numbers. */
#ifndef SPECTRUM_TABLE_H
#define SPECTRUM_TABLE_H

#include <complex.h>

#include "slha/line.h"

typedef struct reader reader;

/* Name, number of indices, and whether its entries depend on Q. */
/* clang-format off */
#define KNOWN_BLOCKS(X)                                                                            \
    X(SPINFO, 1, false)   X(MODSEL, 1, false)  X(SMINPUTS, 1, false) X(MINPAR, 1, false)           \
    X(EXTPAR, 1, false)   X(MASS, 1, false)    X(HMIX, 1, true)      X(MSOFT, 1, true)             \
    X(AU, 2, true)        X(AD, 2, true)       X(AE, 2, true)        X(YU, 2, true)                \
    X(YD, 2, true)        X(TU, 2, true)       X(TD, 2, true)        X(TE, 2, true)                \
    X(MSQ2, 2, true)      X(MSU2, 2, true)     X(MSD2, 2, true)      X(VCKM, 2, true)              \
    X(NMIX, 2, false)     X(UMIX, 2, false)    X(VMIX, 2, false)     X(STOPMIX, 2, false)          \
    X(SBOTMIX, 2, false)  X(USQMIX, 2, false)  X(DSQMIX, 2, false)   X(SCALARMIX, 2, false)        \
    X(VCKMIN, 1, false)   X(THDM, 1, false)    X(FMODSEL, 1, false)  X(UCOUPL, 2, false)           \
    X(NMSSMRUN, 1, false) X(NMHMIX, 2, false)  X(NMAMIX, 2, false)   X(NMNMIX, 2, false)           \
    X(ESIXRUN, 1, false)  X(N1MIX, 2, false)   X(U1MIX, 2, false)
/* clang-format on */

#define BLOCK_ID(name, indices, runs) BLOCK_##name,
typedef enum { KNOWN_BLOCKS(BLOCK_ID) BLOCK_COUNT } block_id;
#undef BLOCK_ID

/* SLHA2 puts the imaginary part of block X in block IMX. */
typedef enum { REAL_PART, IMAGINARY_PART } block_part;

/* The first and the last block of one name. Blocks without data are passed over. */
typedef struct {
    const slha_block *first, *last;
} block_range;

void find_blocks(reader *r);
const char *block_name(block_id id);
int block_indices(block_id id);
bool block_runs(block_id id);
const slha_block *next_of_name(const block_range *range, const slha_block *after);

typedef struct {
    double value; /* NaN if the text is no finite number */
    slha_span text;
    uint32_t line;
    uint32_t conflict; /* a line that gives another value, or 0 */
} entry;

enum { TABLE_SLOTS = 64 };

/* All the blocks of one name, at one scale if they run. A key is the index, the PDG code in MASS,
 * or 10 i + j in a matrix. A faulty entry is an error only once it is asked for. */
typedef struct {
    const slha_block *block; /* the first of them; NULL if there is none */
    block_id id;
    block_part part;
    double scale;
    uint32_t stray; /* a line without readable indices, or 0 */
    uint64_t filled;
    entry slots[TABLE_SLOTS];
} table;

void table_read(const reader *r, block_id id, block_part part, table *t);

/* NULL if there is none. */
const entry *table_entry(const table *t, long key);

/* The value, or NaN if it is absent or faulty. Says nothing. */
double table_peek(const table *t, long key);

/* The value of an entry that is needed. If it is absent or faulty, fails and returns NaN.
 * `setting` can stand in for it, or is NULL. */
double table_need(reader *r, const table *t, long key, const char *setting);

/* Likewise, but an absent entry is `otherwise`. */
double table_get(reader *r, const table *t, long key, double otherwise);

/* A matrix of `size` rows whose absent entries are zero, with its imaginary part. */
typedef struct {
    double complex at[6][6];
} matrix;

void table_matrix(reader *r, const table *real, int size, matrix *m);

#endif
