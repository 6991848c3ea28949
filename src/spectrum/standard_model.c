/* The SM inputs, from SMINPUTS and MASS. */
#include "spectrum/standard_model.h"

#include "spectrum/ending.h"
#include "spectrum/value.h"

typedef struct {
    block_id id;
    long key; /* 0 for none */
} place;

static const struct {
    const char *name;
    size_t offset;
    place usual, other;
} inputs[] = {
    {"azinv", offsetof(susybsg_sminputs, azinv), {BLOCK_SMINPUTS, 1}, {0}},
    {"asmz", offsetof(susybsg_sminputs, asmz), {BLOCK_SMINPUTS, 3}, {0}},
    {"mz", offsetof(susybsg_sminputs, mz), {BLOCK_SMINPUTS, 4}, {BLOCK_MASS, 23}},
    {"mbmb", offsetof(susybsg_sminputs, mbmb), {BLOCK_SMINPUTS, 5}, {0}},
    {"mtpole", offsetof(susybsg_sminputs, mtpole), {BLOCK_SMINPUTS, 6}, {BLOCK_MASS, 6}},
    {"mw", offsetof(susybsg_sminputs, mw), {BLOCK_MASS, 24}, {BLOCK_SMINPUTS, 9}},
    {"hsm", offsetof(susybsg_sminputs, hsm), {BLOCK_MASS, 25}, {0}},
};

void read_standard_model(reader *r)
{
    table sminputs;
    table_read(r, BLOCK_SMINPUTS, REAL_PART, &sminputs);
    susybsg_sminputs defaults;
    susybsg_default_sminputs(&defaults);
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        double *value = (double *)((char *)&r->result->sm + inputs[i].offset);
        if (!is_open(*value))
            continue;
        const place usual = inputs[i].usual, other = inputs[i].other;
        const table *first = usual.id == BLOCK_MASS ? &r->mass : &sminputs;
        const table *second = other.id == BLOCK_MASS ? &r->mass : &sminputs;
        const uint32_t line = first->block != NULL ? first->block->line : 0;
        if (table_entry(first, usual.key) != NULL || has_lost_entry(r, first, usual.key)) {
            *value = table_need(r, first, usual.key, NULL);
        } else if (other.key != 0 && table_entry(second, other.key) != NULL) {
            *value = table_need(r, second, other.key, NULL);
            reader_warn(r, line, "%s %ld is missing; sminputs.%s is taken from %s %ld",
                        block_name(usual.id), usual.key, inputs[i].name, block_name(other.id),
                        other.key);
        } else {
            *value = *(const double *)((const char *)&defaults + inputs[i].offset);
            reader_warn(r, line, "%s %ld is missing; sminputs.%s takes its default",
                        block_name(usual.id), usual.key, inputs[i].name);
        }
    }
}
