/* Layouts of the Flavour Les Houches Accord, arXiv:1008.0762. FLAV is this program's own. */
#include "formats/blocks.h"

#include "formats/block_words.h"
#include "formats/results.h"
#include "spectrum/entries/earlier_run.h"
#include "text/status.h"

void blocks_write_value(text *out, double x)
{
    text_string(out, x < 0 ? "  " : "   ");
    text_real(out, x);
}

static void write_entry(text *out, int index, double x, const char *comment)
{
    text_printf(out, "%6d", index);
    blocks_write_value(out, x);
    text_printf(out, "   # %s\n", comment);
}

/* Each line has a comment, without which pylha would run it into the next. */
void blocks_write_info(text *out, const point *p, bool after_unfinished_line)
{
    text_string(out, "Block FCINFO   # " PROGRAM ": program information");
    text_string(out, after_unfinished_line ? " " UNFINISHED_MARK "\n" : "\n");
    text_string(out,
                "     1   " PROGRAM "   # program\n     2   " PACKAGE_VERSION "   # version\n");
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        text_string(out, n->error ? "     4   " : "     3   ");
        text line = {0};
        text_one_line(&line, n->text, "#");
        write_without_block_words(out, text_terminated(&line));
        text_free_part(&line, out);
        text_string(out, "   # ");
        text_string(out, n->kind != NO_WARNING ? warning_name(n->kind) : "error");
        text_char(out, '\n');
    }
    if (p->ok) {
        text_string(out, "# The settings used, as YAML:\n");
        settings_write_used(out, &p->used, "#| ");
    }
}

void blocks_write_flav(text *out, const point *p)
{
    static const char *const particles[SUSYBSG_MASS_COUNT] = {
        "t", "W", "~g", "H+", "~t1", "~t2", "~b1", "~b2", "~uL", "~sL", "~chi+1", "~chi+2"};
    const susybsg_prediction *r = &p->prediction;
    text_string(out, "Block FLAV   # " PROGRAM ": results\n");
    write_entry(out, 1, r->br, "BR(B -> Xs gamma)");
    write_entry(out, 2, r->br_sm, "the same in the SM");
    write_entry(out, 3, r->br / r->br_sm, "their ratio");
    write_entry(out, 4, r->br_error,
                p->used.model.imod == SUSYBSG_IMOD_COEFFICIENTS
                    ? "theory uncertainty of entry 1; a guess, since given coefficients are rough"
                    : "theory uncertainty of entry 1");
    text_printf(out, "     5   %-14d   # imod\n", p->used.model.imod);
    write_entry(out, 6, p->used.rate.scales.E0, "E0");
    text_printf(out, "     7   %-14d   # prob: 1 if two masses lie within 1%%\n", p->wilson.prob);
    if (r->has_anchored) {
        write_entry(out, 8, r->anchored, "BR anchored to the reference SM prediction");
        write_entry(out, 9, r->anchored_error, "its uncertainty");
        write_entry(out, 10, r->pull, "its pull against the measured value");
    }
    for (int i = 0; i < FURTHER_RESULTS; i++) {
        const further_result result = further_result_of(p, i);
        if (i == RESULT_ACP_TOTAL && p->later.has_alignment)
            write_entry(out, 17, p->later.br_alignment,
                        "change of entry 1 for the other alignment");
        if (result.present) {
            write_entry(out, result.entry, result.value, result.title);
            write_entry(out, result.entry + 1, result.error, "its uncertainty");
        }
    }
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        text_printf(out, "%6d   %-14d   # eqmass: %s\n", 101 + i, p->wilson.eqmass[i],
                    particles[i]);
}

static further_result observable_of(const point *p, int which)
{
    const susybsg_prediction *r = &p->prediction;
    if (which != FLHA_BR_S)
        return further_result_of(p, which == FLHA_BR_D ? RESULT_BR_D : RESULT_ACP);
    if (p->used.fobs == FOBS_ANCHORED && r->has_anchored)
        return (further_result){.title = "BR(B -> Xs gamma), anchored",
                                .present = true,
                                .value = r->anchored,
                                .error = r->anchored_error,
                                .sm = p->used.rate.reference.sm};
    return (further_result){.title = "BR(B -> Xs gamma)",
                            .present = true,
                            .value = r->br,
                            .error = r->br_error,
                            .sm = r->br_sm};
}

void blocks_write_observables(text *out, const point *p, flha_block block, bool header)
{
    static const char *const titles[] = {"flavour observables", "their SM values",
                                         "their uncertainties, down and up"};
    if (header)
        text_printf(out, "Block %s   # " PROGRAM ": %s\n", flha_block_names[block], titles[block]);
    for (int i = 0; i < FLHA_OBSERVABLES; i++) {
        const further_result o = observable_of(p, i);
        if (!o.present)
            continue;
        text_printf(out, "     5   %ld", flha_observables[i].type);
        blocks_write_value(out, block == FLHA_FOBS     ? o.value
                                : block == FLHA_FOBSSM ? o.sm
                                                       : o.error);
        if (block == FLHA_FOBSERR)
            blocks_write_value(out, o.error);
        text_printf(out, "   0   2   %ld   22   # " PROGRAM ": %s\n", flha_observables[i].quark,
                    o.title);
    }
}

bool blocks_have_observable(const point *p, int which)
{
    return observable_of(p, which).present;
}
