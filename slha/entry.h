/* Data lines of the usual form: integer indices, then a number. */
#ifndef SLHA_ENTRY_H
#define SLHA_ENTRY_H

#include "slha/line.h"

enum { SLHA_MAX_INDICES = 3 };

typedef struct {
    bool indexed; /* false if the line does not start with its indices */
    long index[SLHA_MAX_INDICES];
    slha_span rest; /* the line after them, with its comment */
} slha_entry;

/* As slha_next_data, and reads that many indices. */
bool slha_next_entry(const slha_document *document, const slha_block *block, slha_line *line,
                     int indices, slha_entry *entry);

/* The value in the rest of an entry, or NaN where that is not one finite number. Words may follow
 * it, as a comment that lacks its '#'. */
double slha_value(slha_span rest);

#endif
