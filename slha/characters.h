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

/* Up to 16 of them, all of which must be readable. Columns are padded with runs of spaces whose
 * lengths defeat branch prediction. */
static inline const char *slha_skip_spaces(const char *p)
{
#ifdef __SSE2__
    const __m128i spaces = _mm_cmpeq_epi8(_mm_loadu_si128((const void *)p), _mm_set1_epi8(' '));
    return p + (unsigned)__builtin_ctz(~(unsigned)_mm_movemask_epi8(spaces));
#else
    const char *end = p + 16;
    while (p < end && *p == ' ')
        p++;
    return p;
#endif
}

/* With spaces and a digit, as most entries do. 17 characters must be readable. */
static inline bool slha_starts_like_entry(const char *line)
{
    return slha_is_digit(*slha_skip_spaces(line));
}

static inline const char *slha_skip_blanks(const char *p, const char *end)
{
    if (end - p >= 16)
        p = slha_skip_spaces(p);
    while (p < end && slha_is_blank(*p))
        p++;
    return p;
}

#ifdef __SSE2__
/* A bit for each of 64 characters that may end a line: one comparison finds LF and CR, along with
 * tabs, other control characters and all beyond ASCII. */
static inline uint64_t slha_possible_line_ends(const char *p)
{
    uint64_t found = 0;
#pragma GCC unroll 4
    for (int i = 0; i < 64; i += 16) {
        const __m128i chars = _mm_loadu_si128((const void *)(p + i));
        found |= (uint64_t)(unsigned)_mm_movemask_epi8(_mm_cmpgt_epi8(chars, _mm_set1_epi8('\r')))
                 << i;
    }
    return ~found;
}
#endif

static inline bool slha_ends_line(char c)
{
    return c == '\n' || c == '\r';
}

/* The first LF or CR, or `end`. */
static inline const char *slha_line_end(const char *p, const char *end)
{
#ifdef __SSE2__
    /* Most lines end within one step, which makes the loop predictable. */
    for (; end - p >= 64; p += 64) {
        for (uint64_t found = slha_possible_line_ends(p); found != 0; found &= found - 1) {
            if (slha_ends_line(p[__builtin_ctzll(found)]))
                return p + __builtin_ctzll(found);
        }
    }
#endif
    while (p < end && !slha_ends_line(*p))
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
