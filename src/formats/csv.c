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
    for (size_t i = 0; result_column(i) != NULL; i++) {
        text_string(out, result_name(result_column(i)));
        text_char(out, result_column(i + 1) != NULL ? ',' : '\n');
    }
}

static void write_message(text *out, const point *p)
{
    text joined = {0};
    result_message(&joined, p);
    if (joined.size > 0)
        text_csv(out, text_terminated(&joined));
    text_free_part(&joined, out);
}

static void write_results(text *out, const point *p)
{
    text_string(out, p->ok ? "ok," : "error,");
    if (p->ok)
        text_count(out, (unsigned)p->used.model.imod);
    const result_number *column;
    for (size_t i = COLUMN_IMOD + 1; (column = result_column(i)) != NULL; i++) {
        const double value = result_value(column, p);
        text_char(out, ',');
        if (i == COLUMN_MESSAGE)
            write_message(out, p);
        else if (i == COLUMN_WARNING_NAMES)
            result_warning_names(out, p);
        else if (!isnan(value))
            text_real(out, value);
    }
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
    write_results(out, p);
    text_char(out, '\n');
}
