/* Blanks, digits and line ends. */
#ifndef SLHA_CHARACTERS_H
#define SLHA_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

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

/* The start of the next line, given what slha_line_end found. */
static inline const char *slha_past_line_end(const char *p, const char *end)
{
    if (p == end)
        return p;
    return p + (*p == '\r' && end - p > 1 && p[1] == '\n' ? 2 : 1);
}

#endif
