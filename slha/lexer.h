/* Private to slha/: what kind of line a line is. */
#ifndef SLHA_LEXER_H
#define SLHA_LEXER_H

#include <string.h>

#include "slha/characters.h"
#include "slha/span.h"

/* Passes over lines that start with spaces and a digit and end with LF, which are most lines of a
 * spectrum and can open or close nothing. May stop early. Adds their number to *count. */
const char *slha_skip_entries(const char *p, const char *end, uint32_t *count);

typedef enum {
    SLHA_LINE_BLANK, /* or a comment */
    SLHA_LINE_DATA,
    SLHA_LINE_BLOCK,
    SLHA_LINE_TABLE, /* DECAY or XSECTION */
    SLHA_LINE_XML,
    SLHA_LINE_END_MARK, /* ENDOFPARAMETERPOINT and its like, which scanners put after a spectrum */
    SLHA_LINE_FILE_MARK /* "==> name <==", which tail and head put before one */
} slha_line_kind;

/* Setting one bit turns a capital into the small letter, and nothing else into it. */
static inline bool slha_is_block_keyword(slha_span text)
{
    if (text.size < 5)
        return false;
    uint32_t first, small;
    memcpy(&first, text.start, 4);
    memcpy(&small, "bloc", 4);
    return (first | 0x20202020) == small && (text.start[4] | 0x20) == 'k' &&
           slha_ends_field(text.start + 5, text.start + text.size);
}

slha_line_kind slha_keyword_kind(slha_span text);

/* For the line from `start` to `stop`, in a text that is readable up to `end`. */
static inline slha_line_kind slha_classify(const char *start, const char *stop, const char *end)
{
    if (slha_is_block_keyword((slha_span){start, (size_t)(stop - start)}))
        return SLHA_LINE_BLOCK;
    const char *p = slha_skip_blanks(start, end);
    if (p >= stop || *p == '#')
        return SLHA_LINE_BLANK;
    if (slha_is_digit(*p))
        return SLHA_LINE_DATA;
    return slha_keyword_kind((slha_span){p, (size_t)(stop - p)});
}

/* Fills in the name of a BLOCK line, and returns the place just after it. */
const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE]);

/* Where the XML tag `word`, such as "<SLHA" or "</SLHA", starts in `text`, or NULL. */
const char *slha_find_tag(slha_span text, const char *word);

#endif
