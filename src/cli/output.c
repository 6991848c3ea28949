/* Tells the kinds of output apart: a descriptor that the caller opened is written where it stands,
 * a device or pipe is opened, and a file is written beside its target and renamed. */
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/descriptor.h"
#include "cli/log.h"
#include "cli/temporary.h"
#include "text/status.h"

static enum { INHERITED, OPENED, REPLACED } kind;
static int descriptor = STDOUT_FILENO;
static const char *name = "standard output";
static char target[PATH_MAX];
static struct stat old;
static bool has_old;

/* Other threads may be waiting for input, so this does not return to them. */
static _Noreturn void fail(void)
{
    const int error = errno;
    temporary_remove();
    log_error(name, 0, "cannot write: %s", strerror(error));
    _exit(STATUS_IO);
}

static bool is_old(const struct stat *file)
{
    return has_old && file->st_dev == old.st_dev && file->st_ino == old.st_ino;
}

static bool writes_to_old(int stream)
{
    struct stat file;
    return fstat(stream, &file) == 0 && is_old(&file) &&
           (fcntl(stream, F_GETFL) & O_ACCMODE) != O_RDONLY;
}

/* The number if `target` is like /dev/fd/3 or /proc/PID/fd/3, or -1. */
static int descriptor_named(void)
{
    const char *digits = target + folder_length(target);
    const size_t length = strlen(digits);
    struct stat link, descriptors;
    if (length == 0 || length > 9 || strspn(digits, "0123456789") != length ||
        lstat(target, &link) != 0 ||
        (stat("/proc/self/fd", &descriptors) != 0 && stat("/dev/fd", &descriptors) != 0))
        return -1;
    return link.st_dev == descriptors.st_dev ? (int)strtol(digits, NULL, 10) : -1;
}

/* Follows symbolic links, dangling ones too, so that the link stays and its file is replaced. Stops
 * at the name of a descriptor, unless that is ours and only reads the file. */
static int find_target(const char *path)
{
    char link[PATH_MAX];
    for (int kept = 0, hops = 0;; hops++, kept = *path == '/' ? 0 : folder_length(target)) {
        errno = hops > 40 ? ELOOP : ENAMETOOLONG;
        if (hops > 40 || kept + strlen(path) >= sizeof target)
            fail();
        memcpy(target + kept, path, strlen(path) + 1);
        const int named = descriptor_named();
        struct stat file;
        if (named >= 0 && (writes_to_old(named) || fstat(named, &file) != 0 || !is_old(&file)))
            return named;
        const ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            return -1;
        link[length] = '\0';
        path = link;
    }
}

void output_choose(const char *path)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (path == NULL || strcmp(path, "-") == 0) {
        has_old = fstat(STDOUT_FILENO, &old) == 0;
        return;
    }
    name = path;
    has_old = stat(path, &old) == 0;
    const int named = find_target(path);
    const int candidates[] = {named, STDOUT_FILENO, STDERR_FILENO};
    for (size_t i = 0; i < sizeof candidates / sizeof *candidates; i++) {
        descriptor = candidates[i];
        if (descriptor >= 0 && writes_to_old(descriptor))
            return;
    }
    kind = has_old && (named >= 0 || !S_ISREG(old.st_mode)) ? OPENED : REPLACED;
}

bool output_is(const struct stat *file)
{
    return is_old(file) && (S_ISREG(old.st_mode) || S_ISFIFO(old.st_mode));
}

bool output_is_replaced(void)
{
    return kind == REPLACED;
}

static void say_what_is_not_kept(void)
{
    struct stat now;
    if (fstat(descriptor, &now) == 0 && (now.st_uid != old.st_uid || now.st_gid != old.st_gid))
        log_warning(name, "its owner or group cannot be kept; the new file is yours");
    if (old.st_nlink > 1)
        log_warning(name, "its other hard links keep the old contents");
}

void output_open(bool quiet)
{
    if (kind == OPENED)
        descriptor = open(name, S_ISREG(old.st_mode) ? O_WRONLY | O_APPEND : O_WRONLY);
    else if (kind == REPLACED && has_old)
        descriptor = access(name, W_OK) == 0 ? temporary_create(target, &old) : -1;
    else if (kind == REPLACED)
        descriptor = temporary_create(target, NULL);
    if (descriptor < 0)
        fail();
    if (kind == REPLACED && has_old && !quiet)
        say_what_is_not_kept();
}

void output_write(const char *bytes, size_t size)
{
    if (!write_all(descriptor, bytes, size))
        fail();
}

bool output_is_terminal(void)
{
    return isatty(descriptor);
}

void output_commit(void)
{
    if (kind == REPLACED && fsync(descriptor) != 0 && errno != EINVAL)
        fail();
    if (descriptor != STDERR_FILENO && close(descriptor) != 0)
        fail();
    if (kind == REPLACED && !temporary_rename(target))
        fail();
}
