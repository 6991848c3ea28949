/* How a message names an entry. */
#ifndef SPECTRUM_ENTRIES_CITATION_H
#define SPECTRUM_ENTRIES_CITATION_H

#include "spectrum/entries/request.h"

typedef struct {
    char text[80];
} citation;

/* "AU 3 3" */
citation entry_name(const table *t, long key) __attribute__((cold));

/* "AU 3 3 = -900 at line 38", for an entry that exists. */
citation cite(const table *t, long key) __attribute__((cold));

/* Appends what fits. */
void message_add(spectrum_message *message, const char *format, ...)
    __attribute__((cold, format(printf, 2, 3)));

/* What stands before item i, from 0, in "a, b and c". */
const char *list_separator(size_t i, size_t count);

#endif
