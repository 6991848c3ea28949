/* Surveys a document, and reads each of its blocks when that is first needed. */
#include "spectrum/entries/file.h"

_Static_assert(BLOCK_COUNT <= 64, "`loaded` has a bit for each block");

void file_open(spectrum_file *file, const slha_document *document)
{
    /* An empty document may lack an array of blocks, over which loops could run. */
    static const slha_block no_blocks[1];
    static const slha_document empty = {.text = "", .blocks = (slha_block *)no_blocks};
    document = document->block_count > 0 ? document : &empty;
    file->loaded[REAL_PART] = file->loaded[IMAGINARY_PART] = 0;
    file->slots_used = 0;
    file->with_results = NULL;
    file->wcxf = NULL;
    find_blocks(document, &file->blocks);
    file->by = identify_generator(&file->blocks);
    file->end = examine_ending(document);
    choose_scale(&file->blocks, file_table(file, BLOCK_MASS, REAL_PART), &file->set);
}

void file_load(spectrum_file *file, block_id id, block_part part)
{
    const block_range *range = &file->blocks.of[part][id];
    table *t = &file->tables[part][id];
    *t = (table){.block = range->first, .id = id, .part = part};
    file->loaded[part] |= (uint64_t)1 << id;
    if (t->block == NULL)
        return;
    if (block_runs(id))
        t->block = running_block(&file->blocks, &file->set, range, &t->scale);
    t->extra_column =
        (file->by.quirks & STRAY_NUMBER_AFTER_A) && (id == BLOCK_AU || id == BLOCK_AD);
    t->slots = file->slots + file->slots_used;
    file->slots_used += TABLE_SLOTS;
    table_fill(&file->blocks, t);
}
