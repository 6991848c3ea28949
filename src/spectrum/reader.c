/* Records the error and the warnings of a reading. */
#include "spectrum/reader.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(printf, 3, 0))) static void compose(spectrum_message *message, uint32_t line,
                                                          const char *format, va_list arguments)
{
    message->line = line;
    (void)vsnprintf(message->text, sizeof message->text, format, arguments);
}

void reader_fail(reader *r, uint32_t line, const char *format, ...)
{
    if (r->failed)
        return;
    r->failed = true;
    va_list arguments;
    va_start(arguments, format);
    compose(&r->result->error, line, format, arguments);
    va_end(arguments);
}

void reader_warn(reader *r, uint32_t line, const char *format, ...)
{
    spectrum *s = r->result;
    if (s->warning_count == SPECTRUM_MAX_WARNINGS)
        return;
    spectrum_message *message = &s->warnings[s->warning_count];
    va_list arguments;
    va_start(arguments, format);
    compose(message, line, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < s->warning_count; i++) {
        if (strcmp(s->warnings[i].text, message->text) == 0)
            return;
    }
    s->warning_count++;
}

void table_read(const reader *r, block_id id, block_part part, table *t)
{
    const block_range *range = &r->blocks.of[part][id];
    double scale = 0;
    const slha_block *first =
        block_runs(id) ? running_block(&r->blocks, &r->set, range, &scale) : range->first;
    table_fill(&r->blocks, id, part, first, scale, t);
}
