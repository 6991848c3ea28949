/* -f report: one screen for a person. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "formats/formats.h"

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
    text_free(&clean);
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
    text_printf(out, "  %-15s%6.2f +- %.2f", name, br * 1e4, error * 1e4);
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
    write_br(out, "this point, NLO", r->br, r->br_error, remark);
    write_br(out, "SM, NLO", r->br_sm, r->br_sm_error, "");
    if (!r->has_anchored)
        return;
    write_br(out, "SM, published", reference->sm, reference->sm_error, p->used.sm_source);
    write_br(out, "anchored", r->anchored, r->anchored_error, "published SM + this point's shift");
    write_br(out, "measured", reference->measured, reference->measured_error,
             p->used.measured_source);
    text_printf(out, "  %-15s%+6.2f sigma    anchored against measured\n", "pull", r->pull);
}

static void write_row(text *out, const char *name, const susybsg_complex c7[2],
                      const susybsg_complex c8[2], double a)
{
    text_printf(out, "  %-20s%11.5f%11.5f%13.5f%11.5f\n", name, c7[0].re + 0.0, a * c7[1].re + 0.0,
                c8[0].re + 0.0, a * c8[1].re + 0.0);
}

static void write_if_present(text *out, const char *name, const susybsg_complex c7[2],
                             const susybsg_complex c8[2], double a)
{
    if (fabs(c7[0].re) + fabs(c8[0].re) + a * (fabs(c7[1].re) + fabs(c8[1].re)) >= 5e-6)
        write_row(out, name, c7, c8, a);
}

static void write_imaginary(text *out, const char *name, const susybsg_complex c7[2],
                            const susybsg_complex c8[2], double a)
{
    write_if_present(out, name, (susybsg_complex[]){{c7[0].im, 0}, {c7[1].im, 0}},
                     (susybsg_complex[]){{c8[0].im, 0}, {c8[1].im, 0}}, a);
}

static void write_coefficients(text *out, const susybsg_wilson *w)
{
    static const char *const sources[SUSYBSG_SOURCE_COUNT] = {"charged Higgs", "chargino", "gluino",
                                                              "tan(beta) terms", "flavour mixing"};
    const double a = w->alphas / (4 * M_PI);
    char title[WIDTH];
    snprintf(title, sizeof title, "At %.1f GeV", w->mu0);
    text_printf(out, "\n%-22s%11s%11s%13s%11s\n", title, "C7 LO", "+ NLO", "C8 LO", "+ NLO");
    write_row(out, "SM", w->sm.c7, w->sm.c8, a);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        write_row(out, sources[i], w->source[i].c7, w->source[i].c8, a);
    write_row(out, "all new physics", w->np.c7, w->np.c8, a);
    write_imaginary(out, "  imaginary part", w->np.c7, w->np.c8, a);
    write_if_present(out, "C7', C8'", w->np.c7p, w->np.c8p, a);
    write_imaginary(out, "C7', C8' imaginary", w->np.c7p, w->np.c8p, a);
}

void report_write(text *out, const point *p)
{
    static const char *const models[] = {"Standard Model", "two-Higgs-doublet model",
                                         "MSSM, effective Lagrangian", "MSSM, full NLO",
                                         "MSSM, full NLO with squark flavour mixing"};
    write_title(out, &p->label);
    if (p->ok) {
        text_printf(out, ": imod %d (%s)\n", p->used.model.imod, models[p->used.model.imod]);
        write_rate(out, p);
        write_coefficients(out, &p->wilson);
    } else {
        text_string(out, ": no result\n");
    }
    text_string(out, p->note_count > 0 ? "\n" : "\nNo warnings.\n");
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        const char *kind = n->error ? "Error:" : "Warning:";
        text_string(out, kind);
        write_wrapped(out, strlen(kind), 1, n->text);
    }
}
