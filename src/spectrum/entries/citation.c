/* The pieces of a message. */
#include "spectrum/entries/citation.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

citation entry_name(const table *t, long key)
{
    citation c;
    const char *prefix = t->part == IMAGINARY_PART ? "IM" : "", *name = block_name(t->id);
    if (key == WHOLE_BLOCK)
        (void)snprintf(c.text, sizeof c.text, "%s%s", prefix, name);
    else if (block_indices(t->id) == 2)
        (void)snprintf(c.text, sizeof c.text, "%s%s %ld %ld", prefix, name, key / 10, key % 10);
    else
        (void)snprintf(c.text, sizeof c.text, "%s%s %ld", prefix, name, key);
    return c;
}

citation cite(const table *t, long key)
{
    citation c = entry_name(t, key);
    const entry *e = table_entry(t, key);
    const size_t used = strlen(c.text);
    if (e != NULL && !isnan(e->value))
        (void)snprintf(c.text + used, sizeof c.text - used, " = %g at line %u", e->value,
                       (unsigned)e->line);
    return c;
}

void message_add(spectrum_message *message, const char *format, ...)
{
    const size_t used = strlen(message->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message->text + used, sizeof message->text - used, format, arguments);
    va_end(arguments);
}

const char *list_separator(size_t i, size_t count)
{
    return i == 0 ? "" : i + 1 == count ? " and " : ", ";
}
