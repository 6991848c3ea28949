/* Refuses files that hold no valid point of a model that the library covers. MODSEL is not asked:
 * it is often absent, and its codes differ between generators. */
#include "spectrum/screening.h"

#include <string.h>

#include "slha/entry.h"

/* What the generator says, which some put in the comment. */
static const char *remark(char *out, size_t capacity, slha_span rest)
{
    const slha_span data = slha_data(rest);
    return slha_printable(out, capacity, data.size > 0 ? data : slha_comment(rest));
}

static void screen_spinfo(reader *r)
{
    table info;
    char text[140];
    table_read(r, BLOCK_SPINFO, REAL_PART, &info);
    const entry *error = table_entry(&info, 4), *warning = table_entry(&info, 3);
    if (error != NULL)
        reader_fail(r, error->line,
                    "the generator marked this point invalid (SPINFO 4: %s); choose other inputs",
                    remark(text, sizeof text, error->text));
    else if (warning != NULL)
        reader_warn(r, warning->line, "the generator warns (SPINFO 3): %s",
                    remark(text, sizeof text, warning->text));
}

static void screen_2hdmc(reader *r)
{
    static const char *const tests[] = {"tree-level unitarity", "perturbativity", "stability"};
    table flags;
    table_read(r, BLOCK_THDM, REAL_PART, &flags);
    if (table_peek(&flags, 1) == 0)
        reader_fail(r, table_entry(&flags, 1)->line,
                    "the generator marked this point invalid (THDM 1 is 0); choose other inputs");
    for (int key = 2; key <= 4; key++) {
        if (table_peek(&flags, key) == 0)
            reader_warn(r, table_entry(&flags, key)->line,
                        "the generator finds that this point fails %s (THDM %d is 0)",
                        tests[key - 2], key);
    }
}

void screen_generator(reader *r)
{
    screen_spinfo(r);
    screen_2hdmc(r);
}

static void screen_input_card(reader *r)
{
    const bool has_inputs =
        has_block(r, BLOCK_MODSEL) || has_block(r, BLOCK_MINPAR) || has_block(r, BLOCK_EXTPAR);
    if (!has_inputs || has_block(r, BLOCK_MASS) || has_block(r, BLOCK_HMIX) ||
        has_block(r, BLOCK_MSOFT))
        return;
    if (has_block(r, BLOCK_SPINFO) || r->document->unclosed)
        reader_fail(r, 0,
                    "block MASS is missing: the file is cut off, or the generator stopped early; "
                    "run it again");
    else
        reader_fail(r, 0,
                    "this is a generator's input card, with no block MASS; run the generator on "
                    "it, and give its output");
}

/* The first line whose value is a number other than zero, or 0. */
static uint32_t first_nonzero(const slha_document *d, const slha_block *block, int indices)
{
    slha_entry e;
    for (slha_line line = slha_header(d, block); slha_next_entry(d, block, &line, indices, &e);) {
        if (fabs(slha_value(e.rest)) > 0)
            return line.number;
    }
    return 0;
}

/* The mixing matrices RV...MIX are also written where every coupling vanishes. */
static void screen_r_parity(reader *r)
{
    static const struct {
        const char *prefix;
        int indices;
    } couplings[] = {{"RVLAM", 3}, {"RVT", 3},     {"RVKAPPA", 1},
                     {"RVD", 1},   {"RVSNVEV", 1}, {"RVM2LH1", 1}};
    const slha_document *d = r->document;
    for (const slha_block *b = r->blocks.first_rpv; b != NULL && b < d->blocks + d->block_count;
         b++) {
        const char *name = b->name + (memcmp(b->name, "IM", 2) == 0 ? 2 : 0);
        for (size_t i = 0; i < sizeof couplings / sizeof *couplings; i++) {
            if (strncmp(name, couplings[i].prefix, strlen(couplings[i].prefix)) != 0 ||
                strstr(name, "MIX") != NULL)
                continue;
            const uint32_t line = first_nonzero(d, b, couplings[i].indices);
            char shown[SLHA_NAME_SIZE];
            if (line != 0)
                reader_fail(
                    r, line,
                    "R-parity violation (block %s) is not supported; give a spectrum "
                    "that conserves R-parity",
                    slha_printable(shown, sizeof shown, (slha_span){b->name, strlen(b->name)}));
        }
    }
}

