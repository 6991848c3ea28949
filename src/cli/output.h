/* The program's one output: a stream, or a file that is replaced whole or not at all. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* A failure in any of these ends the program with STATUS_IO, and leaves the file as it was. */

/* Finds out what `path` is, and changes nothing yet. NULL and "-" mean standard output. */
void output_choose(const char *path);

/* Whether the output is this file or named pipe, under whatever name. */
bool output_is(const struct stat *file);
bool output_is_replaced(void);

void output_open(bool quiet);
void output_write(const char *bytes, size_t size);
bool output_is_terminal(void);

/* Puts the file in place. It is dropped if the program ends without this call. */
void output_commit(void);

#endif
