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

static inline bool slha_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool slha_ends_field(const char *p, const char *end)
{
    return p == end || slha_character_class[(unsigned char)*p] != 0;
}

/* toupper follows the locale. */
static inline char slha_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

#ifdef __SSE2__
/* Up to 16 of them, all of which must be readable. Columns are padded with runs of spaces whose
 * lengths defeat branch prediction. */
static inline const char *slha_skip_spaces(const char *p)
{
    const __m128i spaces = _mm_cmpeq_epi8(_mm_loadu_si128((const void *)p), _mm_set1_epi8(' '));
    return p + __builtin_ctz(~(unsigned)_mm_movemask_epi8(spaces));
}
#endif

static inline const char *slha_skip_blanks(const char *p, const char *end)
{
#ifdef __SSE2__
    if (end - p >= 16)
        p = slha_skip_spaces(p);
#endif
    while (p < end && slha_is_blank(*p))
        p++;
    return p;
}

#ifdef __SSE2__
/* A bit for each LF or CR among 16 characters. */
static inline uint64_t slha_line_end_mask(const char *p)
{
    const __m128i chars = _mm_loadu_si128((const void *)p);
    const __m128i lf = _mm_cmpeq_epi8(chars, _mm_set1_epi8('\n'));
    return (unsigned)_mm_movemask_epi8(
        _mm_or_si128(lf, _mm_cmpeq_epi8(chars, _mm_set1_epi8('\r'))));
}
#endif

/* The first LF or CR, or `end`. */
static inline const char *slha_line_end(const char *p, const char *end)
{
#ifdef __SSE2__
    /* Most lines end within one step, which makes the loop predictable. */
    for (; end - p >= 64; p += 64) {
        const uint64_t found = slha_line_end_mask(p) | slha_line_end_mask(p + 16) << 16 |
                               slha_line_end_mask(p + 32) << 32 | slha_line_end_mask(p + 48) << 48;
        if (found != 0)
            return p + __builtin_ctzll(found);
    }
#endif
    while (p < end && *p != '\n' && *p != '\r')
        p++;
    return p;
}

/* Passes over lines that start with spaces and a digit and end with LF, which are most lines of a
 * spectrum and can open or close nothing. May stop early. Adds their number to *count. */
const char *slha_skip_entries(const char *p, const char *end, uint32_t *count);

/* The start of the next line, given what slha_line_end found. */
static inline const char *slha_past_line_end(const char *p, const char *end)
{
    if (p == end)
        return p;
    return p + (*p == '\r' && end - p > 1 && p[1] == '\n' ? 2 : 1);
}

/* The line of a block that starts at this offset. */
static inline slha_line slha_line_at(const slha_document *document, const slha_block *block,
                                     size_t start, uint32_t number)
{
    const char *text = document->text, *end = text + block->end;
    const char *stop = slha_line_end(text + start, text + document->size);
    stop = stop < end ? stop : end;
    return (slha_line){start, (size_t)(stop - text), (size_t)(slha_past_line_end(stop, end) - text),
                       number};
}

/* Reads the number that starts at p, and returns its end; NULL if there is none. */
const char *slha_scan_real(const char *p, const char *end, double *value);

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
    if (slha_is_digit(*p))
        return SLHA_LINE_DATA;
    return slha_keyword_kind((slha_span){p, (size_t)(stop - p)});
}

/* Fills in the name of a BLOCK line, and returns the place just after it. */
const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE]);

/* Where the XML tag `word`, such as "<SLHA" or "</SLHA", starts in `text`, or NULL. */
const char *slha_find_tag(slha_span text, const char *word);

#endif
