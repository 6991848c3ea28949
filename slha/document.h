/* An SLHA or FLHA text, indexed by block. The input's bytes are neither copied nor changed. */
#ifndef SLHA_DOCUMENT_H
#define SLHA_DOCUMENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "slha/encoding.h"
#include "slha/span.h"

enum { SLHA_MAX_BYTES = 64 << 20, SLHA_MAX_LINE = 1 << 20 };

typedef enum {
    SLHA_OK,
    SLHA_EMPTY,
    SLHA_COMPRESSED,
    SLHA_BINARY,
    SLHA_NO_BLOCKS,
    SLHA_TOO_LARGE,
    SLHA_LONG_LINE,
    SLHA_NO_MEMORY
} slha_status;

/* Offsets count characters of slha_document.text, and lines count from 1. */
typedef struct {
    char name[SLHA_NAME_SIZE]; /* upper case, padded with zeros; a longer name is cut to 15 */
    uint32_t start;            /* of the header's line */
    uint32_t arguments;        /* just after the name */
    uint32_t header_end;       /* where its line end starts */
    uint32_t end;              /* of the next BLOCK, DECAY, XSECTION or XML line, or of the text */
    uint32_t line;             /* of the header */
} slha_block;

/* Starts as {0}, and keeps its memory from one slha_parse to the next. */
typedef struct {
    const char *bytes; /* the input */
    size_t byte_count;
    slha_encoding encoding;
    const char *text; /* the input with one char for each code unit; not terminated */
    size_t size;
    const char *newline; /* the first line's end: "\n", "\r\n" or "\r" */
    size_t tail;   /* where new blocks go: before </slha> or a stream's mark, else at `size` */
    bool in_xml;   /* only the blocks of the first slha element are indexed */
    bool unclosed; /* the text ends inside an slha element; in_xml is then false */
    slha_block *blocks;
    size_t block_count;
    uint32_t line_count;
    uint32_t error_line; /* 0 if the status has no place */

    size_t block_capacity;
    char *narrow;
    size_t narrow_capacity;
} slha_document;

/* What an earlier pass over a text knows: these are all its blocks. It has no XML, and its lines
 * are of 8-bit text, not too long, and end with LF. */
enum { SLHA_MOST_MARKS = 64 };
typedef struct {
    uint32_t count; /* 0 if nothing is known */
    uint32_t lines;
    slha_block block[SLHA_MOST_MARKS];
} slha_marks;

/* `bytes` must outlive the use of the document. Whatever the status, the document can be written
 * back whole, and all blocks are indexed unless it is SLHA_TOO_LARGE or SLHA_NO_MEMORY. */
slha_status slha_parse(slha_document *document, const char *bytes, size_t size);

/* The same, but faster where `marks` is given and knows something. */
slha_status slha_parse_marked(slha_document *document, const char *bytes, size_t size,
                              const slha_marks *marks);
void slha_free(slha_document *document);

/* The cause and the remedy: static text without a full stop. */
const char *slha_status_message(slha_status status);

/* The first block of this upper-case name after `after`, or of all for NULL. NULL if none. */
const slha_block *slha_find(const slha_document *document, const char *name,
                            const slha_block *after);

#endif
