/* Reads a whole file into a text. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "text/text.h"

enum { STEP = 1 << 15 };

int text_read_file(text *t, const char *path, size_t most)
{
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return errno;
    ssize_t got = 1;
    while (got > 0 && t->size <= most && text_reserve(t, STEP) != NULL) {
        while ((got = read(file, t->bytes + t->size, STEP)) < 0 && errno == EINTR)
            continue;
        t->size += got > 0 ? (size_t)got : 0;
    }
    const int error = t->failed ? ENOMEM : got < 0 ? errno : 0;
    close(file);
    return error;
}

void text_errno(text *t, int error)
{
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    text_string(t, reason);
    t->failed = t->failed || error == ENOMEM;
}
