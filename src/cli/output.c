/* Writes beside the target and renames. The state is global because signal handlers need it. */
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/log.h"
#include "text/status.h"

static int descriptor = STDOUT_FILENO;
static const char *name = "standard output";
static char target[PATH_MAX], temporary[PATH_MAX + 32];
static volatile sig_atomic_t has_temporary;

static void remove_temporary(void)
{
    if (has_temporary)
        unlink(temporary);
}

static void end_by_signal(int number)
{
    remove_temporary();
    raise(number);
}

/* Other threads may be waiting for input, so this does not return to them. */
static _Noreturn void fail(void)
{
    log_error(name, 0, "cannot write: %s", strerror(errno));
    remove_temporary();
    _exit(STATUS_IO);
}

static void clean_up_at_any_end(void)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
    const struct sigaction once = {.sa_handler = end_by_signal, .sa_flags = SA_RESETHAND};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        struct sigaction before;
        if (sigaction(signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(signals[i], &once, NULL);
    }
    atexit(remove_temporary);
}

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? 0 : (int)(slash + 1 - path);
}

/* Follows symbolic links, dangling ones too, so that the link stays and its file is replaced. */
static void find_target(const char *path)
{
    char link[PATH_MAX];
    for (int kept = 0, hops = 0;; hops++, kept = *path == '/' ? 0 : folder_length(target)) {
        errno = hops > 40 ? ELOOP : ENAMETOOLONG;
        if (hops > 40 || kept + strlen(path) >= sizeof target)
            fail();
        memcpy(target + kept, path, strlen(path) + 1);
        const ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            return;
        link[length] = '\0';
        path = link;
    }
}

static void open_temporary(const char *path, mode_t mode)
{
    find_target(path);
    snprintf(temporary, sizeof temporary, "%.*s." PROGRAM ".XXXXXX", folder_length(target), target);
    clean_up_at_any_end();
    descriptor = mkstemp(temporary);
    if (descriptor < 0)
        fail();
    has_temporary = true;
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
}

static bool is_standard_output(const struct stat *file)
{
    struct stat out;
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file->st_dev &&
           out.st_ino == file->st_ino;
}

void output_open(const char *path)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (path == NULL || strcmp(path, "-") == 0)
        return;
    name = path;
    struct stat file;
    if (stat(path, &file) != 0) {
        const mode_t mask = umask(0);
        umask(mask);
        open_temporary(path, 0666 & ~mask);
    } else if (is_standard_output(&file)) {
        return;
    } else if (!S_ISREG(file.st_mode)) {
        descriptor = open(path, O_WRONLY);
        if (descriptor < 0)
            fail();
    } else if (access(path, W_OK) == 0) {
        open_temporary(path, file.st_mode & 0777);
    } else {
        fail();
    }
}

void output_write(const char *bytes, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno != EINTR) {
            fail();
        }
    }
}

void output_commit(void)
{
    if (has_temporary && fsync(descriptor) != 0 && errno != EINVAL)
        fail();
    if (close(descriptor) != 0 || (has_temporary && rename(temporary, target) != 0))
        fail();
    has_temporary = false;
}

bool output_is_terminal(void)
{
    return isatty(descriptor);
}
