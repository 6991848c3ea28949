/* How the characters of a file are stored. Every keyword and number is ASCII, so UTF-8 and the
 * 8-bit code pages need not be told apart. */
#ifndef SLHA_ENCODING_H
#define SLHA_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { SLHA_BYTES, SLHA_UTF16LE, SLHA_UTF16BE } slha_encoding;

/* UTF-16 is known by its byte-order mark, or by the zeros in its first characters. */
slha_encoding slha_detect_encoding(const char *bytes, size_t size);

/* The command that prints a compressed file of this start, or NULL for any other. */
const char *slha_unpacker(const char *bytes, size_t size);

static inline size_t slha_unit_size(slha_encoding encoding)
{
    return encoding == SLHA_BYTES ? 1 : 2;
}

/* One char for each of `count` UTF-16 code units: ASCII as it is, a space for a byte-order mark
 * or a no-break space, and '?' for all else. */
void slha_narrow(char *text, const char *bytes, size_t count, slha_encoding encoding);

enum { SLHA_REPLACEMENT = 0xFFFD };

/* Reads one character of at most `size` bytes, and returns its length. A stray byte reads as
 * SLHA_REPLACEMENT. */
size_t slha_decode_utf8(const char *bytes, size_t size, unsigned *code);

#endif
