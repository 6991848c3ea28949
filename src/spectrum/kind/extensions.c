/* Finds extra particles and couplings. MODSEL is not asked: it is often absent, and its codes
 * differ between generators. */
#include "spectrum/kind/extensions.h"

#include <string.h>

#include "slha/entry.h"
#include "spectrum/entries/value.h"

#define EXTENDED                                                                                   \
    "is not supported; give a spectrum with a block FWCOEF, or one of the MSSM, the NMSSM or a "   \
    "model with more scalars"

enum { LONGEST_NAME = 40 };

/* The first block of this name with a value other than zero, or NULL. */
static const slha_block *filled_block(const reader *r, block_id id)
{
    const block_range *range = &r->file->blocks.of[REAL_PART][id];
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        slha_entry e;
        for (slha_line line = slha_header(r->document, b);
             slha_next_entry(r->document, b, &line, block_indices(id), &e);) {
            if (fabs(slha_value(e.rest)) > 0)
                return b;
        }
    }
    return NULL;
}

/* The number of the last row that is filled beyond `usual` columns, or else `usual`. Most blocks
 * are too short to have one. */
static long count_rows(const reader *r, block_id id, long usual)
{
    const slha_document *d = r->document;
    const block_range *range = &r->file->blocks.of[REAL_PART][id];
    long rows = usual;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        const bool is_last = b + 1 == d->blocks + d->block_count;
        if ((long)(is_last ? d->line_count + 1 : b[1].line) - b->line - 1 <= usual * usual)
            continue;
        slha_entry e;
        for (slha_line line = slha_header(d, b); slha_next_entry(d, b, &line, 2, &e);) {
            if (e.indexed && e.index[0] > rows && e.index[1] > usual && !isnan(slha_value(e.rest)))
                rows = e.index[0];
        }
    }
    return rows;
}

static void screen_other_models(reader *r)
{
    static const struct {
        block_id id;
        const char *model;
    } marks[] = {{BLOCK_ESIXRUN, "the E6SSM, an extended model beyond the NMSSM"},
                 {BLOCK_N1MIX, "an extended model with Dirac gauginos"},
                 {BLOCK_U1MIX, "an extended model with Dirac gauginos"}};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const slha_block *b = filled_block(r, marks[i].id);
        if (b != NULL)
            reader_refuse_model(r, b->line, "%s (block %s) " EXTENDED, marks[i].model, b->name);
    }
    static const struct {
        long code;
        const char *particle;
    } states[] = {{32, "a Z'"},
                  {34, "a W'"},
                  {38, "more charged Higgs bosons"},
                  {47, "more charged Higgs bosons"}};
    for (size_t i = 0; i < sizeof states / sizeof *states; i++) {
        if (fabs(table_peek(r->mass, states[i].code)) > 0 &&
            (states[i].code < 37 || r->charged_rows == 2))
            reader_refuse_model(r, line_of(r->mass, states[i].code),
                                "an extended model with %s (%s) " EXTENDED, states[i].particle,
                                cite(r->mass, states[i].code).text);
    }
    /* The most that the NMSSM with CP phases has. */
    static const struct {
        block_id id;
        long rows;
    } mixings[] = {{BLOCK_NMIX, 5},      {BLOCK_NMNMIX, 5}, {BLOCK_UMIX, 2},   {BLOCK_CHARGEMIX, 2},
                   {BLOCK_SCALARMIX, 6}, {BLOCK_NMHMIX, 6}, {BLOCK_USQMIX, 6}, {BLOCK_DSQMIX, 6}};
    for (size_t i = 0; i < sizeof mixings / sizeof *mixings; i++) {
        const block_id id = mixings[i].id;
        const bool is_free =
            r->charged_rows > 2 && (id == BLOCK_CHARGEMIX || id == BLOCK_SCALARMIX);
        if (has_block(r, id) && !is_free && count_rows(r, id, mixings[i].rows) > mixings[i].rows)
            reader_refuse_model(r, r->file->blocks.of[REAL_PART][id].first->line,
                                "an extended model (%s has over %ld rows) " EXTENDED,
                                block_name(id), mixings[i].rows);
    }
}

/* The first entry that joins a further quark with one of the three generations. */
static uint32_t further_quark_mixing(const reader *r, block_id id)
{
    const slha_block *b = r->file->blocks.of[REAL_PART][id].first;
    if (b == NULL)
        return 0;
    slha_entry e;
    for (slha_line line = slha_header(r->document, b);
         slha_next_entry(r->document, b, &line, 2, &e);) {
        if (e.indexed && (e.index[0] > 3) != (e.index[1] > 3) && fabs(slha_value(e.rest)) > 0)
            return line.number;
    }
    return 0;
}

/* A quark that mixes with the top or the bottom has loops of its own with the W and with H+. */
static void screen_further_quarks(reader *r)
{
    static const block_id mixings[] = {BLOCK_UULMIX, BLOCK_UDLMIX};
    for (size_t i = 0; i < sizeof mixings / sizeof *mixings; i++) {
        const uint32_t line = further_quark_mixing(r, mixings[i]);
        if (line != 0)
            reader_refuse_model(
                r, line,
                "an extended model with a further quark (%s mixes it in at line %u) " EXTENDED,
                block_name(mixings[i]), line);
    }
    for (long code = 7; code <= 8; code++) {
        if (fabs(table_peek(r->mass, code)) > 0 && r->result->model.imod != SUSYBSG_IMOD_SM)
            reader_warn(r, WARN_EXTRA_QUARKS, line_of(r->mass, code),
                        "the model has a further quark (%s), whose loops and mixing are left out",
                        cite(r->mass, code).text);
    }
}

