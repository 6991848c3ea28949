/* Keywords, block names and XML tags. */
#include "slha/lexer.h"

#include <string.h>

slha_line_kind slha_keyword_kind(slha_span text)
{
    if (slha_is_block_keyword(text))
        return SLHA_LINE_BLOCK;
    if (slha_starts_with(text, "DECAY") || slha_starts_with(text, "XSECTION"))
        return SLHA_LINE_TABLE;
    if (text.start[0] == '<' || slha_starts_with(text, "]]>") || slha_starts_with(text, "-->"))
        return SLHA_LINE_XML;
    if (slha_starts_with(text, "ENDOF"))
        return SLHA_LINE_END_MARK;
    return slha_starts_with(text, "==>") ? SLHA_LINE_FILE_MARK : SLHA_LINE_DATA;
}

/* Longer lines are left to the caller, which has limits to enforce. */
enum { LONGEST_ENTRY = 256 };

#ifdef __SSE2__
/* Steps of a fixed size need not wait for the end of the line before. */
const char *slha_skip_entries(const char *p, const char *end, uint32_t *count)
{
    if (end - p <= 16 || !slha_starts_like_entry(p))
        return p;
    const char *line = p;
    uint32_t lines = 0;
    for (; end - p > 64 + 16 && p - line < LONGEST_ENTRY; p += 64) {
        for (uint64_t found = slha_possible_line_ends(p); found != 0; found &= found - 1) {
            const char *stop = p + (unsigned)__builtin_ctzll(found);
            if (*stop != '\n') {
                if (*stop == '\r')
                    goto done;
                continue;
            }
            lines++;
            line = stop + 1;
            if (!slha_starts_like_entry(line))
                goto done;
        }
    }
done:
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

#ifdef __SSE2__
/* For a name of up to 15 characters above '#' in ASCII, which a space or '#' ends. Gives its
 * length, or 0 for any other. 16 characters must be readable. */
static unsigned plain_name(const char *p, char name[SLHA_NAME_SIZE])
{
    const __m128i chars = _mm_loadu_si128((const void *)p);
    const unsigned size =
        __builtin_ctz(~(unsigned)_mm_movemask_epi8(_mm_cmpgt_epi8(chars, _mm_set1_epi8('#'))));
    if (size == SLHA_NAME_SIZE || (p[size] != ' ' && p[size] != '#'))
        return 0;
    const __m128i small = _mm_cmpgt_epi8(chars, _mm_set1_epi8('a' - 1)) &
                          _mm_cmplt_epi8(chars, _mm_set1_epi8('z' + 1));
    const __m128i place = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const __m128i inside = _mm_cmplt_epi8(place, _mm_set1_epi8((char)size));
    _mm_storeu_si128((void *)name, (chars ^ (small & _mm_set1_epi8('a' - 'A'))) & inside);
    return size;
}
#endif

const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE])
{
    const char *p = header.start, *end = p + header.size;
    while (slha_is_blank(*p))
        p++;
    for (p += strlen("BLOCK"); p < end && slha_is_blank(*p);)
        p++;
#ifdef __SSE2__
    const unsigned size = end - p >= SLHA_NAME_SIZE ? plain_name(p, name) : 0;
    if (size > 0)
        return p + size;
#endif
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
