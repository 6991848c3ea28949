/* Hands out the entries that a result depends on, or says why it cannot. */
#include "spectrum/value.h"

#include <stdio.h>

typedef struct {
    char text[48];
} label;

static label label_of(const table *t, long key)
{
    label l;
    const char *prefix = t->part == IMAGINARY_PART ? "IM" : "", *name = block_name(t->id);
    if (block_indices(t->id) == 2)
        (void)snprintf(l.text, sizeof l.text, "%s%s %d %d", prefix, name, (int)key / 10,
                       (int)key % 10);
    else
        (void)snprintf(l.text, sizeof l.text, "%s%s %d", prefix, name, (int)key);
    return l;
}

static void check_scale(reader *r, const table *t)
{
    if (!block_runs(t->id) || is_in_set(&r->set, t->scale))
        return;
    const char *name = t->block->name;
    if (!(t->scale >= 0))
        reader_fail(r, t->block->line, "the Q of %s is not a scale; correct it", name);
    else if (t->scale == 0)
        reader_warn(r, t->block->line, "%s has no Q; it is taken to be at the scale of MSOFT",
                    name);
    else
        reader_warn(r, t->block->line,
                    "%s is at another Q than the other running blocks, and is used as it stands",
                    name);
}

static double checked_value(reader *r, const table *t, long key, const entry *e)
{
    const bool is_last = r->unfinished && e->line == r->document->line_count;
    char found[40];
    if (t->scale != r->set.scale)
        check_scale(r, t);
    if (is_last && (r->ending == ENDING_CUT || isnan(e->value))) {
        reader_fail(r, e->line, "the file is cut off inside %s; run the generator again",
                    label_of(t, key).text);
    } else if (isnan(e->value) && slha_data(e->text).size == 0) {
        reader_fail(r, e->line, "the value of %s is missing; supply it", label_of(t, key).text);
    } else if (isnan(e->value)) {
        reader_fail(r, e->line, "%s is '%s', which is not a finite number; check the generator",
                    label_of(t, key).text, slha_printable(found, sizeof found, slha_data(e->text)));
    } else if (e->conflict != 0) {
        reader_fail(r, e->conflict,
                    "a duplicate of %s contradicts the one %u lines above; remove one, or use "
                    "--stream if the input holds many spectra",
                    label_of(t, key).text, (unsigned)(e->conflict - e->line));
    } else {
        if (is_last && r->ending == ENDING_DOUBTFUL)
            reader_warn(r, e->line, "the file stops at the last digit of %s, which may be cut off",
                        label_of(t, key).text);
        return e->value;
    }
    return NAN;
}

double table_need(reader *r, const table *t, long key, const char *setting)
{
    const entry *e = table_entry(t, key);
    if (e != NULL)
        return checked_value(r, t, key, e);
    const slha_document *d = r->document;
    const bool at_end = t->block != NULL && t->block->end == d->size;
    const char *why = r->unfinished || at_end ? ", and the file may be cut off" : "";
    if (t->block == NULL && r->blocks.of[t->part][t->id].first != NULL)
        why = " at the scale of the other running blocks";
    reader_fail(r, t->block != NULL ? t->block->line : 0, "%s is missing%s; supply it%s%s",
                label_of(t, key).text, why, setting != NULL ? ", or set " : "",
                setting != NULL ? setting : "");
    return NAN;
}

double table_get(reader *r, const table *t, long key, double otherwise)
{
    const entry *e = table_entry(t, key);
    return e != NULL ? checked_value(r, t, key, e) : otherwise;
}

/* Where absent entries count as zero, a line that is lost would go unnoticed. */
static void check_no_line_lost(reader *r, const table *t, int size)
{
    if (t->block == NULL)
        return;
    const bool at_end = t->block->end == r->document->size;
    if (r->unfinished && at_end && table_entry(t, 11L * size) == NULL)
        reader_fail(r, r->document->line_count,
                    "the file is cut off inside %s; run the generator again", t->block->name);
    if (t->stray != 0)
        reader_fail(r, t->stray, "this line of %s is not two indices and a value; correct it",
                    t->block->name);
}

void table_matrix(reader *r, const table *real, int size, matrix *m)
{
    table imaginary;
    table_read(r, real->id, IMAGINARY_PART, &imaginary);
    check_no_line_lost(r, real, size);
    check_no_line_lost(r, &imaginary, size);
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            const long key = 10 * (i + 1) + j + 1;
            const double re = table_get(r, real, key, 0);
            m->at[i][j] = re + table_get(r, &imaginary, key, 0) * I;
        }
    }
}
