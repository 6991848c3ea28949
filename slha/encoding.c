/* Tells UTF-16 and compressed data from plain text. */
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

bool slha_is_compressed(const char *bytes, size_t size)
{
    static const char *const signatures[] = {
        "\x1f\x8b",         "BZh",      "\3757zXZ", "\x28\xb5\x2f\xfd",
        "\x04\x22\x4d\x18", "\x1f\x9d", "PK\3\4"};
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const size_t length = strlen(signatures[i]);
        if (size >= length && memcmp(bytes, signatures[i], length) == 0)
            return true;
    }
    return false;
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
