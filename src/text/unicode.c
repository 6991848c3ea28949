/* Decodes by hand, since iconv needs modules that a static program cannot rely on. */
#include "text/unicode.h"

#include "slha/encoding.h"

enum { TAB_WIDTH = 8, END_OF_FILE = 0x1A, BYTE_ORDER_MARK = 0xFEFF, MINUS_SIGN = 0x2212 };

bool unicode_is_printable(unsigned code)
{
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool separator_or_override = code >= 0x2028 && code <= 0x202E;
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return !control && !separator_or_override && !surrogate &&
           (code < SLHA_REPLACEMENT || code > 0xFFFF);
}

static void encode(text *out, unsigned code)
{
    const int rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text_char(out, (char)(rest == 0 ? code : 0xFF80U >> rest | code >> 6 * rest));
    for (int i = rest - 1; i >= 0; i--)
        text_char(out, (char)(0x80 | (code >> 6 * i & 0x3F)));
}

static size_t next_character(const char *bytes, size_t size, slha_encoding encoding, unsigned *code)
{
    const unsigned char *s = (const unsigned char *)bytes;
    if (encoding != SLHA_BYTES) {
        const int high = encoding == SLHA_UTF16LE;
        *code = size < 2 ? SLHA_REPLACEMENT : (unsigned)s[high] << 8 | s[!high];
        return 2;
    }
    const size_t length = slha_decode_utf8(bytes, size, code);
    if (length == 1)
        *code = s[0];
    return length;
}

static unsigned plain_form(unsigned code)
{
    if (code == '\r' || code == '\n')
        return '\n';
    if (code == '\t' || code == '\f' || code == 0xA0 || code == END_OF_FILE)
        return ' ';
    if (code == MINUS_SIGN)
        return '-';
    return unicode_is_printable(code) ? code : '?';
}

bool unicode_normalise(text *out, const char *bytes, size_t size)
{
    if (slha_unpacker(bytes, size) != NULL)
        return false;
    const slha_encoding encoding = slha_detect_encoding(bytes, size);
    size_t line_start = out->size;
    unsigned code = 0, previous = 0;
    for (size_t at = 0; at < size; previous = code) {
        at += next_character(bytes + at, size - at, encoding, &code);
        if (code == 0)
            return false;
        if (code == BYTE_ORDER_MARK || (code == '\n' && previous == '\r'))
            continue;
        encode(out, plain_form(code));
        while (code == '\t' && !out->failed && (out->size - line_start) % TAB_WIDTH != 0)
            text_char(out, ' ');
        if (plain_form(code) == '\n')
            line_start = out->size;
    }
    return true;
}