/* With CP phases allowed, two doublets have a neutral mixing matrix of four rows. */
static bool has_singlet(const reader *r)
{
    static const block_id marks[] = {BLOCK_NMSSMRUN, BLOCK_NMHMIX, BLOCK_NMAMIX, BLOCK_NMNMIX};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (filled_block(r, marks[i]) != NULL)
            return true;
    }
    const long scalars = count_rows(r, BLOCK_SCALARMIX, 2);
    return fabs(table_peek(r->mass, 45)) > 0 || fabs(table_peek(r->mass, 46)) > 0 ||
           fabs(table_peek(r->mass, 1000045)) > 0 || count_rows(r, BLOCK_NMIX, 4) > 4 ||
           (scalars != 2 && scalars != 4);
}

typedef struct {
    const char *prefix;
    int indices;
    double limit; /* a value up to this does not count */
} coupling;

/* The first entry of a coupling. Mixing matrices are also written where every coupling vanishes. */
static bool find_coupling(const reader *r, const slha_block *from, coupling c,
                          spectrum_message *found)
{
    const slha_document *d = r->document;
    for (const slha_block *b = from; b < d->blocks + d->block_count; b++) {
        const slha_span whole = slha_whole_name(d, b);
        const size_t im = memcmp(b->name, "IM", 2) == 0 ? 2 : 0;
        if (!slha_starts_with((slha_span){whole.start + im, whole.size - im}, c.prefix) ||
            strstr(b->name, "MIX") != NULL)
            continue;
        slha_entry e;
        for (slha_line line = slha_header(d, b); slha_next_entry(d, b, &line, c.indices, &e);) {
            if (!(fabs(slha_value(e.rest)) > c.limit))
                continue;
            *found = (spectrum_message){.line = line.number};
            slha_printable(found->text, LONGEST_NAME, whole);
            for (int i = 0; i < c.indices; i++)
                message_add(found, " %ld", e.index[i]);
            message_add(found, " = %g at line %u", slha_value(e.rest), line.number);
            return true;
        }
    }
    return false;
}

/* Bilinear terms mix the leptons with the charginos, and the sleptons with H+. The running induces
 * small ones from trilinear couplings; up to these limits in GeV or GeV^2 they mix by below 1%. */
static void screen_r_parity(reader *r)
{
    static const coupling bilinears[] = {
        {"RVKAPPA", 1, 0.5}, {"RVSNVEV", 1, 0.5}, {"RVD", 1, 1e3}, {"RVM2LH1", 1, 1e3}};
    const slha_block *first = r->file->blocks.first_rpv;
    spectrum_message found;
    const bool trilinear = find_coupling(r, first, (coupling){"RVLAM", 3, 0}, &found) ||
                           find_coupling(r, first, (coupling){"RVT", 3, 0}, &found);
    if (trilinear && r->result->model.imod != SUSYBSG_IMOD_SM)
        reader_warn(
            r, WARN_R_PARITY, found.line,
            "trilinear R-parity violation (%s) is ignored: loops with these couplings are left out",
            found.text);
    for (size_t i = 0; i < sizeof bilinears / sizeof *bilinears; i++) {
        coupling c = bilinears[i];
        c.limit = trilinear ? c.limit : 0;
        if (find_coupling(r, first, c, &found))
            reader_refuse_model(
                r, found.line,
                "bilinear R-parity violation (%s) changes the charginos and H+, and is not "
                "supported; give a spectrum without it",
                found.text);
    }
}

/* Early versions of GM2Calc had matrices X in place of Delta. Matrices beside YU and YD would
 * spoil the rule by which several scalars couple. */
static void screen_general_yukawas(reader *r)
{
    static const char *const prefixes[] = {"GM2CALCTHDMXU", "GM2CALCTHDMXD", "EPSU",
                                           "EPSD",          "EPYU",          "EPYD"};
    spectrum_message found;
    for (size_t i = 0; i < (r->charged_rows > 2 ? sizeof prefixes / sizeof *prefixes : 2); i++) {
        if (find_coupling(r, r->document->blocks, (coupling){prefixes[i], 2, 0}, &found))
            reader_refuse_model(
                r, found.line,
                "general Yukawa couplings (%s) are not supported in this form; give those of two "
                "doublets, as GM2Calc 2 or SARAH's THDM-III write them",
                found.text);
    }
}

void screen_extensions(reader *r)
{
    if (r->kind == KIND_THDM) {
        const long rows = count_rows(r, BLOCK_CHARGEMIX, 2);
        r->charged_rows = rows <= MOST_CHARGED_ROWS ? (int)rows : 2;
        screen_general_yukawas(r);
    }
    if (r->file->blocks.first_rpv != NULL)
        screen_r_parity(r);
    screen_other_models(r);
    screen_further_quarks(r);
    r->has_singlet = has_singlet(r);
    if (r->has_singlet && r->charged_rows == 2 && r->result->model.imod != SUSYBSG_IMOD_SM)
        reader_warn(
            r, WARN_SINGLET, 0, "%s",
            r->kind == KIND_MSSM
                ? "the NMSSM is evaluated as the MSSM with its effective mu and its mH+; the "
                  "singlet is ignored: its loops and the singlino's are left out"
                : "the model has more neutral scalars than two doublets; their loops are left out");
}
