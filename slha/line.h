/* The lines of a block. */
#ifndef SLHA_LINE_H
#define SLHA_LINE_H

#include "slha/characters.h"
#include "slha/document.h"
#include "slha/span.h"

typedef struct {
    size_t start, end; /* `end` is where its line end starts */
    size_t next;       /* of the following line */
    uint32_t number;
} slha_line;

/* The line of a block that starts at this offset. */
static inline slha_line slha_line_at(const slha_document *document, const slha_block *block,
                                     size_t start, uint32_t number)
{
    const char *all = document->text, *end = all + block->end;
    const char *stop = slha_line_end(all + start, all + document->size);
    stop = stop < end ? stop : end;
    return (slha_line){start, (size_t)(stop - all), (size_t)(slha_past_line_end(stop, end) - all),
                       number};
}

/* To visit a block:  for (slha_line l = slha_header(d, b); slha_next_data(d, b, &l);) ... */
static inline slha_line slha_header(const slha_document *document, const slha_block *block)
{
    const char *all = document->text;
    const char *next = slha_past_line_end(all + block->header_end, all + block->end);
    return (slha_line){block->start, block->header_end, (size_t)(next - all), block->line};
}

/* Both return false, and leave *line alone, at the end of the block. The second passes over blank
 * lines and comments. */
bool slha_next_line(const slha_document *document, const slha_block *block, slha_line *line);
bool slha_next_data(const slha_document *document, const slha_block *block, slha_line *line);

/* Whether any line of the block is more than blanks and a comment. */
bool slha_has_data(const slha_document *document, const slha_block *block);

/* The whole line without its line end. */
static inline slha_span slha_line_text(const slha_document *document, const slha_line *line)
{
    return (slha_span){document->text + line->start, line->end - line->start};
}

/* The name as it is written, which slha_block.name may have cut short. */
slha_span slha_whole_name(const slha_document *document, const slha_block *block);

/* The header's Q: 0 where it has none, and NaN where that is not a number. */
double slha_scale(const slha_document *document, const slha_block *block);

#endif
