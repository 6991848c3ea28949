/* Makes the new file like the old one, and cleans up after signals. The state is global because
 * their handler needs it. */
#include "cli/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include "cli/memory.h"

static char path[PATH_MAX + 64];
static volatile sig_atomic_t exists;

int folder_length(const char *name)
{
    const char *slash = strrchr(name, '/');
    return slash == NULL ? 0 : (int)(slash + 1 - name);
}

void temporary_remove(void)
{
    if (exists)
        unlink(path);
}

/* The handler stays in place until the file is gone, as a second signal may reach another thread.
 */
static void end_by_signal(int number)
{
    temporary_remove();
    signal(number, SIG_DFL);
    raise(number);
}

static bool ends_the_program(int number)
{
    static const int harmless[] = {SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++) {
        if (number == harmless[i])
            return false;
    }
    struct sigaction now;
    return sigaction(number, NULL, &now) == 0 && now.sa_handler == SIG_DFL;
}

static void clean_up_at_any_end(void)
{
    const struct sigaction action = {.sa_handler = end_by_signal};
    for (int number = 1; number <= SIGRTMAX; number++) {
        if (ends_the_program(number))
            sigaction(number, &action, NULL);
    }
    atexit(temporary_remove);
}

/* Access control lists are among these. One that the folder handed down must not stay. */
static void copy_attributes(const char *target, int descriptor)
{
#ifdef __linux__
    (void)fremovexattr(descriptor, "system.posix_acl_access");
    char *names = allocated(malloc(XATTR_LIST_MAX + XATTR_SIZE_MAX)),
         *value = names + XATTR_LIST_MAX;
    const ssize_t length = listxattr(target, names, XATTR_LIST_MAX);
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1) {
        const ssize_t size = getxattr(target, names + at, value, XATTR_SIZE_MAX);
        if (size >= 0)
            (void)fsetxattr(descriptor, names + at, value, (size_t)size, 0);
    }
    free(names);
#else
    (void)target, (void)descriptor;
#endif
}

/* As far as the user's rights and the file system allow. Another group gets no more than all. */
static void make_like(const char *target, const struct stat *old, int descriptor)
{
    mode_t mode = old->st_mode & 07777;
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0) {
        mode &= ~(mode_t)(S_ISUID | S_ISGID);
        if (fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
            mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3;
    }
    copy_attributes(target, descriptor);
    (void)fchmod(descriptor, mode);
}

/* Not mkstemp(), whose mode would override the folder's defaults for a new file. Processes on other
 * machines may share the folder and the number. */
static int create_unique(const char *target, mode_t mode)
{
    for (unsigned attempt = 0;; attempt++) {
        snprintf(path, sizeof path, "%.*s." PROGRAM ".%ld.%u", folder_length(target), target,
                 (long)getpid(), attempt);
        const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, mode);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
}

int temporary_create(const char *target, const struct stat *old)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    clean_up_at_any_end();
    const int descriptor = create_unique(target, old == NULL ? 0666 : 0600);
    exists = descriptor >= 0;
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (descriptor >= 0 && old != NULL)
        make_like(target, old, descriptor);
    return descriptor;
}

bool temporary_rename(const char *target)
{
    exists = rename(path, target) != 0;
    return !exists;
}
