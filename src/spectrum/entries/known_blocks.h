/* The blocks that the reader knows, and where a document has them. */
#ifndef SPECTRUM_ENTRIES_KNOWN_BLOCKS_H
#define SPECTRUM_ENTRIES_KNOWN_BLOCKS_H

#include "slha/line.h"

/* Name, number of indices, and whether its entries depend on Q; in the order of most files. */
/* clang-format off */
#define KNOWN_BLOCKS(X)                                                                            \
    X(SPINFO, 1, false)    X(MODSEL, 1, false)    X(SMINPUTS, 1, false)  X(MINPAR, 1, false)       \
    X(EXTPAR, 1, false)    X(MASS, 1, false)      X(ALPHA, 0, false)     X(NMIX, 2, false)         \
    X(UMIX, 2, false)      X(VMIX, 2, false)      X(STOPMIX, 2, false)   X(SBOTMIX, 2, false)      \
    X(YU, 2, true)         X(YD, 2, true)         X(YE, 2, true)         X(HMIX, 1, true)          \
    X(MSOFT, 1, true)      X(AU, 2, true)         X(AD, 2, true)         X(TU, 2, true)            \
    X(TD, 2, true)         X(MSQ2, 2, true)       X(MSU2, 2, true)       X(MSD2, 2, true)          \
    X(VCKM, 2, true)       X(VCKMIN, 1, false)    X(USQMIX, 2, false)    X(DSQMIX, 2, false)       \
    X(PHASES, 1, false)    X(SCALARMIX, 2, false) X(CHARGEMIX, 2, false) X(THDM, 1, false)         \
    X(FMODSEL, 1, false)   X(UCOUPL, 2, false)    X(DCOUPL, 2, false)    X(LCOUPL, 2, false)       \
    X(NMSSMRUN, 1, true)   X(NMHMIX, 2, false)    X(NMAMIX, 2, false)    X(NMNMIX, 2, false)       \
    X(ESIXRUN, 1, false)   X(N1MIX, 2, false)     X(U1MIX, 2, false)    X(RVLMIX, 2, false)     \
    X(RVHMIX, 2, false)    X(UULMIX, 2, false)    X(UDLMIX, 2, false)    X(YUKAWA, 1, false)     \
    X(2HDMINPUTS, 1, false) X(2HDMC, 1, false)    X(2HDMCOUT, 1, false)  X(2HDM, 0, false)         \
    X(THDME, 1, false)     X(HMASSPOLE, 1, false) X(HMASSTREE, 1, false) X(HMIXIN, 1, false)
/* clang-format on */

#define BLOCK_ID(name, indices, runs) BLOCK_##name,
typedef enum { KNOWN_BLOCKS(BLOCK_ID) BLOCK_COUNT } block_id;
#undef BLOCK_ID

/* GeV. Cards for event generators hold a Q of 1 as a dummy. */
#define LOWEST_SCALE 10.0

/* The Q that the library of FeynHiggs writes where none was set. */
#define SLHALIB_UNSET (-999.0)

/* SLHA2 puts the imaginary part of block X in block IMX. */
typedef enum { REAL_PART, IMAGINARY_PART } block_part;

/* The first and the last block of one name. Blocks without data are passed over. */
typedef struct {
    const slha_block *first, *last;
} block_range;

typedef struct {
    const slha_document *document;
    block_range of[2][BLOCK_COUNT]; /* by part and name */
    const slha_block *first_rpv;    /* the first block named RV... or IMRV... */
} block_index;

void find_blocks(const slha_document *d, block_index *index);
const slha_block *next_of_name(const block_range *range, const slha_block *after);

typedef struct {
    char name[SLHA_NAME_SIZE];
    int indices;
    bool runs;
} known_block;

extern const known_block known_blocks[BLOCK_COUNT];

static inline const char *block_name(block_id id)
{
    return known_blocks[id].name;
}

static inline int block_indices(block_id id)
{
    return known_blocks[id].indices;
}

static inline bool block_runs(block_id id)
{
    return known_blocks[id].runs;
}

/* The Q of a block: 0 where it has none or a dummy, and negative or NaN where it is faulty. */
double block_scale(const slha_document *d, const slha_block *block);

#endif
