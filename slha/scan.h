/* Private to slha/: where a line ends, and what kind of line it is. */
#ifndef SLHA_SCAN_H
#define SLHA_SCAN_H

#include "slha/line.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { SLHA_BLANK = 1, SLHA_HASH = 2 };
extern const unsigned char slha_character_class[256];

static inline bool slha_is_blank(char c)
{
    return slha_character_class[(unsigned char)c] == SLHA_BLANK;
}

/* toupper follows the locale. */
static inline char slha_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline const char *slha_skip_blanks(const char *p, const char *end)
{
#ifdef __SSE2__
    /* Columns are padded with runs of spaces whose lengths defeat branch prediction. */
    if (end - p >= 16) {
        const __m128i spaces = _mm_cmpeq_epi8(_mm_loadu_si128((const void *)p), _mm_set1_epi8(' '));
        p += __builtin_ctz(~(unsigned)_mm_movemask_epi8(spaces));
    }
#endif
    while (p < end && slha_is_blank(*p))
        p++;
    return p;
}

/* The first LF or CR, or `end`. */
static inline const char *slha_line_end(const char *p, const char *end)
{
#ifdef __SSE2__
    for (; end - p >= 16; p += 16) {
        const __m128i chars = _mm_loadu_si128((const void *)p);
        const unsigned found =
            (unsigned)_mm_movemask_epi8(_mm_or_si128(_mm_cmpeq_epi8(chars, _mm_set1_epi8('\n')),
                                                     _mm_cmpeq_epi8(chars, _mm_set1_epi8('\r'))));
        if (found != 0)
            return p + __builtin_ctz(found);
    }
#endif
    while (p < end && *p != '\n' && *p != '\r')
        p++;
    return p;
}

/* The start of the next line, given what slha_line_end found. */
static inline const char *slha_past_line_end(const char *p, const char *end)
{
    if (p == end)
        return p;
    return p + (*p == '\r' && end - p > 1 && p[1] == '\n' ? 2 : 1);
}

typedef enum {
    SLHA_LINE_BLANK, /* or a comment */
    SLHA_LINE_DATA,
    SLHA_LINE_BLOCK,
    SLHA_LINE_TABLE, /* DECAY or XSECTION */
    SLHA_LINE_XML
} slha_line_kind;

slha_line_kind slha_keyword_kind(slha_span text);

/* For the line from `start` to `stop`, in a text that is readable up to `end`. */
static inline slha_line_kind slha_classify(const char *start, const char *stop, const char *end)
{
    const char *p = slha_skip_blanks(start, end);
    if (p >= stop || *p == '#')
        return SLHA_LINE_BLANK;
    if (*p >= '0' && *p <= '9')
        return SLHA_LINE_DATA;
    return slha_keyword_kind((slha_span){p, (size_t)(stop - p)});
}

/* Fills in the name of a BLOCK line, and returns the place just after it. */
const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE]);

/* Where the XML tag `word`, such as "<SLHA" or "</SLHA", starts in `text`, or NULL. */
const char *slha_find_tag(slha_span text, const char *word);

#endif
