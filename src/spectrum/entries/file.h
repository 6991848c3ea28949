/* What the reader knows of a document whatever the settings, kept for all the points of a scan. */
#ifndef SPECTRUM_ENTRIES_FILE_H
#define SPECTRUM_ENTRIES_FILE_H

#include "spectrum/entries/ending.h"
#include "spectrum/entries/generator.h"
#include "spectrum/entries/scale.h"

/* Large: keep it on the heap. It points into the document and into itself. */
typedef struct spectrum_file {
    block_index blocks;
    generator by;
    ending end;
    running_set set;
    const slha_document *with_results; /* the input before an earlier run was taken out, or NULL */
    const struct wcxf_file *wcxf;      /* or NULL; with it, the document is empty */

    uint64_t loaded[2]; /* a bit for each of `tables` */
    table tables[2][BLOCK_COUNT];
    size_t slots_used;
    entry slots[2 * BLOCK_COUNT * TABLE_SLOTS];
} spectrum_file;

/* For a document that parsed with SLHA_OK or SLHA_EMPTY. *file needs no initialisation. */
void file_open(spectrum_file *file, const slha_document *document);

/* Reads a table that file_table has not been asked for yet. */
void file_load(spectrum_file *file, block_id id, block_part part);

/* The blocks of one name, at the chosen scale if they run. Never NULL. */
static inline const table *file_table(spectrum_file *file, block_id id, block_part part)
{
    if ((file->loaded[part] >> id & 1) == 0)
        file_load(file, id, part);
    return &file->tables[part][id];
}

#endif
