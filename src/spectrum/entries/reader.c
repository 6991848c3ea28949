/* Records the error and the warnings of a reading. */
#include "spectrum/entries/reader.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(printf, 3, 0))) static void compose(spectrum_message *message, uint32_t line,
                                                          const char *format, va_list arguments)
{
    message->line = line;
    message->remedies = 0;
    (void)vsnprintf(message->text, sizeof message->text, format, arguments);
}

static bool is_heard(reader *r)
{
    r->doubted |= r->on_trial && !r->muted;
    return !r->on_trial && !r->muted;
}

void reader_fail(reader *r, uint32_t line, const char *format, ...)
{
    if (!is_heard(r) || r->failed)
        return;
    r->failed = true;
    va_list arguments;
    va_start(arguments, format);
    compose(&r->result->error, line, format, arguments);
    va_end(arguments);
}

void reader_refuse_model(reader *r, uint32_t line, const char *format, ...)
{
    if (!is_heard(r) || r->failed)
        return;
    r->failed = r->is_other_model = true;
    va_list arguments;
    va_start(arguments, format);
    compose(&r->result->error, line, format, arguments);
    va_end(arguments);
}

void reader_warn(reader *r, warning_kind kind, uint32_t line, const char *format, ...)
{
    spectrum *s = r->result;
    if (!is_heard(r) || s->warning_count == SPECTRUM_MAX_WARNINGS)
        return;
    spectrum_message *message = &s->warnings[s->warning_count];
    va_list arguments;
    va_start(arguments, format);
    compose(message, line, format, arguments);
    va_end(arguments);
    message->kind = kind;
    for (size_t i = 0; i < s->warning_count; i++) {
        if (strcmp(s->warnings[i].text, message->text) == 0)
            return;
    }
    s->warning_count++;
}

void reader_advise(reader *r, unsigned remedies)
{
    if (!r->muted && !r->on_trial && r->result->warning_count > 0)
        r->result->warnings[r->result->warning_count - 1].remedies |= remedies;
}

void reader_miss(reader *r, const table *t, long key, input_id input)
{
    if (!is_heard(r) || r->missing_count == MOST_MISSING)
        return;
    for (size_t i = 0; i < r->missing_count; i++) {
        if (r->missing[i].where.in == t && r->missing[i].where.key == key)
            return;
    }
    r->missing[r->missing_count].where = (place){t, key};
    r->missing[r->missing_count++].input = input;
}

/* For a block that the file has only at scales that are not used. */
static bool explain_by_scale(const reader *r, const table *t, spectrum_message *message)
{
    const slha_block *block = r->file->blocks.of[t->part][t->id].first;
    if (t->block != NULL || block == NULL)
        return false;
    message_add(
        message,
        ", and %s has Q = %g at line %u, too far from the stops or the other running blocks",
        block->name, slha_scale(r->document, block), block->line);
    return true;
}

static void explain_missing(const reader *r, spectrum_message *message)
{
    bool at_end = false;
    for (size_t i = 0; i < r->missing_count; i++) {
        const table *t = r->missing[i].where.in;
        if (explain_by_scale(r, t, message))
            return;
        at_end = at_end || (t->block != NULL && t->block->end == r->document->size);
    }
    if (r->file->end.unfinished || (at_end && has_block(r, BLOCK_SPINFO)))
        message_add(message, ", and the file may be cut off");
    else if (!explain_by_scale(r, real_table(r, BLOCK_MSOFT), message))
        explain_by_scale(r, r->hmix, message);
}

/* Only where they would make up for all that is missing. */
static void list_settings(const reader *r, spectrum_message *message)
{
    for (size_t i = 0; i < r->missing_count; i++) {
        if (r->missing[i].input == NO_INPUT)
            return;
    }
    message_add(message, ", or set ");
    for (size_t i = 0; i < r->missing_count; i++)
        message_add(message, "%s%s", list_separator(i, r->missing_count),
                    input_setting(r->missing[i].input));
}

bool reader_conclude(reader *r)
{
    const size_t count = r->missing_count;
    if (count == 0)
        return !r->failed;
    spectrum_message *error = &r->result->error;
    const slha_block *first = r->missing[0].where.in->block;
    if (r->failed)
        message_add(error, ". Also, ");
    else
        *error = (spectrum_message){.line = first != NULL ? first->line : 0};
    for (size_t i = 0; i < count; i++)
        message_add(error, "%s%s", list_separator(i, count),
                    entry_name(r->missing[i].where.in, r->missing[i].where.key).text);
    message_add(error, " %s missing", count == 1 ? "is" : "are");
    explain_missing(r, error);
    message_add(error, "; supply %s", count == 1 ? "it" : "them");
    list_settings(r, error);
    message_add(error, "%s", r->missing_advice);
    error->remedies = r->missing_remedies;
    return false;
}
