/* Tells UTF-16 and compressed data from plain text, and decodes characters. */
#include "slha/encoding.h"

#include <string.h>

slha_encoding slha_detect_encoding(const char *bytes, size_t size)
{
    if (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0)
        return SLHA_UTF16LE;
    if (size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0)
        return SLHA_UTF16BE;
    if (size >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return SLHA_UTF16LE;
    /* Three bytes decide, so that appending text cannot change the answer. */
    if (size >= 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
        return SLHA_UTF16BE;
    return SLHA_BYTES;
}

const char *slha_unpacker(const char *bytes, size_t size)
{
    static const struct {
        const char *signature, *command;
    } formats[] = {{"\x1f\x8b", "zcat"},           {"BZh", "bzcat"},
                   {"\3757zXZ", "xzcat"},          {"\x28\xb5\x2f\xfd", "zstdcat"},
                   {"\x04\x22\x4d\x18", "lz4cat"}, {"\x1f\x9d", "zcat"},
                   {"PK\3\4", "unzip -p"}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        const size_t length = strlen(formats[i].signature);
        if (size >= length && memcmp(bytes, formats[i].signature, length) == 0)
            return formats[i].command;
    }
    return NULL;
}

void slha_narrow(char *text, const char *bytes, size_t count, slha_encoding encoding)
{
    const unsigned char *in = (const unsigned char *)bytes;
    const size_t high = encoding == SLHA_UTF16LE;
    for (size_t i = 0; i < count; i++, in += 2) {
        const unsigned unit = (unsigned)in[high] << 8 | in[1 - high];
        text[i] = (char)(unit < 0x80 ? unit : unit == 0xfeff || unit == 0xa0 ? ' ' : '?');
    }
}

size_t slha_decode_utf8(const char *bytes, size_t size, unsigned *code)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *s = (const unsigned char *)bytes;
    *code = s[0] < 0x80 ? s[0] : SLHA_REPLACEMENT;
    const size_t length = s[0] < 0xE0 ? 2 : s[0] < 0xF0 ? 3 : 4;
    if (s[0] < 0xC0 || s[0] > 0xF4 || length > size)
        return 1;
    unsigned value = s[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((s[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (s[i] & 0x3FU);
    }
    if (value < least[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 1;
    *code = value;
    return length;
}
