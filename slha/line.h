/* The lines of a block, and their fields. */
#ifndef SLHA_LINE_H
#define SLHA_LINE_H

#include "slha/document.h"

/* A piece of a document's text; not terminated. */
typedef struct {
    const char *start;
    size_t size;
} slha_span;

typedef struct {
    size_t start, end; /* `end` is where its line end starts */
    size_t next;       /* of the following line */
    uint32_t number;
} slha_line;

/* To visit a block:  for (slha_line l = slha_header(d, b); slha_next_data(d, b, &l);) ... */
slha_line slha_header(const slha_document *document, const slha_block *block);

/* Both return false, and leave *line alone, at the end of the block. The second passes over blank
 * lines and comments. */
bool slha_next_line(const slha_document *document, const slha_block *block, slha_line *line);
bool slha_next_data(const slha_document *document, const slha_block *block, slha_line *line);

/* The whole line without its line end. */
static inline slha_span slha_line_text(const slha_document *document, const slha_line *line)
{
    return (slha_span){document->text + line->start, line->end - line->start};
}

/* Takes the next field off the front of *rest. False where only blanks or a comment are left. */
bool slha_next_field(slha_span *rest, slha_span *field);

/* What stands before the first '#' of `text`, and what follows it, without the blanks around. */
slha_span slha_data(slha_span text);
slha_span slha_comment(slha_span text);

/* Whether `text` is, or starts with, the upper-case `word` in any letter case. */
bool slha_equals(slha_span text, const char *word);
bool slha_starts_with(slha_span text, const char *word);

/* The header's Q: 0 where it has none, and NaN where that is not a number. */
double slha_scale(const slha_document *document, const slha_block *block);

/* Copies `text` as a C string that is safe in a comment, in XML and on a terminal: all but
 * printable ASCII, and also '<', '>', '&' and '#', become '?'. What does not fit becomes "...".
 * `capacity` is at least 4. Returns `out`. */
char *slha_printable(char *out, size_t capacity, slha_span text);

#endif
