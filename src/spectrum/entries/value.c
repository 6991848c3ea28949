/* Checks an entry at the time when it is needed. */
#include "spectrum/entries/value.h"

static void check_scale(reader *r, const table *t)
{
    if (!block_runs(t->id) || (t->scale == 0 && t->part == IMAGINARY_PART))
        return;
    const char *name = t->block->name;
    const uint32_t line = t->block->line;
    const bool is_matrix = t->id == BLOCK_MSQ2 || t->id == BLOCK_MSU2 || t->id == BLOCK_MSD2;
    if (is_in_set(&r->file->set, t->scale) ||
        (t->scale == 0 && is_matrix && has_quirk(r, MATRICES_WITHOUT_Q)))
        return;
    const double stated = slha_scale(r->document, t->block);
    if (isnan(stated))
        reader_fail(r, line, "the Q of %s at line %u is not a number; correct it", name, line);
    else if (t->scale < 0)
        reader_fail(r, line, "the Q of %s is not a scale (Q = %g at line %u); correct it", name,
                    stated, line);
    else if (stated == 0)
        reader_warn(r, WARN_BLOCK_SCALE, line,
                    "%s has no Q; it is taken to be at the scale of MSOFT", name);
    else
        reader_warn(r, WARN_BLOCK_SCALE, line,
                    "%s is at another Q than the other running blocks (Q = %g at line %u, for %g), "
                    "and is used as it stands",
                    name, stated, line, r->file->set.target);
}

static void refuse_value(reader *r, const table *t, long key, const entry *e, bool is_last)
{
    const citation name = entry_name(t, key);
    char found[40];
    if (is_last && (r->file->end.number == NUMBER_CUT || isnan(e->value)))
        reader_fail(r, e->line, "the file is cut off inside %s; run the generator again",
                    name.text);
    else if (isnan(e->value) && slha_data(e->text).size == 0)
        reader_fail(r, e->line, "the value of %s is missing at line %u; supply it", name.text,
                    e->line);
    else if (isnan(e->value))
        reader_fail(r, e->line,
                    "%s is '%s' at line %u, which is not a finite number; check the generator",
                    name.text, slha_printable(found, sizeof found, slha_data(e->text)), e->line);
    else
        reader_fail(r, e->conflict,
                    "a duplicate of %s at line %u contradicts %s; remove one, or use --stream if "
                    "the input holds many spectra",
                    name.text, e->conflict, cite(t, key).text);
}

static double checked_value(reader *r, const table *t, long key, const entry *e)
{
    const ending end = r->file->end;
    const bool is_last = end.unfinished && e->line == r->document->line_count;
    if (t->scale != r->file->set.scale)
        check_scale(r, t);
    if (isnan(e->value) || e->conflict != 0 || (is_last && end.number == NUMBER_CUT)) {
        refuse_value(r, t, key, e, is_last);
        return NAN;
    }
    if (is_last && end.number == NUMBER_DOUBTFUL)
        reader_warn(r, WARN_CUT_OFF, e->line,
                    "the file stops at the last digit of %s, which may be cut off",
                    cite(t, key).text);
    return e->value;
}

double table_need(reader *r, const table *t, long key, input_id input)
{
    const entry *e = table_entry(t, key);
    if (e == NULL) {
        reader_miss(r, t, key, input);
        return NAN;
    }
    if (!r->muted && input != NO_INPUT && is_needed(r, input))
        r->result->origins[input] = (place){t, key};
    return checked_value(r, t, key, e);
}

double table_get(reader *r, const table *t, long key, double otherwise)
{
    const entry *e = table_entry(t, key);
    return e != NULL ? checked_value(r, t, key, e) : otherwise;
}

static bool has_imaginary(const reader *r, const table *real, long key)
{
    if (!has_imaginary_block(r, real->id))
        return false;
    const table *imaginary = imaginary_table(r, real->id);
    return table_has(imaginary, key) && table_peek(imaginary, key) != 0;
}

bool has_complex(const reader *r, const table *real, long key)
{
    return table_has(real, key) || has_imaginary(r, real, key);
}

double complex need_complex(reader *r, const table *real, long key, input_id input)
{
    if (!has_imaginary(r, real, key))
        return table_need(r, real, key, input);
    const double im = table_need(r, imaginary_table(r, real->id), key, input);
    const bool has_real = table_has(real, key) || has_lost_entry(r, real, key);
    return (has_real ? table_need(r, real, key, input) : 0) + im * I;
}

bool has_lost_entry(const reader *r, const table *t, long key)
{
    return t->block != NULL && stops_inside(&r->file->blocks, r->file->end, t->block) &&
           !table_has(t, key);
}

uint32_t line_of(const table *t, long key)
{
    const entry *e = table_entry(t, key);
    return e != NULL ? e->line : 0;
}

/* Where absent entries count as zero, a line that is lost would go unnoticed. */
static void check_no_line_lost(reader *r, const table *t, int size)
{
    if (t->block == NULL)
        return;
    const bool at_end = t->block->end == r->document->size;
    if (r->file->end.unfinished && at_end && !table_has(t, 11L * size))
        reader_fail(r, r->document->line_count,
                    "the file is cut off inside %s; run the generator again", t->block->name);
    if (t->stray != 0)
        reader_fail(r, t->stray, "line %u, in %s, is not two indices and a value; correct it",
                    t->stray, t->block->name);
}

void table_matrix(reader *r, const table *real, int size, matrix *m)
{
    const table *imaginary = imaginary_table(r, real->id);
    check_no_line_lost(r, real, size);
    check_no_line_lost(r, imaginary, size);
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            const long key = 10 * (i + 1) + j + 1;
            const double re = table_get(r, real, key, 0);
            m->at[i][j] = re + table_get(r, imaginary, key, 0) * I;
        }
    }
}

void table_matrix3(reader *r, const table *real, matrix3 *m)
{
    matrix wide;
    table_matrix(r, real, 3, &wide);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            m->at[i][j] = wide.at[i][j];
}
