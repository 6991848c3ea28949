/* The program's one output: standard output, or a file that is replaced whole or not at all. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>

/* A failure in any of these ends the program with STATUS_IO, and leaves the file as it was. */

/* NULL and "-" mean standard output. */
void output_open(const char *path);
void output_write(const char *bytes, size_t size);

/* Puts the file in place. It is dropped if the program ends without this call. */
void output_commit(void);

bool output_is_terminal(void);

#endif
