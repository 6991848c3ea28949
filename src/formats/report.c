/* -f report: one screen for a person. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "formats/formats.h"
#include "formats/results.h"

enum { WIDTH = 80 };

/* Ends the line, of which `column` characters are written, with words wrapped to the screen. */
static void write_wrapped(text *out, size_t column, size_t indent, const char *words)
{
    text clean = {0};
    text_one_line(&clean, words, "");
    for (const char *word = text_terminated(&clean); *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (column > indent && column + 1 + length > WIDTH) {
            text_printf(out, "\n%*s", (int)indent, "");
            column = indent;
        }
        text_char(out, ' ');
        text_append(out, word, length);
        column += 1 + length;
        word += length;
    }
    text_char(out, '\n');
    text_free_part(&clean, out);
}

static void write_title(text *out, const point_label *label)
{
    text_string(out, label->number > 1 ? "\n" : "");
    text_one_line(out, label->source, "");
    if (label->spectrum > 1)
        text_printf(out, ", spectrum %llu", label->spectrum);
    for (size_t i = 0; i < label->axes; i++)
        text_printf(out, ", %s = %g", label->scanned[i]->key, label->scan_value[i]);
}

static void write_br(text *out, const char *name, double br, double error, const char *remark)
{
    const size_t start = out->size;
    text_printf(out, "  %-16s%5.2f +- %.2f", name, br * 1e4, error * 1e4);
    text_string(out, *remark != '\0' ? " " : "");
    write_wrapped(out, out->size - start, out->size - start, remark);
}

static void write_rate(text *out, const point *p)
{
    const susybsg_prediction *r = &p->prediction;
    const susybsg_reference *reference = &p->used.rate.reference;
    char remark[WIDTH];
    text_printf(out, "\nBR(B -> Xs gamma) x 1e4, for photons above %g GeV\n",
                p->used.rate.scales.E0);
    snprintf(remark, sizeof remark, "%.3f times the SM", r->br / r->br_sm);
    const bool nnlo = p->used.rate.order == SUSYBSG_NNLO;
    write_br(out, nnlo ? "this point, NNLO" : "this point, NLO", r->br, r->br_error, remark);
    write_br(out, nnlo ? "SM, NNLO" : "SM, NLO", r->br_sm, r->br_sm_error, "");
    if (!r->has_anchored)
        return;
    write_br(out, "SM, published", reference->sm, reference->sm_error, p->used.sm_source);
    write_br(out, "anchored", r->anchored, r->anchored_error, "published SM + this point's shift");
    write_br(out, "measured", reference->measured, reference->measured_error,
             p->used.measured_source);
    text_printf(out, "  %-16s%+5.2f sigma    anchored against measured\n", "pull", r->pull);
}

/* A_CP is the PDG's average. Delta A_CP is our mean of arXiv:1807.04236 and arXiv:1406.0534. */
static void write_further_results(text *out, const point *p)
{
    static const struct {
        int which;
        const char *name;
        double unit;
        const char *measured;
    } rows[FURTHER_RESULTS] = {{RESULT_BR_D, "BR(B -> Xd gamma) x 1e5", 1e-5, ""},
                               {RESULT_R_GAMMA, "R_gamma x 1e3", 1e-3, ""},
                               {RESULT_ACP, "short-distance A_CP, %", 1e-2, ""},
                               {RESULT_ACP_TOTAL, "A_CP, %", 1e-2, "  measured: 1.5 +- 1.1"},
                               {RESULT_DELTA_ACP, "Delta A_CP, %", 1e-2, "  measured: 4.1 +- 2.3"}};
    for (int i = 0; i < FURTHER_RESULTS; i++) {
        const further_result r = further_result_of(p, rows[i].which);
        const double unit = rows[i].unit;
        if (r.present)
            text_printf(out, "%-24s%6.2f +- %.2f  SM: %.2f%s\n", rows[i].name, r.value / unit,
                        r.error / unit, r.sm / unit, rows[i].measured);
    }
}

/* Which parts of which coefficients a row of the table shows. */
typedef struct {
    const char *name;
    const susybsg_series *series;
    int first; /* C7 or C7' */
    bool imaginary, optional;
} table_row;

static int cell_width(const susybsg_evolved *c, int column, int order)
{
    return (c->orders > 2 ? 9 : 11) + (column == 1 && order == 0 ? 2 : 0);
}

static void write_row(text *out, const susybsg_evolved *c, table_row row)
{
    double cells[2][3], size = 0;
    for (int i = 0; i < 2; i++) {
        for (int order = 0; order < c->orders; order++) {
            const susybsg_complex z = row.series->c[order][row.first + i];
            cells[i][order] =
                pow(c->alphas / (4 * M_PI), order) * (row.imaginary ? z.im : z.re) + 0.0;
            size += fabs(cells[i][order]);
        }
    }
    if (row.optional && size < 5e-6)
        return;
    text_printf(out, "  %-20s", row.name);
    for (int i = 0; i < 2; i++) {
        for (int order = 0; order < c->orders; order++)
            text_printf(out, "%*.5f", cell_width(c, i, order), cells[i][order]);
    }
    text_char(out, '\n');
}

