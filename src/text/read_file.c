/* Reads a whole file into a text. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "text/text.h"

enum { STEP = 1 << 15 };

int text_read_file(text *t, const char *path, size_t most)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return errno;
    while (t->size <= most && !feof(file) && !ferror(file) && text_reserve(t, STEP) != NULL)
        t->size += fread(t->bytes + t->size, 1, STEP, file);
    const int error = t->failed ? ENOMEM : ferror(file) ? errno : 0;
    fclose(file);
    return error;
}

void text_errno(text *t, int error)
{
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    text_string(t, reason);
    t->failed = t->failed || error == ENOMEM;
}
