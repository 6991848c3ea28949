/* All that goes to standard error: messages, counts of repeated ones, and progress. Only one thread
 * at a time may print. */
#ifndef CLI_LOG_H
#define CLI_LOG_H

#include "point/point.h"

/* "susybsg-slha: FILE:LINE: error: ...". `file` may be NULL and `line` 0. */
void log_error(const char *file, long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void log_warning(const char *file, const char *what);

/* "susybsg-slha: ...", where the format brings its own newline. */
void log_remark(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Any thread may collect a point's notes in a queue of its own, for log_print(). The spectrum
 * starts after `lines_before` lines of its file. */
void log_collect(text *queue, const point *p, long lines_before, bool batch, bool quiet);
void log_print(const text *queue);

/* Shows progress on a terminal, after the first second. `total` is 0 where it is not known. */
void log_progress(unsigned long long done, unsigned long long bad, unsigned long long total);
void log_erase_progress(void);

/* Says how often each message was held back. */
void log_finish(void);

#endif
