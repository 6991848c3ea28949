/* The programs for two doublets that keep their parameters in blocks of their own. */
#ifndef SPECTRUM_ENTRIES_THDM_LAYOUTS_H
#define SPECTRUM_ENTRIES_THDM_LAYOUTS_H

#include "spectrum/entries/reader.h"

typedef struct {
    block_id id;
    long key;
} block_key;

typedef struct {
    block_key type;                 /* its block marks the layout */
    bool type_3_is_x;               /* or else it is Y */
    block_key tanb, charged, light; /* the last two are masses */
} thdm_layout;

/* NULL for any other file. */
const thdm_layout *find_layout(const reader *r);

static inline const thdm_layout *layout_of(const reader *r)
{
    return r->kind == KIND_THDM ? find_layout(r) : NULL;
}

#endif
