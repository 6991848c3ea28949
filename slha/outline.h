/* The headers of a stream since the start of the current spectrum, and what each says about where a
 * file begins. */
#ifndef SLHA_OUTLINE_H
#define SLHA_OUTLINE_H

#include <string.h>

#include "slha/document.h"

/* In the order in which generators write them. Up to SLHA_ROLE_INPUT, a block opens a file. */
typedef enum {
    SLHA_ROLE_PREFACE, /* what other programs put before SPINFO, or after the spectrum */
    SLHA_ROLE_PROGRAM, /* SPINFO */
    SLHA_ROLE_SETUP,
    SLHA_ROLE_INPUT,
    SLHA_ROLE_MASS,
    SLHA_ROLE_MIXING,
    SLHA_ROLE_RUNNING, /* may come at many scales */
    SLHA_ROLE_TABLE,   /* DECAY and XSECTION */
    SLHA_ROLE_FLAVOUR, /* of the flavour accord */
    SLHA_ROLE_OTHER
} slha_role;

/* A place in the stream, from the start of the current spectrum. */
typedef struct {
    size_t bytes;
    uint32_t lines;
} slha_place;

typedef struct {
    char name[SLHA_NAME_SIZE];
    slha_place start;             /* of the comments above it */
    size_t line;                  /* the offset of its own line */
    uint32_t line_number;         /* from 1 */
    uint32_t name_end, line_size; /* from the start of its line, in 8-bit text */
    slha_role role;
    int known;      /* a small number for each name that has a role, or -1 */
    bool repeats;   /* it is known, and has come before */
    unsigned style; /* differs with the spelling of BLOCK and the line end */
} slha_heading;

enum { SLHA_KNOWN_NAMES = 64, SLHA_HEADINGS_KEPT = 128, SLHA_LAYOUT_SIZE = 6 };

/* Starts as {0}. Headings are numbered from 0, and a run of tables is one. */
typedef struct {
    const char *bytes; /* the text, which the caller keeps up to date */
    slha_encoding encoding;
    char first[SLHA_NAME_SIZE]; /* the first block that is not QNUMBERS */
    bool has_mass;              /* before the latest heading */
    size_t count;
    uint64_t seen;                         /* a bit for each known name */
    size_t first_of[SLHA_KNOWN_NAMES];     /* where it is seen */
    slha_heading layout[SLHA_LAYOUT_SIZE]; /* the first ones */
    slha_heading latest[SLHA_HEADINGS_KEPT];
} slha_outline;

/* Fills in the role and `known` from the name. */
void slha_identify(slha_heading *heading);

/* Adds an identified heading, and sets its `repeats`. */
void slha_outline_add(slha_outline *outline, const slha_heading *heading);

/* One of the latest SLHA_HEADINGS_KEPT. */
static inline const slha_heading *slha_heading_at(const slha_outline *outline, size_t number)
{
    return &outline->latest[number % SLHA_HEADINGS_KEPT];
}

static inline slha_role slha_role_at(const slha_outline *o, size_t number)
{
    return slha_heading_at(o, number)->role;
}

/* Whether it is a block that a file opens with. */
static inline bool slha_opens(const slha_outline *o, size_t number)
{
    return slha_role_at(o, number) <= SLHA_ROLE_INPUT;
}

static inline bool slha_is_result(slha_role kind)
{
    return kind >= SLHA_ROLE_MASS && kind <= SLHA_ROLE_RUNNING;
}

static inline bool slha_is_named(const slha_outline *o, size_t number, const char *name)
{
    return strcmp(slha_heading_at(o, number)->name, name) == 0;
}

static inline bool slha_is_first_name(const slha_outline *o, size_t number)
{
    return memcmp(slha_heading_at(o, number)->name, o->first, SLHA_NAME_SIZE) == 0;
}

/* Whether the comments above a heading read like the top of a file. */
bool slha_has_banner(const slha_outline *o, const slha_heading *heading);

#endif
