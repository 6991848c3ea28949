/* Writes a document back with changes, from front to back. What is not changed keeps its bytes,
 * and what is added takes the input's encoding and line ends. Offsets are those of blocks and
 * lines; one that the writer has passed already counts as the present place. */
#ifndef SLHA_WRITER_H
#define SLHA_WRITER_H

#include "slha/line.h"

typedef void slha_sink(void *context, const char *bytes, size_t size);

typedef struct {
    const slha_document *document;
    slha_sink *sink;
    void *context;
    size_t done;   /* offset up to which the input is written or dropped */
    bool mid_line; /* the last line written lacks its line end */
} slha_writer;

slha_writer slha_writer_start(const slha_document *document, slha_sink *sink, void *context);

/* Each of these first copies the input up to its place. */
void slha_drop(slha_writer *writer, size_t start, size_t end);

/* "#" takes the place of the leading blanks, so that the columns keep their numbers. */
void slha_comment_out(slha_writer *writer, const slha_line *line);

/* `text` is whole lines of UTF-8, each ended by "\n". It starts on a line of its own. */
void slha_insert(slha_writer *writer, size_t offset, const char *text, size_t size);

/* Copies what is left. */
void slha_writer_finish(slha_writer *writer);

/* The offset after the block's last data line, or after its header if it has none: the place for
 * lines that join it. Comments beyond that belong to what follows. */
size_t slha_data_end(const slha_document *document, const slha_block *block);

#endif
