/* Pieces of a line: its fields, its comment, and comparisons. */
#ifndef SLHA_SPAN_H
#define SLHA_SPAN_H

#include <stdbool.h>
#include <stddef.h>

/* Of a block's name, with its terminator. */
enum { SLHA_NAME_SIZE = 16 };

/* A piece of a document's text; not terminated. */
typedef struct {
    const char *start;
    size_t size;
} slha_span;

/* Takes the next field off the front of *rest. False where only blanks or a comment are left. */
bool slha_next_field(slha_span *rest, slha_span *field);

/* What stands before the first '#' of `text`, and what follows it, without the blanks around. */
slha_span slha_data(slha_span text);
slha_span slha_comment(slha_span text);

/* Whether `text` is, or starts with, the upper-case `word` in any letter case. */
bool slha_equals(slha_span text, const char *word);
bool slha_starts_with(slha_span text, const char *word);

/* Copies `text` as a C string that is safe in a comment, in XML and on a terminal: all but
 * printable ASCII, and also '<', '>', '&' and '#', become '?'. What does not fit becomes "...".
 * `capacity` is at least 4. Returns `out`. */
char *slha_printable(char *out, size_t capacity, slha_span text);

#endif
