/* The memory of the integrals only grows, so a scan soon allocates nothing. */
#include "wilson/gluino/known.h"

#include <stdint.h>
#include <stdlib.h>

enum { ALIGNMENT = 64 };

void gluino_forget(known_integrals *known)
{
    free(known->one_loop.block);
    free(known->lines.block);
}

/* glibc's aligned_alloc leaves pieces behind that keep it from reusing a large block. */
bool gluino_renew(integral_store *store, size_t bytes)
{
    store->filled = false;
    if (bytes <= store->bytes)
        return true;
    free(store->block);
    char *block = malloc(bytes + ALIGNMENT);
    *store = (integral_store){.block = block};
    if (!block)
        return false;
    store->memory = block + ALIGNMENT - (uintptr_t)block % ALIGNMENT;
    store->bytes = bytes;
    return true;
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
