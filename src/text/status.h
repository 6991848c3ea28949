/* The program's name and exit statuses. Of several, the largest wins. */
#ifndef TEXT_STATUS_H
#define TEXT_STATUS_H

#include <stdio.h>
#include <stdlib.h>

#define PROGRAM "susybsg-slha"

enum { STATUS_DONE, STATUS_BAD_POINT, STATUS_USAGE, STATUS_IO };

/* Returns the result of an allocation, or ends the program if that failed. */
static inline void *allocated(void *memory)
{
    if (memory == NULL) {
        fputs(PROGRAM ": error: out of memory\n", stderr);
        exit(STATUS_IO);
    }
    return memory;
}

#endif
