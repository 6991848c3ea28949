/* -f csv: a row a point. */
#include <math.h>

#include "formats/formats.h"
#include "formats/results.h"

void csv_write_header(text *out, const point_label *label)
{
    text_string(out, "point,source,spectrum,");
    for (size_t i = 0; i < label->axes; i++) {
        if (!SETTING_IN(label->scanned[i], model.imod))
            text_printf(out, "%s,", label->scanned[i]->key);
    }
    text_string(out, "status,imod,br,br_error,br_sm,ratio,br_anchored,br_anchored_error,pull,"
                     "c7_np,c8_np,message");
    for (int i = 0; i < FURTHER_RESULTS; i++) {
        const char *name = further_result_of(NULL, i).name;
        text_printf(out, ",%s,%s_error", name, name);
    }
    text_char(out, '\n');
}

static void write_cell(text *out, double x)
{
    text_real(out, x);
    text_char(out, ',');
}

static void write_result(text *out, const point *p)
{
    const susybsg_prediction *r = &p->prediction;
    text_string(out, "ok,");
    text_count(out, (unsigned)p->used.model.imod);
    text_char(out, ',');
    write_cell(out, r->br);
    write_cell(out, r->br_error);
    write_cell(out, r->br_sm);
    write_cell(out, r->br / r->br_sm);
    if (r->has_anchored) {
        write_cell(out, r->anchored);
        write_cell(out, r->anchored_error);
        write_cell(out, r->pull);
    } else {
        text_string(out, ",,,");
    }
    const susybsg_coefficients *np = &p->wilson.np;
    const double a = p->wilson.alphas / (4 * M_PI);
    write_cell(out, np->c7[0].re + a * (np->c7[1].re + a * np->c7_nnlo.re));
    write_cell(out, np->c8[0].re + a * (np->c8[1].re + a * np->c8_nnlo.re));
}

static void write_further_results(text *out, const point *p)
{
    for (int i = 0; i < FURTHER_RESULTS; i++) {
        const further_result result = further_result_of(p, i);
        text_char(out, ',');
        if (result.present) {
            write_cell(out, result.value);
            text_real(out, result.error);
        } else {
            text_char(out, ',');
        }
    }
}

/* The errors of a bad point, or the warnings of a good one. */
static void write_message(text *out, const point *p)
{
    text joined = {0};
    for (const note *n = p->notes; n < p->notes + p->note_count; n++) {
        if (n->error == p->ok)
            continue;
        text_string(&joined, joined.size > 0 ? " | " : "");
        text_string(&joined, n->text);
    }
    if (joined.size > 0)
        text_csv(out, text_terminated(&joined));
    text_free(&joined);
}

void csv_write(text *out, const point *p)
{
    const point_label *label = &p->label;
    text_count(out, label->number);
    text_char(out, ',');
    text_csv(out, label->source);
    text_char(out, ',');
    text_count(out, label->spectrum);
    text_char(out, ',');
    for (size_t i = 0; i < label->axes; i++) {
        if (!SETTING_IN(label->scanned[i], model.imod)) {
            text_exact(out, label->scan_value[i]);
            text_char(out, ',');
        }
    }
    if (p->ok)
        write_result(out, p);
    else
        text_string(out, "error,,,,,,,,,,,");
    if (p->note_count > 0)
        write_message(out, p);
    write_further_results(out, p);
    text_char(out, '\n');
}
