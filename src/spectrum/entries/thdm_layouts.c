/* 2HDECAY, SusHi with and without its link to 2HDMC, and 2HDME. */
#include "spectrum/entries/thdm_layouts.h"

static const thdm_layout layouts[] = {
    {{BLOCK_2HDMINPUTS, 2},
     true,
     {BLOCK_2HDMINPUTS, 3},
     {BLOCK_2HDMINPUTS, 9},
     {BLOCK_2HDMINPUTS, 6}},
    {{BLOCK_2HDMC, 2}, false, {BLOCK_2HDMC, 3}, {BLOCK_2HDMC, 24}, {BLOCK_2HDMC, 21}},
    {{BLOCK_2HDM, 0}, false, {BLOCK_MINPAR, 3}, {BLOCK_MASS, 37}, {BLOCK_MASS, 25}},
    {{BLOCK_THDME, 1}, false, {BLOCK_MINPAR, 10}, {BLOCK_HMASSTREE, 4}, {BLOCK_HMASSTREE, 1}}};

/* Cards of MadGraph may have a block 2HDM too, with indices. */
const thdm_layout *find_layout(const reader *r)
{
    for (const thdm_layout *l = layouts; l < layouts + sizeof layouts / sizeof *layouts; l++) {
        const block_id id = l->type.id;
        if (has_block(r, id) && (id != BLOCK_2HDM || !isnan(table_peek(real_table(r, id), 0))))
            return l;
    }
    return NULL;
}
