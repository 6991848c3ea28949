/* Keywords, block names and XML tags. */
#include "slha/scan.h"

#include <string.h>

/* Line ends are no blanks, so that skipping blanks stays within a line. The high bytes are those of
 * the byte-order mark, which `cat` leaves inside a stream, and of the no-break space. */
const unsigned char slha_character_class[256] = {
    [' '] = SLHA_BLANK,  ['\t'] = SLHA_BLANK, ['\v'] = SLHA_BLANK, ['\f'] = SLHA_BLANK,
    [0x1a] = SLHA_BLANK, [0xef] = SLHA_BLANK, [0xbb] = SLHA_BLANK, [0xbf] = SLHA_BLANK,
    [0xc2] = SLHA_BLANK, [0xa0] = SLHA_BLANK, ['#'] = SLHA_HASH};

slha_line_kind slha_keyword_kind(slha_span text)
{
    if (slha_starts_with(text, "BLOCK") &&
        (text.size == 5 || slha_character_class[(unsigned char)text.start[5]] != 0))
        return SLHA_LINE_BLOCK;
    if (slha_starts_with(text, "DECAY") || slha_starts_with(text, "XSECTION"))
        return SLHA_LINE_TABLE;
    if (text.start[0] == '<' || slha_starts_with(text, "]]>") || slha_starts_with(text, "-->"))
        return SLHA_LINE_XML;
    return SLHA_LINE_DATA;
}

const char *slha_block_name(slha_span header, char name[SLHA_NAME_SIZE])
{
    slha_span field;
    memset(name, 0, SLHA_NAME_SIZE);
    slha_next_field(&header, &field); /* the keyword */
    slha_next_field(&header, &field);
    for (size_t i = 0; i < field.size && i < SLHA_NAME_SIZE - 1; i++)
        name[i] = slha_upper(field.start[i]);
    return header.start;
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
