/* A line is the fields, the structure, the order, the type and a value (arXiv:1008.0762). */
#include "spectrum/given/fwcoef_lines.h"

#include <string.h>

#include "slha/entry.h"
#include "slha/number.h"
#include "spectrum/entries/ending.h"
#include "spectrum/entries/flha.h"

#define SAME_SCALE 1e-4
#define SAME_VALUE 1e-6

enum { ID_FIELDS = 4, FORM_FACTOR = 99, B_TO_S = 305, B_TO_S_OF_SARAH_4_8 = 30 };

typedef struct {
    long fields, order, type;
    int which; /* -1 for another operator */
    double value;
    bool is_readable;
} parsed_line;

static parsed_line parse_line(slha_span rest)
{
    long id[ID_FIELDS] = {0};
    int count = 0;
    for (slha_span field;
         count < ID_FIELDS && slha_next_field(&rest, &field) && slha_integer(field, &id[count]);)
        count++;
    parsed_line p = {id[0] == B_TO_S_OF_SARAH_4_8 ? B_TO_S : id[0],
                     id[2],
                     id[3],
                     -1,
                     slha_value(rest),
                     count == ID_FIELDS};
    for (int i = 0; i < SUSYBSG_OPERATORS; i++)
        if (flha_operators[i].fields == p.fields && flha_operators[i].structure == id[1])
            p.which = i;
    return p;
}

/* The codes of b, of s, and twice of one quark. */
static bool is_four_quark(long fields)
{
    int count[8] = {0}, odd = 0;
    for (int i = 0; i < 4; i++, fields /= 100)
        count[fields % 100 >= 1 && fields % 100 <= 7 ? fields % 100 : 0]++;
    for (int quark = 1; quark <= 7; quark++)
        odd += count[quark] % 2;
    return count[0] == 0 && odd == 2 && count[3] % 2 == 1 && count[5] % 2 == 1;
}

static bool has_dipole_lines(const slha_document *d, const slha_block *b)
{
    for (slha_line line = slha_header(d, b); slha_next_data(d, b, &line);)
        if (parse_line(slha_line_text(d, &line)).which >= SUSYBSG_C7)
            return true;
    return false;
}

/* Also comments: an earlier run may have turned all the lines into those. */
bool has_generators_fwcoef(const reader *r)
{
    const slha_document *d = r->document;
    for (const slha_block *b = NULL; (b = slha_find(d, "FWCOEF", b)) != NULL;) {
        for (slha_line line = slha_header(d, b); slha_next_line(d, b, &line);) {
            const slha_span all = slha_line_text(d, &line);
            if (slha_data(all).size > 0 || parse_line(slha_comment(all)).which >= 0)
                return true;
        }
    }
    return false;
}

static void take_line(reader *r, fwcoef_lines *lines, int part, parsed_line p, uint32_t line)
{
    const bool has_place =
        p.order >= 0 && p.order < LINE_ORDERS && p.type >= 0 && p.type < LINE_TYPES;
    if (p.which < SUSYBSG_C7 && (p.which < 0 || !has_place)) {
        if (lines->other_operator == 0 && p.type == TYPE_NEW_PHYSICS && p.value != 0 &&
            is_four_quark(p.fields))
            lines->other_operator = line;
        return;
    }
    const char *name = flha_operators[p.which].name;
    if (p.order == FORM_FACTOR) {
        reader_fail(r, line,
                    "FWCOEF holds form factors (order 99), and no C8; give the WCxf file that "
                    "FlexibleSUSY writes beside it");
    } else if (!has_place || isnan(p.value)) {
        reader_fail(r, line,
                    "%s at line %u is not an order from 00 to 02, a type from 0 to 2 and a finite "
                    "number; check the generator",
                    name, line);
    } else {
        fwcoef_entry *e = &lines->at[part][p.which][p.order][p.type];
        if (e->line != 0 && fabs(e->value - p.value) > SAME_VALUE * fabs(p.value))
            reader_fail(r, line,
                        "a duplicate of %s at line %u contradicts line %u; remove one, or use "
                        "--stream if the input holds many spectra",
                        name, line, e->line);
        *e = (fwcoef_entry){p.value, line};
        if (p.which >= SUSYBSG_C7 && p.order >= lines->orders)
            lines->orders = (int)p.order + 1;
    }
}

static void take_block(reader *r, const slha_document *d, const slha_block *b, fwcoef_lines *lines)
{
    for (slha_line line = slha_header(d, b); slha_next_data(d, b, &line);) {
        const parsed_line p = parse_line(slha_line_text(d, &line));
        if (!p.is_readable && (p.fields == 0 || p.fields == B_TO_S))
            reader_fail(r, line.number,
                        "line %u, in %s, is not four indices and a value; correct it", line.number,
                        b->name);
        else if (p.is_readable)
            take_line(r, lines, b->name[0] == 'I', p, line.number);
    }
}

/* An absent line counts as zero, so that a lost one would go unnoticed. Among a generator's
 * commented lines, a whole last number does not show that nothing followed. */
static void check_ending(reader *r, const slha_document *d)
{
    const ending end = examine_ending(d);
    const slha_block *last = &d->blocks[d->block_count - 1];
    if (!end.unfinished || last->end != d->size || !holds_coefficients(flha_block_of(last)))
        return;
    if (end.number == NUMBER_CUT)
        reader_fail(r, d->line_count, "the file is cut off inside %s; run the generator again",
                    last->name);
    else if (end.number == NUMBER_DOUBTFUL ||
             (has_block(r, BLOCK_SPINFO) &&
              memchr(d->text + last->header_end, '#', d->size - last->header_end) != NULL))
        reader_warn(r, WARN_CUT_OFF, d->line_count,
                    "the file stops within a line of %s, and may be cut off", last->name);
}

static void take_blocks(reader *r, const slha_document *d, fwcoef_lines *lines)
{
    lines->scale = slha_scale(d, lines->block);
    for (const slha_block *b = d->blocks; b < d->blocks + d->block_count; b++) {
        if (!holds_coefficients(flha_block_of(b)))
            continue;
        const double scale = slha_scale(d, b);
        if (b == lines->block || scale == 0 || fabs(scale - lines->scale) <= SAME_SCALE * scale)
            take_block(r, d, b, lines);
        else if (has_dipole_lines(d, b))
            reader_warn(r, WARN_BLOCK_SCALE, b->line,
                        "%s at line %u has another Q than FWCOEF at line %u, and is not used",
                        b->name, b->line, lines->block->line);
    }
    check_ending(r, d);
}

bool collect_fwcoef(reader *r, fwcoef_lines *lines)
{
    const bool is_foreign = has_generators_fwcoef(r);
    const slha_document *d =
        !is_foreign && r->file->with_results != NULL ? r->file->with_results : r->document;
    *lines = (fwcoef_lines){.is_ours = d != r->document, .orders = 1};
    do
        lines->block = slha_find(d, "FWCOEF", lines->block);
    while (lines->block != NULL && !has_dipole_lines(d, lines->block));
    if (lines->block != NULL)
        take_blocks(r, d, lines);
    else if (!is_foreign)
        reader_fail(r, 0,
                    "block FWCOEF is missing; supply it, or set np.c7, np.c8, np.c7p or np.c8p");
    else
        reader_fail(
            r, slha_find(d, "FWCOEF", NULL)->line,
            "the generator's FWCOEF has no line of C7 or C8, or an earlier run has made comments "
            "of them; give the generator's own output, with its flavour observables switched on");
    return !r->failed;
}
