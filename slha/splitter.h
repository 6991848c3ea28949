/* Cuts a stream into spectra as it arrives: at the marks of scanners and of tail, at the places
 * that boundary.h finds, around each LHE or WCxf document, and where the encoding changes. Comments
 * go with the header below them. */
#ifndef SLHA_SPLITTER_H
#define SLHA_SPLITTER_H

#include "slha/boundary.h"

/* Starts as {0} for each stream. */
typedef struct {
    /* Of the spectrum that slha_split last returned */
    uint32_t lines;
    bool doubtful_start, doubtful_end; /* it may hold blocks of its neighbour, or lack some */
    slha_marks marks;

    bool started;
    slha_encoding encoding;
    struct {
        bool in_element, after_element, after_document, after_closing_tag;
        bool is_document, has_markup, in_spinfo;
        bool is_wcxf, has_data;
        bool is_unusual;          /* some line is not as slha_marks needs it */
        bool has_name, is_marked; /* a file's mark has opened it; it ends at `mark` */
        slha_place scanned, content_end, markup, mark;
        size_t searched;
    } now;
    slha_boundary boundary;
} slha_splitter;

/* `bytes` is all that has arrived from the start of the current spectrum; it may move between
 * calls. Returns the length of that spectrum in bytes, and the next call starts after it; or 0 if
 * more input is needed, and the next call resumes where this one stopped. With `at_end` set, 0
 * means that `size` is 0. */
size_t slha_split(slha_splitter *splitter, const char *bytes, size_t size, bool at_end);

#endif
