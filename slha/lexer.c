/* Keywords, block names and XML tags. */
#include "slha/lexer.h"

#include <string.h>

/* Setting one bit turns a capital into the small letter, and nothing else into it. */
static bool is_block_keyword(slha_span text)
{
    const char *p = text.start;
    return text.size >= 5 && (p[0] | 0x20) == 'b' && (p[1] | 0x20) == 'l' && (p[2] | 0x20) == 'o' &&
           (p[3] | 0x20) == 'c' && (p[4] | 0x20) == 'k' && slha_ends_field(p + 5, p + text.size);
}

slha_line_kind slha_keyword_kind(slha_span text)
{
    if (is_block_keyword(text))
        return SLHA_LINE_BLOCK;
    if (slha_starts_with(text, "DECAY") || slha_starts_with(text, "XSECTION"))
        return SLHA_LINE_TABLE;
    if (text.start[0] == '<' || slha_starts_with(text, "]]>") || slha_starts_with(text, "-->"))
        return SLHA_LINE_XML;
    return SLHA_LINE_DATA;
}

/* Longer lines are left to the caller, which has limits to enforce. */
enum { LONGEST_ENTRY = 256 };

#ifdef __SSE2__
static inline uint64_t equal_to(const __m128i chars[4], char c)
{
    const __m128i all = _mm_set1_epi8(c);
    return (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(chars[0], all)) |
           (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(chars[1], all)) << 16 |
           (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(chars[2], all)) << 32 |
           (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(chars[3], all)) << 48;
}

static inline bool any_equal_to(const __m128i chars[4], char c)
{
    const __m128i all = _mm_set1_epi8(c);
    return _mm_movemask_epi8(_mm_cmpeq_epi8(chars[0], all) | _mm_cmpeq_epi8(chars[1], all) |
                             _mm_cmpeq_epi8(chars[2], all) | _mm_cmpeq_epi8(chars[3], all)) != 0;
}

/* Steps of a fixed size need not wait for the end of the line before. */
const char *slha_skip_entries(const char *p, const char *end, uint32_t *count)
{
    const char *line = p;
    uint32_t lines = 0;
    for (; end - p >= 64 + 16 && p - line < LONGEST_ENTRY; p += 64) {
        const __m128i *at = (const void *)p;
        const __m128i chars[4] = {_mm_loadu_si128(at), _mm_loadu_si128(at + 1),
                                  _mm_loadu_si128(at + 2), _mm_loadu_si128(at + 3)};
        if (any_equal_to(chars, '\r'))
            break;
        for (uint64_t ends = equal_to(chars, '\n'); ends != 0; ends &= ends - 1) {
            if (!slha_is_digit(*slha_skip_spaces(line))) {
                *count += lines;
                return line;
            }
            line = p + __builtin_ctzll(ends) + 1;
            lines++;
        }
    }
    *count += lines;
    return line;
}
#else
const char *slha_skip_entries(const char *p, const char *end, uint32_t *count)
{
    for (;; ++*count) {
        const char *stop = slha_line_end(p, end);
        if (stop == end || *stop != '\n' || stop - p > LONGEST_ENTRY ||
            !slha_is_digit(*slha_skip_blanks(p, end)))
            return p;
        p = stop + 1;
    }
}
#endif

const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE])
{
    const char *p = header.start, *end = p + header.size;
    while (slha_is_blank(*p))
        p++;
    for (p += strlen("BLOCK"); p < end && slha_is_blank(*p);)
        p++;
    memset(name, 0, SLHA_NAME_SIZE);
    for (size_t i = 0; !slha_ends_field(p, end); i++, p++) {
        if (i < SLHA_NAME_SIZE - 1)
            name[i] = slha_upper(*p);
    }
    return p;
}

const char *slha_find_tag(slha_span text, const char *word)
{
    const char *end = text.start + text.size;
    const size_t size = strlen(word);
    for (const char *p = text.start; (p = memchr(p, '<', (size_t)(end - p))) != NULL; p++) {
        if (slha_starts_with((slha_span){p, (size_t)(end - p)}, word) &&
            (p + size == end || p[size] == '>' || slha_is_blank(p[size])))
            return p;
    }
    return NULL;
}
