/* Cuts a stream into spectra as it arrives. A new one starts where the first block's name comes
 * again, with the comments just above that header. QNUMBERS, which repeats within one spectrum,
 * never counts as the first block. In LHE input each document with its slha element is one. */
#ifndef SLHA_SPLITTER_H
#define SLHA_SPLITTER_H

#include "slha/document.h"

/* Starts as {0} for each stream. */
typedef struct {
    uint32_t lines; /* of the spectrum that slha_split last returned */

    bool started;
    slha_encoding encoding;
    char first[SLHA_NAME_SIZE];
    bool in_element, after_element, after_document;
    size_t scanned, searched, content_end;
    uint32_t scanned_lines, content_lines;
} slha_splitter;

/* `bytes` is all that has arrived from the start of the current spectrum; it may move between
 * calls. Returns the length of that spectrum in bytes, and the next call starts after it; or 0 if
 * more input is needed, and the next call resumes where this one stopped. With `at_end` set, 0
 * means that `size` is 0. */
size_t slha_split(slha_splitter *splitter, const char *bytes, size_t size, bool at_end);

#endif
