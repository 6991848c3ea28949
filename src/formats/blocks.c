/* Layouts of the Flavour Les Houches Accord, arXiv:1008.0762. FLAV is this program's own. */
#include "formats/blocks.h"

#include "formats/block_words.h"
#include "text/status.h"

const char *const observable_block_names[] = {"FOBS", "FOBSSM", "FOBSERR"};

enum { FOUR_QUARK = 6, COEFFICIENTS = 10 };

static const struct {
    long fields, structure;
    const char *id, *name;
} coefficients[COEFFICIENTS] = {
    {3040405, 6161, " 03040405 6161", "C1"}, {3040405, 4141, " 03040405 4141", "C2"},
    {3050707, 4133, " 03050707 4133", "C3"}, {3050707, 6153, " 03050707 6153", "C4"},
    {3050707, 4536, " 03050707 4536", "C5"}, {3050707, 6556, " 03050707 6556", "C6"},
    {305, 4422, "     0305 4422", "C7"},     {305, 6421, "     0305 6421", "C8"},
    {305, 4322, "     0305 4322", "C7'"},    {305, 6321, "     0305 6321", "C8'"}};

static void write_value(text *out, double x)
{
    text_string(out, x < 0 ? "  " : "   ");
    text_real(out, x);
}

static void write_entry(text *out, int index, double x, const char *comment)
{
    text_printf(out, "%6d", index);
    write_value(out, x);
    text_printf(out, "   # %s\n", comment);
}

void blocks_write_info(text *out, const point *p, bool after_unfinished_line)
{
    text_string(out, "Block FCINFO   # " PROGRAM ": program information");
    text_string(out, after_unfinished_line ? " " UNFINISHED_MARK "\n" : "\n");
    text_string(out, "     1   " PROGRAM "\n     2   " PACKAGE_VERSION "\n");
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        text_string(out, n->error ? "     4   " : "     3   ");
        text line = {0};
        text_one_line(&line, n->text, "#");
        write_without_block_words(out, text_terminated(&line));
        text_free(&line);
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
    write_entry(out, 4, r->br_error, "theory uncertainty of entry 1");
    text_printf(out, "     5   %-14d   # imod\n", p->used.model.imod);
    write_entry(out, 6, p->used.rate.scales.E0, "E0");
    text_printf(out, "     7   %-14d   # prob: 1 if two masses lie within 1%%\n", p->wilson.prob);
    if (r->has_anchored) {
        write_entry(out, 8, r->anchored, "BR anchored to the reference SM prediction");
        write_entry(out, 9, r->anchored_error, "its uncertainty");
        write_entry(out, 10, r->pull, "its pull against the measured value");
    }
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++)
        text_printf(out, "%6d   %-14d   # eqmass: %s\n", 101 + i, p->wilson.eqmass[i],
                    particles[i]);
}

void blocks_write_observable(text *out, const point *p, observable_block block, bool header)
{
    static const char *const titles[] = {"flavour observables", "their SM values",
                                         "their uncertainties, down and up"};
    const observable o = point_observable(p);
    if (header)
        text_printf(out, "Block %s   # " PROGRAM ": %s\n", observable_block_names[block],
                    titles[block]);
    text_string(out, "     5   1");
    write_value(out, block == BLOCK_FOBS ? o.br : block == BLOCK_FOBSSM ? o.sm : o.error);
    if (block == BLOCK_FOBSERR)
        write_value(out, o.error);
    text_string(out, "   0   2   3   22   # " PROGRAM ": BR(B -> Xs gamma)");
    text_string(out, o.anchored ? ", anchored\n" : "\n");
}

static double value_of(const susybsg_coefficients *c, int i, int order, bool imaginary)
{
    if (i < FOUR_QUARK)
        return order == 1 && !imaginary ? c->ci[i] : 0;
    const susybsg_complex *dipoles[] = {c->c7, c->c8, c->c7p, c->c8p};
    const susybsg_complex z = dipoles[i - FOUR_QUARK][order];
    return imaginary ? z.im : z.re;
}

static bool has_imaginary_part(const susybsg_coefficients *c)
{
    for (int i = FOUR_QUARK; i < COEFFICIENTS; i++) {
        if (value_of(c, i, 0, true) != 0 || value_of(c, i, 1, true) != 0)
            return true;
    }
    return false;
}

static void write_coefficient(text *out, const susybsg_wilson *w, int i, int order, bool imaginary)
{
    static const char *const parts[] = {", SM\n", ", new physics\n", ", sum\n"};
    const bool tree_level_c2 = i == 1 && order == 0 && !imaginary;
    const double sm = tree_level_c2 ? 1 : value_of(&w->sm, i, order, imaginary);
    const double np = value_of(&w->np, i, order, imaginary);
    const double values[] = {sm, np, sm + np};
    for (int part = 0; part < 3; part++) {
        text_string(out, coefficients[i].id);
        text_string(out, order == 0 ? "   00   " : "   01   ");
        text_count(out, (unsigned)part);
        write_value(out, values[part]);
        text_string(out, "   # ");
        text_string(out, coefficients[i].name);
        text_string(out, parts[part]);
    }
}

static void write_coefficient_block(text *out, const susybsg_wilson *w, bool imaginary)
{
    text_string(out, imaginary ? "Block IMFWCOEF Q= " : "Block FWCOEF Q= ");
    text_real(out, w->mu0);
    text_string(out, "   # " PROGRAM ": Wilson coefficients");
    text_string(out, imaginary ? ", imaginary parts\n"
                               : "\n# H = -4 GF/sqrt(2) Vts* Vtb sum Ci Qi, as in eq. (1) of "
                                 "arXiv:0712.3265.\n"
                                 "# Ci = (order 00) + alpha_s(Q)/(4 pi) (order 01). C7 and C8 are "
                                 "not the effective ones.\n");
    for (int i = imaginary ? FOUR_QUARK : 0; i < COEFFICIENTS; i++) {
        write_coefficient(out, w, i, 0, imaginary);
        write_coefficient(out, w, i, 1, imaginary);
    }
}

void blocks_write_coefficients(text *out, const point *p)
{
    if (has_imaginary_part(&p->wilson.np))
        write_coefficient_block(out, &p->wilson, true);
    write_coefficient_block(out, &p->wilson, false);
}

bool blocks_have_coefficient(long fields, long structure, long order, long part)
{
    for (int i = 0; i < COEFFICIENTS; i++) {
        if (coefficients[i].fields == fields && coefficients[i].structure == structure)
            return order >= 0 && order <= 1 && part >= 0 && part <= 2;
    }
    return false;
}
