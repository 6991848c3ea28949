/* -f json and -f wcxf: an object a line. */
#include <math.h>

#include "formats/formats.h"
#include "formats/results.h"

/* Starts a member, with a comma unless it is the first. */
static void key(text *out, const char *name)
{
    text_string(out, text_last(out) == '{' ? "\"" : ",\"");
    text_string(out, name);
    text_string(out, "\":");
}

static void open_object(text *out, const char *name)
{
    key(out, name);
    text_char(out, '{');
}

static void real(text *out, const char *name, double x)
{
    key(out, name);
    text_real(out, x);
}

static void count(text *out, const char *name, unsigned long long n)
{
    key(out, name);
    text_count(out, n);
}

static void string(text *out, const char *name, const char *s)
{
    key(out, name);
    text_json(out, s);
}

static void reals(text *out, const char *name, const double *x, size_t size)
{
    key(out, name);
    for (size_t i = 0; i < size; i++) {
        text_char(out, i == 0 ? '[' : ',');
        text_real(out, x[i]);
    }
    text_char(out, ']');
}

static void notes(text *out, const char *name, const point *p, bool errors)
{
    key(out, name);
    text_char(out, '[');
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (n->error != errors)
            continue;
        text_string(out, text_last(out) == '[' ? "" : ",");
        text_json(out, n->text);
    }
    text_char(out, ']');
}

static void warning_names(text *out, const point *p)
{
    key(out, "warning_names");
    text_char(out, '[');
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (n->kind == NO_WARNING)
            continue;
        text_string(out, text_last(out) == '[' ? "" : ",");
        text_json(out, warning_name(n->kind));
    }
    text_char(out, ']');
}

static void write_identity(text *out, const point *p)
{
    count(out, "point", p->label.number);
    string(out, "source", p->label.source);
    count(out, "spectrum", p->label.spectrum);
    open_object(out, "scan");
    for (size_t i = 0; i < p->label.axes; i++) {
        key(out, p->label.scanned[i]->key);
        text_exact(out, p->label.scan_value[i]);
    }
    text_char(out, '}');
    string(out, "status", p->ok ? "ok" : "error");
    notes(out, "errors", p, true);
    notes(out, "warnings", p, false);
    warning_names(out, p);
    string(out, "version", PACKAGE_VERSION);
    if (p->ok)
        count(out, "imod", (unsigned)p->used.model.imod);
}

static void write_numbers(text *out, const point *p)
{
    for (size_t i = 0; result_member(i) != NULL; i++) {
        const double value = result_value(result_member(i), p);
        if (!isnan(value))
            real(out, result_name(result_member(i)), value);
    }
}

static const struct {
    const char *real, *imaginary, *wcxf[2];
} dipoles[] = {{"c7", "c7_im", {"C7_bs", "C7_bd"}},
               {"c8", "c8_im", {"C8_bs", "C8_bd"}},
               {"c7p", "c7p_im", {"C7p_bs", "C7p_bd"}},
               {"c8p", "c8p_im", {"C8p_bs", "C8p_bd"}}};

/* The imaginary parts are left out where they vanish. */
static void four_quark(text *out, const char *name, const char *imaginary, const susybsg_complex *c)
{
    reals(out, name, (double[]){c[0].re, c[1].re, c[2].re, c[3].re, c[4].re, c[5].re}, 6);
    if (c[0].im != 0)
        reals(out, imaginary, (double[]){c[0].im, c[1].im, c[2].im, c[3].im, c[4].im, c[5].im}, 6);
}

