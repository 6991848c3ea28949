/* Messages that differ only in their numbers are of one kind. A kind of warning is shown for the
 * first point that has it and a kind of error for the first few; the rest are counted. */
#include "cli/log.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "cli/descriptor.h"
#include "cli/memory.h"

enum { KINDS_MAX = 256, ERRORS_SHOWN = 20 };

/* In a queue, each is followed by its message. */
typedef struct {
    uint64_t hash;
    unsigned long long point;
    size_t size, text_start;
    bool error;
} record;

typedef struct {
    record first;
    char *example;
    unsigned long long points, last_point;
} kind;

static kind kinds[KINDS_MAX];
static size_t kind_count;
static unsigned long long unlisted; /* warnings of kinds for which there was no room */
static bool progress_shown;

static void start_message(text *out, const char *file, long line, bool error)
{
    text_string(out, PROGRAM ": ");
    if (file != NULL) {
        text_one_line(out, file, "");
        if (line > 0) {
            text_char(out, ':');
            text_count(out, (unsigned long long)line);
        }
        text_string(out, ": ");
    }
    text_string(out, error ? "error: " : "warning: ");
}

static void print(const char *bytes, size_t size)
{
    log_erase_progress();
    write_all(STDERR_FILENO, bytes, size);
}

static void print_message(const char *file, long line, bool error, const char *what)
{
    text message = {0};
    start_message(&message, file, line, error);
    text_one_line(&message, what, "");
    text_char(&message, '\n');
    print(whole_text(&message), message.size);
    text_free(&message);
}

void log_error(const char *file, long line, const char *format, ...)
{
    char what[2 * NOTE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(what, sizeof what, format, arguments);
    va_end(arguments);
    print_message(file, line, true, what);
}

void log_warning(const char *file, const char *what)
{
    print_message(file, 0, false, what);
}

void log_remark(const char *format, ...)
{
    char line[2 * NOTE_SIZE] = PROGRAM ": ";
    const size_t start = strlen(line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + start, sizeof line - start, format, arguments);
    va_end(arguments);
    print(line, strlen(line));
}

static uint64_t hash_of_letters(const note *n)
{
    uint64_t hash = n->error;
    for (const unsigned char *c = (const unsigned char *)n->text; *c != '\0'; c++) {
        if (*c >= 'A' && *c != 'e')
            hash = hash * 33 + *c;
    }
    return hash;
}

void log_collect(text *queue, const point *p, long lines_before, bool batch, bool quiet)
{
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (quiet && !n->error)
            continue;
        record r = {.hash = hash_of_letters(n), .point = p->label.number, .error = n->error};
        text_append(queue, &r, sizeof r);
        const size_t start = queue->size;
        const long line = n->line > 0 || lines_before == 0 ? n->line : 1;
        start_message(queue, p->label.source, lines_before + line, n->error);
        r.text_start = queue->size - start;
        text_one_line(queue, n->text, "");
        if (n->error && n->kind != NO_WARNING) /* the name with which --strict can be spared it */
            text_printf(queue, " [%s]", warning_name(n->kind));
        if (batch) {
            text_string(queue, " (point ");
            text_count(queue, p->label.number);
            text_char(queue, ')');
        }
        text_char(queue, '\n');
        r.size = queue->size - start;
        need_memory(!queue->failed);
        memcpy(queue->bytes + start - sizeof r, &r, sizeof r);
    }
}

static kind *kind_of(const record *r, const char *message)
{
    for (kind *k = kinds; k < kinds + kind_count; k++) {
        if (k->first.hash == r->hash)
            return k;
    }
    if (kind_count == KINDS_MAX)
        return NULL;
    kinds[kind_count] = (kind){.first = *r};
    kinds[kind_count].example =
        allocated(strndup(message + r->text_start, r->size - r->text_start));
    return &kinds[kind_count++];
}

static unsigned long long points_shown(const kind *k)
{
    return k->first.error ? ERRORS_SHOWN : 1;
}

void log_print(const text *queue)
{
    record r;
    for (size_t at = 0; at < queue->size; at += sizeof r + r.size) {
        memcpy(&r, queue->bytes + at, sizeof r);
        const char *message = queue->bytes + at + sizeof r;
        kind *k = kind_of(&r, message);
        if (k != NULL) {
            k->points += k->last_point != r.point;
            k->last_point = r.point;
        }
        if (k != NULL ? k->points <= points_shown(k) : r.error)
            print(message, r.size);
        else
            unlisted += k == NULL;
    }
}

void log_finish(void)
{
    log_erase_progress();
    for (kind *k = kinds; k < kinds + kind_count; k++) {
        if (k->points > points_shown(k))
            log_remark("%llu points had %s like: %s", k->points,
                       k->first.error ? "an error" : "a warning", k->example);
        free(k->example);
    }
    kind_count = 0;
    if (unlisted > 0)
        log_remark("%llu warnings of other kinds are only in the output\n", unlisted);
}

void log_erase_progress(void)
{
    static const char erase[] = "\r\033[K";
    if (progress_shown)
        write_all(STDERR_FILENO, erase, sizeof erase - 1);
    progress_shown = false;
}

void log_progress(unsigned long long done, unsigned long long bad, unsigned long long total)
{
    static double start, next;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const double now = (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
    if (next == 0) {
        start = now;
        next = now + 1;
    }
    if (now < next)
        return;
    next = now + 0.25;
    if (!isatty(STDERR_FILENO))
        return;
    const double rate = (double)done / (now - start);
    text line = {0};
    text_printf(&line, "\r%llu points, %llu bad, %.0f a second", done, bad, rate);
    if (total >= done && done > 0)
        text_printf(&line, ", %.0f%%, %.0f s left", 100.0 * (double)done / (double)total,
                    (double)(total - done) / rate);
    text_string(&line, "\033[K");
    write_all(STDERR_FILENO, whole_text(&line), line.size);
    text_free(&line);
    progress_shown = true;
}
