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

/* Private: for a line of any form. */
bool slha_next_any_entry(const slha_document *document, const slha_block *block, slha_line *line,
                         int indices, slha_entry *found);

/* Private: for the usual line, with spaces and unsigned indices, and an LF that ends every loop
 * here. The 16 characters from there on must be readable. Returns the end of the indices, or NULL.
 */
static inline const char *slha_plain_indices(const char *p, int indices, long *index)
{
    for (int i = 0; i < indices; i++) {
        const char *digits = p = slha_skip_spaces(p);
        unsigned long n = 0;
        for (unsigned long digit; (digit = (unsigned char)*p - (unsigned long)'0') <= 9; p++)
            n = 10 * n + digit;
        if ((size_t)(p - digits - 1) >= 9 || *p != ' ')
            return NULL;
        index[i] = (long)n;
    }
    return p;
}

/* As slha_next_data, and reads that many indices. */
static inline bool slha_next_entry(const slha_document *document, const slha_block *block,
                                   slha_line *line, int indices, slha_entry *found)
{
    if (line->next >= block->end)
        return false;
    const char *text = document->text, *end = text + document->size;
    const char *stop = slha_line_end(text + line->next, end), *p = NULL;
    const size_t last = (size_t)(stop - text);
    if (indices > 0 && last < block->end && end - stop > 16 && *stop == '\n')
        p = slha_plain_indices(text + line->next, indices, found->index);
    if (p == NULL) {
        /* On copies, so that the caller's can stay in registers. */
        slha_line next = *line;
        slha_entry any = *found;
        const bool has_one = slha_next_any_entry(document, block, &next, indices, &any);
        *line = next;
        *found = any;
        return has_one;
    }
    found->indexed = true;
    found->rest = (slha_span){p, (size_t)(stop - p)};
    *line = (slha_line){line->next, last, last + 1, line->number + 1};
    return true;
}

/* The value in the rest of an entry, or NaN where that is not one finite number. Words may follow
 * it, as a comment that lacks its '#'. */
double slha_value(slha_span rest);

#endif
