/* The signs of an invalid point: the generator's flags, no masses, or a tachyon. */
#include "spectrum/kind/screening.h"

#include "slha/entry.h"
#include "spectrum/entries/value.h"

#define HIGHEST_HIGGS_SCALE 1e4 /* GeV */

typedef struct {
    uint32_t line; /* 0 for none */
    char text[140];
} remark;

/* The first line of SPINFO with this index that is no version. Some put the text in the comment. */
static remark first_remark(const reader *r, long index)
{
    const slha_document *d = r->document;
    const block_range *range = &r->file->blocks.of[REAL_PART][BLOCK_SPINFO];
    remark found = {0};
    if (!table_has(real_table(r, BLOCK_SPINFO), index))
        return found;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        slha_entry e;
        for (slha_line line = slha_header(d, b); slha_next_entry(d, b, &line, 1, &e);) {
            if (!e.indexed || e.index[0] != index || is_version_remark(r->file->by, e.rest))
                continue;
            const slha_span data = slha_data(e.rest);
            slha_printable(found.text, sizeof found.text,
                           data.size > 0 ? data : slha_comment(e.rest));
            found.line = line.number;
            return found;
        }
    }
    return found;
}

static void screen_spinfo(reader *r)
{
    const remark error = first_remark(r, 4), warning = first_remark(r, 3);
    if (error.line != 0)
        reader_fail(r, error.line,
                    "the generator marked this point invalid (SPINFO 4: %s); choose other inputs",
                    error.text);
    else if (warning.line != 0)
        reader_warn(r, WARN_GENERATOR, warning.line, "the generator warns (SPINFO 3): %s",
                    warning.text);
}

/* 2HDMC, the same within SusHi, and 2HDME. */
static void screen_two_doublets(reader *r)
{
    static const char unitarity[] = "tree-level unitarity", perturbativity[] = "perturbativity",
                      stability[] = "stability";
    static const struct {
        block_id id;
        int key;
        const char *test; /* NULL for the validity of the point */
    } flags[] = {{BLOCK_THDM, 1, NULL},           {BLOCK_THDM, 2, unitarity},
                 {BLOCK_THDM, 3, perturbativity}, {BLOCK_THDM, 4, stability},
                 {BLOCK_2HDMCOUT, 1, stability},  {BLOCK_2HDMCOUT, 2, perturbativity},
                 {BLOCK_2HDMCOUT, 3, unitarity},  {BLOCK_THDME, 3, perturbativity},
                 {BLOCK_THDME, 4, unitarity},     {BLOCK_THDME, 5, stability}};
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        const block_id id = flags[i].id;
        const int key = flags[i].key;
        if (!has_block(r, id) || table_peek(real_table(r, id), key) != 0)
            continue;
        const uint32_t line = line_of(real_table(r, id), key);
        if (flags[i].test == NULL)
            reader_fail(r, line,
                        "the generator marked this point invalid (%s %d is 0); choose other inputs",
                        block_name(id), key);
        else
            reader_warn(r, WARN_GENERATOR, line,
                        "the generator finds that this point fails %s (%s %d is 0)", flags[i].test,
                        block_name(id), key);
    }
    const table *state = real_table(r, BLOCK_THDME);
    if (table_peek(state, 0) > HIGHEST_HIGGS_SCALE)
        reader_warn(r, WARN_BLOCK_SCALE, line_of(state, 0),
                    "the parameters are those at %s, and are used without running them down",
                    cite(state, 0).text);
}

void screen_generator(reader *r)
{
    screen_spinfo(r);
    screen_two_doublets(r);
}

void screen_input_card(reader *r)
{
    const bool has_inputs =
        has_block(r, BLOCK_MODSEL) || has_block(r, BLOCK_MINPAR) || has_block(r, BLOCK_EXTPAR);
    if (!has_inputs || has_block(r, BLOCK_MASS) || has_block(r, BLOCK_HMIX) ||
        has_block(r, BLOCK_MSOFT))
        return;
    const bool may_be_completed = r->kind == KIND_THDM || !is_needed(r, INPUT_MHP) ||
                                  r->request->model.imod == SUSYBSG_IMOD_SM;
    if (has_block(r, BLOCK_SPINFO) || r->document->unclosed)
        reader_fail(r, 0,
                    "block MASS is missing: the file is cut off, or the generator stopped early; "
                    "run it again");
    else if (!may_be_completed)
        reader_fail(r, 0,
                    "this is a generator's input card, with no block MASS; run the generator on "
                    "it and give its output, or set susy.mHp and the other parameters");
}

/* Generators give a tachyon a negative mass. */
void screen_squark_masses(reader *r)
{
    for (long code = 1000001; code <= 2000006; code += code == 1000006 ? 999995 : 1) {
        if (table_peek(r->mass, code) < 0)
            reader_fail(r, line_of(r->mass, code),
                        "a squark is tachyonic (%s); choose other inputs",
                        cite(r->mass, code).text);
    }
    /* These squarks do not enter the loops, so the library cannot refuse them. */
    const table *soft = real_table(r, BLOCK_MSOFT);
    static const long keys[] = {41, 44, 45, 47, 48};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (table_peek(soft, keys[i]) < -r->result->sm.mz / M_SQRT2)
            reader_fail(r, line_of(soft, keys[i]),
                        "a squark is tachyonic (%s); choose other inputs",
                        cite(soft, keys[i]).text);
    }
}
