/* Running out of memory ends the program. */
#ifndef CLI_MEMORY_H
#define CLI_MEMORY_H

#include <stdio.h>
#include <stdlib.h>

#include "text/status.h"
#include "text/text.h"

static inline void need_memory(bool granted)
{
    if (!granted) {
        fputs(PROGRAM ": error: out of memory\n", stderr);
        exit(STATUS_IO);
    }
}

/* Returns the result of an allocation. */
static inline void *allocated(void *memory)
{
    need_memory(memory != NULL);
    return memory;
}

/* As text_terminated. */
static inline const char *whole_text(text *t)
{
    const char *bytes = text_terminated(t);
    need_memory(!t->failed);
    return bytes;
}

#endif
