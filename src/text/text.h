/* A growing byte buffer, and the ways in which numbers and foreign strings are put into it. */
#ifndef TEXT_TEXT_H
#define TEXT_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {0}. The bytes are not terminated. Whoever hands them on checks `failed` first. */
typedef struct {
    char *bytes;
    size_t size, capacity;
    bool failed; /* memory ran out, so something is missing */
} text;

void text_free(text *t);

/* Frees a text that went into `whole`, which fails if that did. */
void text_free_part(text *part, text *whole);

/* Empties the text, and keeps its memory. */
void text_clear(text *t);

/* Makes room for `extra` more bytes and returns where they go, or NULL. The caller advances
 * t->size. */
char *text_reserve(text *t, size_t extra);

void text_append(text *t, const void *bytes, size_t size);
void text_sink(void *t, const char *bytes, size_t size); /* the same, for an slha_writer */
void text_char(text *t, char c);
void text_string(text *t, const char *string);
void text_printf(text *t, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_count(text *t, unsigned long long count);

/* The bytes as a C string, until the next change. Empty if the text has failed. */
const char *text_terminated(text *t);

/* The last byte, or 0. */
char text_last(const text *t);

/* Appends a file, and stops soon after `most` bytes. Returns 0 or an errno. */
int text_read_file(text *t, const char *path, size_t most);

/* What an errno means. ENOMEM also fails the text. */
void text_errno(text *t, int error);

/* As printf's %.8E. */
void text_real(text *t, double x);

/* The fewest digits that read back as x, in a form that YAML 1.1 and JSON take for a number. */
void text_exact(text *t, double x);

/* Valid UTF-8 on one line: control characters, line separators, stray bytes and the ASCII
 * characters in `banned` become '?'. */
void text_one_line(text *t, const char *string, const char *banned);

/* A CSV field (RFC 4180) on one line, which no spreadsheet takes for a formula. */
void text_csv(text *t, const char *string);

/* A JSON string with its quotes. Bytes that are not UTF-8 become U+FFFD. */
void text_json(text *t, const char *string);

#endif
