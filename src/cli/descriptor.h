/* read(2) and write(2) that wait, also where another process has made the stream non-blocking. */
#ifndef CLI_DESCRIPTOR_H
#define CLI_DESCRIPTOR_H

#include <stdbool.h>
#include <sys/types.h>

/* What has arrived: at least one byte, 0 at the end, or -1 with errno. */
ssize_t read_some(int descriptor, char *bytes, size_t size);

/* False with errno. */
bool write_all(int descriptor, const char *bytes, size_t size);

#endif
