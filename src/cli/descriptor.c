/* The flag O_NONBLOCK is shared with whoever else holds the stream, so it is left as it is. */
#include "cli/descriptor.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

static bool may_retry(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    return poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1) >= 0 || errno == EINTR;
}

ssize_t read_some(int descriptor, char *bytes, size_t size)
{
    ssize_t got;
    while ((got = read(descriptor, bytes, size)) < 0 && may_retry(descriptor, POLLIN))
        continue;
    return got;
}

bool write_all(int descriptor, const char *bytes, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (!may_retry(descriptor, POLLOUT)) {
            return false;
        }
    }
    return true;
}