static void write_coefficients(text *out, const point *p)
{
    static const char *const sources[SUSYBSG_SOURCE_COUNT] = {
        "charged Higgs", "chargino", "gluino", "tan(beta) terms", "flavour, thresholds"};
    static const char *const columns[2][3] = {{"C7 LO", "+ NLO", "+ NNLO"},
                                              {"C8 LO", "+ NLO", "+ NNLO"}};
    susybsg_evolved c;
    point_coefficients(p, &c);
    char title[WIDTH];
    snprintf(title, sizeof title, "At %.1f GeV", c.mu);
    text_printf(out, "\n%-22s", title);
    for (int i = 0; i < 2; i++) {
        for (int order = 0; order < c.orders; order++)
            text_printf(out, "%*s", cell_width(&c, i, order), columns[i][order]);
    }
    text_char(out, '\n');
    write_row(out, &c, (table_row){"SM", &c.sm, SUSYBSG_C7, false, false});
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT && p->used.model.imod != SUSYBSG_IMOD_COEFFICIENTS;
         i++)
        write_row(out, &c, (table_row){sources[i], &c.source[i], SUSYBSG_C7, false, false});
    write_row(out, &c, (table_row){"all new physics", &c.np, SUSYBSG_C7, false, false});
    write_row(out, &c, (table_row){"  imaginary part", &c.np, SUSYBSG_C7, true, true});
    write_row(out, &c, (table_row){"C7', C8'", &c.np, SUSYBSG_C7P, false, true});
    write_row(out, &c, (table_row){"C7', C8' imaginary", &c.np, SUSYBSG_C7P, true, true});
}

static void write_parameters(text *out, const point *p)
{
    static const char *const origins[] = {[FROM_SETTINGS] = "the settings",
                                          [FROM_RUNNING_BLOCKS] = "the running blocks",
                                          [FROM_POLE_MASSES] = "the pole masses",
                                          [FROM_EXTPAR] = "the inputs in EXTPAR"};
    text_printf(out, "Squark parameters from %s, ", origins[p->squarks_from]);
    if (p->used.model.scheme_squarks == SUSYBSG_ONSHELL)
        text_string(out, "on-shell\n");
    else
        text_printf(out, "running (DRbar) at %.4g GeV\n", p->used.model.mususy);
    static const char *const alignments[] = {"for both quarks, as in the manual",
                                             "for the up quarks", "for the down quarks"};
    const int alignment = p->used.model.susy.alignment;
    if (p->used.model.imod == SUSYBSG_IMOD_FLAVOUR && alignment == SUSYBSG_ALIGNMENT_MANUAL)
        return;
    text_printf(out, "Doublet masses diagonal %s", alignments[alignment]);
    if (p->later.has_alignment)
        text_printf(out, "; for the %s quarks, BR x 1e4 %+.2f",
                    alignment == SUSYBSG_ALIGNMENT_UP ? "down" : "up", 1e4 * p->later.br_alignment);
    text_char(out, '\n');
}

static void write_further_model(text *out, const point *p)
{
    const int imod = p->used.model.imod;
    if (imod == SUSYBSG_IMOD_COEFFICIENTS)
        text_printf(out, "%s, and their error of %.0f%% is a guess\n",
                    p->given.orders > 1 ? "The coefficients have higher orders"
                                        : "One-loop coefficients are rough",
                    100 * p->used.rate.errors.new_physics);
    if (imod == SUSYBSG_IMOD_THDM && p->scalars.count > 0)
        text_printf(out, "%d charged scalars\n", p->scalars.count + 1);
    if (imod == SUSYBSG_IMOD_THDM && p->scalars.is_general)
        text_string(out, "General Yukawa couplings\n");
}

void report_write(text *out, const point *p)
{
    static const char *const models[] = {"Standard Model",
                                         "two-Higgs-doublet model",
                                         "MSSM, effective Lagrangian",
                                         "MSSM, full NLO",
                                         "MSSM, full NLO with squark flavour mixing",
                                         "given coefficients"};
    write_title(out, &p->label);
    if (p->ok) {
        text_printf(out, ": imod %d (%s)\n", p->used.model.imod, models[p->used.model.imod]);
        if (p->used.rate.order == SUSYBSG_NNLO)
            text_printf(out, "NNLO rate in the scheme of %d%s\n",
                        p->used.later.errors.kappa_V > 0 ? 2020 : 2015,
                        is_mssm(p->used.model.imod) ? ", with NLO matching of the new physics"
                                                    : "");
        if (is_mssm(p->used.model.imod))
            write_parameters(out, p);
        write_further_model(out, p);
        write_rate(out, p);
        write_further_results(out, p);
        write_coefficients(out, p);
    } else {
        text_string(out, ": no result\n");
    }
    text_string(out, p->note_count > 0 ? "\n" : "\nNo warnings.\n");
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        const char *kind = n->error ? "Error:" : "Warning:";
        char named[NOTE_SIZE + WIDTH];
        snprintf(named, sizeof named, n->kind != NO_WARNING ? "%s [%s]" : "%s%s", n->text,
                 warning_name(n->kind));
        text_string(out, kind);
        write_wrapped(out, strlen(kind), 1, named);
    }
}