/* Order 2 stands apart, so that the pairs stay pairs. */
static void coefficients(text *out, const char *name, const susybsg_series *s, int orders)
{
    open_object(out, name);
    four_quark(out, "c1_to_c6", "c1_to_c6_im", s->c[1]);
    for (int i = SUSYBSG_C7; i < SUSYBSG_OPERATORS; i++) {
        reals(out, dipoles[i - SUSYBSG_C7].real, (double[]){s->c[0][i].re, s->c[1][i].re}, 2);
        reals(out, dipoles[i - SUSYBSG_C7].imaginary, (double[]){s->c[0][i].im, s->c[1][i].im}, 2);
    }
    four_quark(out, "c1_to_c6_lo", "c1_to_c6_lo_im", s->c[0]);
    if (orders > 2) {
        open_object(out, "nnlo");
        four_quark(out, "c1_to_c6", "c1_to_c6_im", s->c[2]);
        for (int i = SUSYBSG_C7; i < SUSYBSG_OPERATORS; i++) {
            real(out, dipoles[i - SUSYBSG_C7].real, s->c[2][i].re);
            real(out, dipoles[i - SUSYBSG_C7].imaginary, s->c[2][i].im);
        }
        text_char(out, '}');
    }
    text_char(out, '}');
}

static void write_matching(text *out, const point *p)
{
    static const char *const sources[SUSYBSG_SOURCE_COUNT] = {"charged_higgs", "chargino", "gluino",
                                                              "tanbeta", "flavour_mixing"};
    const susybsg_wilson *w = &p->wilson;
    susybsg_evolved c;
    point_coefficients(p, &c);
    real(out, "muout", c.mu);
    real(out, "alphas", c.alphas);
    open_object(out, "coefficients");
    coefficients(out, "sm", &c.sm, c.orders);
    coefficients(out, "np", &c.np, c.orders);
    for (int i = 0; i < SUSYBSG_SOURCE_COUNT; i++)
        coefficients(out, sources[i], &c.source[i], c.orders);
    text_char(out, '}');
    reals(out, "masses", w->masses, SUSYBSG_MASS_COUNT);
    count(out, "prob", w->prob != 0);
    key(out, "eqmass");
    for (int i = 0; i < SUSYBSG_MASS_COUNT; i++) {
        text_char(out, i == 0 ? '[' : ',');
        text_char(out, w->eqmass[i] ? '1' : '0');
    }
    text_char(out, ']');
}

void json_write(text *out, const point *p)
{
    text_char(out, '{');
    write_identity(out, p);
    if (p->ok) {
        write_numbers(out, p);
        write_matching(out, p);
        key(out, "settings");
        settings_write_json(out, &p->used);
    }
    text_string(out, "}\n");
}

static void wcxf_dipoles(text *out, const susybsg_evolved *c, int channel)
{
    for (int i = SUSYBSG_C7; i < SUSYBSG_OPERATORS; i++) {
        const susybsg_complex sum = sum_of_orders(&c->np, i, c->alphas);
        open_object(out, dipoles[i - SUSYBSG_C7].wcxf[channel]);
        real(out, "Re", sum.re);
        real(out, "Im", sum.im);
        text_char(out, '}');
    }
}

static void wcxf_values(text *out, const point *p)
{
    susybsg_evolved c;
    point_coefficients(p, &c);
    real(out, "scale", c.mu);
    open_object(out, "values");
    wcxf_dipoles(out, &c, 0);
    if (p->wilson.has_b_to_d) {
        point_down_coefficients(p, &c);
        wcxf_dipoles(out, &c, 1);
    }
    text_char(out, '}');
}

/* The flavio basis has L = 4 GF/sqrt2 Vtb Vts* (C7_bs Q7 + ...) with the manual's Q7 and Q8, which
 * is the manual's eq. (1), and holds new physics alone. A bad point gets no `values`, so that no
 * reader takes it for the SM. */
void wcxf_write(text *out, const point *p)
{
    text_char(out, '{');
    if (p->ok) {
        string(out, "eft", "WET");
        string(out, "basis", "flavio");
        wcxf_values(out, p);
    }
    open_object(out, "metadata");
    string(out, "generator", "susybsg-slha");
    write_identity(out, p);
    text_string(out, "}}\n");
}
