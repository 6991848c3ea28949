/* Reads a matrix straight from the document, with the checks of value.c. */
#include "spectrum/entries/named_blocks.h"

#include <string.h>

#include "slha/entry.h"

static bool is_named(const slha_document *d, const slha_block *b, const char *name)
{
    return b->name[0] == name[0] && slha_equals(slha_whole_name(d, b), name) && slha_has_data(d, b);
}

const slha_block *named_block(const reader *r, const char *name)
{
    const slha_document *d = r->document;
    for (size_t i = d->block_count; i-- > 0;)
        if (is_named(d, &d->blocks[i], name))
            return &d->blocks[i];
    return NULL;
}

/* Adds the entries times `unit`, 1 or i. */
static void add_block(reader *r, const slha_block *b, const char *name, double complex unit,
                      int size, double complex *entries)
{
    const slha_document *d = r->document;
    slha_entry e;
    bool has_last = false;
    for (slha_line line = slha_header(d, b); slha_next_entry(d, b, &line, 2, &e);) {
        const double value = slha_value(e.rest);
        if (!e.indexed || isnan(value) || e.index[0] < 1 || e.index[0] > size || e.index[1] < 1 ||
            e.index[1] > size) {
            reader_fail(
                r, line.number,
                "line %u, in %s, is not two indices up to %d and a finite number; correct it",
                line.number, name, size);
            continue;
        }
        double complex *z = &entries[(e.index[0] - 1) * size + e.index[1] - 1];
        has_last |= e.index[0] == size && e.index[1] == size;
        const double earlier = creal(*z / unit);
        if (earlier != 0 && fabs(earlier - value) > 1e-6 * fabs(value))
            reader_fail(r, line.number,
                        "a duplicate of %s %ld %ld at line %u contradicts an earlier one; remove "
                        "one, or use --stream if the input holds many spectra",
                        name, e.index[0], e.index[1], line.number);
        *z += (value - earlier) * unit;
    }
    if ((!has_last && stops_inside(&r->file->blocks, r->file->end, b)) ||
        (b->end == d->size && r->file->end.number == NUMBER_CUT))
        reader_fail(r, d->line_count, "the file is cut off inside %s; run the generator again",
                    name);
}

/* Of blocks at several scales, the last one counts. */
static void add_part(reader *r, const char *name, double complex unit, int size,
                     double complex *entries)
{
    const slha_document *d = r->document;
    const slha_block *last = named_block(r, name);
    for (const slha_block *b = d->blocks; last != NULL && b <= last; b++)
        if (b == last || (is_named(d, b, name) && slha_scale(d, b) == slha_scale(d, last)))
            add_block(r, b, name, unit, size, entries);
}

void named_matrix(reader *r, const char *real, const char *imaginary, int size,
                  double complex *entries)
{
    memset(entries, 0, sizeof *entries * (size_t)size * (size_t)size);
    add_part(r, real, 1, size, entries);
    if (imaginary != NULL)
        add_part(r, imaginary, I, size, entries);
}

matrix3 named_matrix3(reader *r, const char *real, const char *imaginary)
{
    double complex entries[9];
    named_matrix(r, real, imaginary, 3, entries);
    matrix3 m;
    memcpy(m.at, entries, sizeof entries);
    return m;
}
