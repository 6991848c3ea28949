/* Searches the comments of all blocks. */
#include "spectrum/entries/labels.h"

#include <stdio.h>

#include "slha/entry.h"

static bool is_labelled(slha_span rest, const char *label)
{
    slha_span comment = slha_comment(rest), word, more;
    return slha_next_field(&comment, &word) && slha_equals(word, label) &&
           !slha_next_field(&comment, &more);
}

labelled find_labelled(const reader *r, const char *label)
{
    const slha_document *d = r->document;
    for (const slha_block *b = d->blocks; b < d->blocks + d->block_count; b++) {
        slha_entry e;
        for (slha_line line = slha_header(d, b); slha_next_entry(d, b, &line, 1, &e);) {
            if (!e.indexed || !is_labelled(e.rest, label) || isnan(slha_value(e.rest)))
                continue;
            labelled found = {.line = line.number, .value = slha_value(e.rest)};
            char name[32];
            slha_printable(name, sizeof name, slha_whole_name(d, b));
            (void)snprintf(found.cited.text, sizeof found.cited.text, "%s %d = %g at line %u", name,
                           (int)e.index[0], found.value, line.number);
            return found;
        }
    }
    return (labelled){.value = NAN};
}