#define EXTENDED "is not supported; give a spectrum of the MSSM or of a two-Higgs-doublet model"

static void screen_extra_blocks(reader *r)
{
    static const struct {
        block_id id;
        const char *model;
    } marks[] = {{BLOCK_ESIXRUN, "the E6SSM, an extended model beyond the NMSSM"},
                 {BLOCK_N1MIX, "an extended model with Dirac gauginos"},
                 {BLOCK_U1MIX, "an extended model with Dirac gauginos"},
                 {BLOCK_NMSSMRUN, "the NMSSM or a like extended model"},
                 {BLOCK_NMHMIX, "the NMSSM or a like extended model"},
                 {BLOCK_NMAMIX, "the NMSSM or a like extended model"},
                 {BLOCK_NMNMIX, "the NMSSM or a like extended model"}};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const block_range *range = &r->blocks.of[REAL_PART][marks[i].id];
        for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
            if (first_nonzero(r->document, b, block_indices(marks[i].id)) != 0)
                reader_fail(r, b->line, "%s (block %s) " EXTENDED, marks[i].model, b->name);
        }
    }
}

/* Whether the row after the last that the MSSM has is filled. Most blocks are too short for that.
 */
static bool has_extra_row(const slha_document *d, const slha_block *block, long size)
{
    const bool is_last = block + 1 == d->blocks + d->block_count;
    const long lines = (long)(is_last ? d->line_count + 1 : block[1].line) - block->line - 1;
    if (lines <= size * size)
        return false;
    long entries = 0;
    slha_entry e;
    for (slha_line line = slha_header(d, block); slha_next_entry(d, block, &line, 1, &e);)
        entries += e.indexed && e.index[0] == size + 1;
    return entries > size;
}

static void screen_extra_states(reader *r)
{
    /* Z', W', a third scalar, a second pseudoscalar, a fifth neutralino. */
    static const long codes[] = {32, 34, 45, 46, 1000045};
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
        if (fabs(table_peek(&r->mass, codes[i])) > 0)
            reader_fail(r, table_entry(&r->mass, codes[i])->line,
                        "the NMSSM or another extended model (MASS %ld) " EXTENDED, codes[i]);
    }
    static const struct {
        block_id id;
        long size;
    } mixings[] = {{BLOCK_NMIX, 4},
                   {BLOCK_UMIX, 2},
                   {BLOCK_SCALARMIX, 2},
                   {BLOCK_USQMIX, 6},
                   {BLOCK_DSQMIX, 6}};
    for (size_t i = 0; i < sizeof mixings / sizeof *mixings; i++) {
        const block_range *range = &r->blocks.of[REAL_PART][mixings[i].id];
        for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
            if (has_extra_row(r->document, b, mixings[i].size))
                reader_fail(r, b->line, "an extended model (%s has over %ld rows) " EXTENDED,
                            b->name, mixings[i].size);
        }
    }
}

/* GM2Calc's blocks GM2CalcTHDMDelta...Input add general couplings to those of a type. */
static void screen_general_yukawas(reader *r)
{
    const slha_document *d = r->document;
    for (const slha_block *b = NULL; (b = slha_find(d, "GM2CALCTHDMDELT", b)) != NULL;) {
        const uint32_t line = first_nonzero(d, b, 2);
        if (line != 0)
            reader_fail(r, line,
                        "the Yukawa couplings are not of type I, II, X or Y; general ones are not "
                        "supported");
    }
}

void screen_model(reader *r)
{
    if (r->result->kind == SPECTRUM_THDM)
        screen_general_yukawas(r);
    screen_input_card(r);
    screen_r_parity(r);
    screen_extra_blocks(r);
    screen_extra_states(r);
}

/* Generators give a tachyon a negative mass. */
void screen_squark_masses(reader *r)
{
    for (long code = 1000001; code <= 2000006; code += code == 1000006 ? 999995 : 1) {
        if (table_peek(&r->mass, code) < 0)
            reader_fail(r, table_entry(&r->mass, code)->line,
                        "a squark is tachyonic (MASS %ld is negative); choose other inputs", code);
    }
}
