/* The file that is written beside the output's target, and takes its place or vanishes. */
#ifndef CLI_TEMPORARY_H
#define CLI_TEMPORARY_H

#include <stdbool.h>
#include <sys/stat.h>

/* `old` describes the target, or is NULL if there is none yet. Returns a descriptor, or -1 with
 * errno. From then on, any end of the program that can be caught removes the file. Call this before
 * other threads start. */
int temporary_create(const char *target, const struct stat *old);

/* False with errno. */
bool temporary_rename(const char *target);
void temporary_remove(void);

/* The length of a path up to and with its last slash. */
int folder_length(const char *name);

#endif
