/* The memory of the integrals only grows, so a scan soon allocates nothing. */
#include "wilson/mssm/gluino/known.h"

#include <stdint.h>
#include <stdlib.h>

#include "numerics/same_bits.h"

enum { ALIGNMENT = 64 };

void gluino_forget(known_integrals *known)
{
    free(known->one_loop.room.block);
    free(known->lines.room.block);
    for (int i = 0; i < KNOWN_LAYOUTS; i++)
        free(known->layouts[i].room.block);
}

/* glibc's aligned_alloc leaves pieces behind that keep it from reusing a large block. */
static bool reserve(vector_memory *room, size_t bytes)
{
    if (bytes <= room->bytes)
        return true;
    free(room->block);
    char *block = malloc(bytes + ALIGNMENT);
    *room = (vector_memory){.block = block};
    if (!block)
        return false;
    room->memory = block + ALIGNMENT - (uintptr_t)block % ALIGNMENT;
    room->bytes = bytes;
    return true;
}

bool gluino_renew(integral_store *store, size_t bytes)
{
    store->filled = false;
    return reserve(&store->room, bytes);
}

void *gluino_find_layout(const known_integrals *known, const line_shapes *shapes)
{
    for (const known_layout *one = known->layouts; one < known->layouts + KNOWN_LAYOUTS; one++) {
        if (one->shapes.s.t1 == shapes->s.t1 && one->room.memory &&
            same_bits(&one->shapes, shapes, sizeof *shapes))
            return one->room.memory;
    }
    return NULL;
}

void *gluino_add_layout(known_integrals *known, const line_shapes *shapes, size_t bytes)
{
    known_layout *oldest = &known->layouts[known->oldest_layout++ % KNOWN_LAYOUTS];
    oldest->shapes = *shapes;
    return reserve(&oldest->room, bytes) ? oldest->room.memory : NULL;
}

unsigned gluino_changed_masses(integral_store *store, const gluino_inputs *in)
{
    unsigned changed = 0;
    for (int state = 0; state < STATE_G; state++) {
        changed |= (unsigned)(!store->filled || store->m2[state] != in->m2[state]) << state;
        store->m2[state] = in->m2[state];
    }
    store->filled = true;
    return changed;
}
