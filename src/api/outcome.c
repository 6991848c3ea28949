/* What an evaluator tells of its point: messages, numbers, and the program's output. */
#include <math.h>
#include <string.h>

#include "api/handle.h"
#include "formats/formats.h"
#include "formats/results.h"

static const note *find_note(const point *p, bool error, size_t index, long *line)
{
    const note *n = p->notes, *end = n + p->note_count;
    while (n < end && (n->error != error || index-- > 0))
        n++;
    if (line != NULL)
        *line = n < end ? n->line : 0;
    return n < end ? n : NULL;
}

const char *susybsg_error(const susybsg_evaluator *e, long *line)
{
    const note *error = find_note(&e->point, true, 0, line);
    return error != NULL ? error->text : "";
}

const char *susybsg_warning(const susybsg_evaluator *e, size_t index, long *line)
{
    const note *warning = find_note(&e->point, false, index, line);
    return warning != NULL ? warning->text : NULL;
}

const char *susybsg_warning_name(const susybsg_evaluator *e, size_t index)
{
    const note *warning = find_note(&e->point, false, index, NULL);
    return warning != NULL ? warning_name(warning->kind) : NULL;
}

static bool has_result(const susybsg_evaluator *e)
{
    return e->evaluated && e->point.ok;
}

static const setting *real_setting(const char *key)
{
    text unused = {0};
    const setting *which = setting_find(key, &unused);
    text_free(&unused);
    return which != NULL && which->type == SETTING_REAL ? which : NULL;
}

static susybsg_status find_number(const susybsg_evaluator *e, const char *name, double *value)
{
    const result_number *result = result_named(name);
    const setting *which = result == NULL ? real_setting(name) : NULL;
    *value = NAN;
    if (result == NULL && which == NULL)
        return SUSYBSG_UNKNOWN_NAME;
    if (result != NULL && e->evaluated)
        *value = result_value(result, &e->point);
    if (which != NULL && has_result(e))
        *value = setting_used(which, &e->point.used);
    return isnan(*value) ? SUSYBSG_NO_RESULT : SUSYBSG_OK;
}

susybsg_status susybsg_number(const susybsg_evaluator *e, const char *name, double *value)
{
    const thread_state callers = handle_borrow_thread(e);
    const susybsg_status status = find_number(e, name, value);
    handle_return_thread(&callers);
    return status;
}

susybsg_status susybsg_coefficient(susybsg_evaluator *e, int which, susybsg_complex *sm,
                                   susybsg_complex *np)
{
    *sm = *np = (susybsg_complex){NAN, NAN};
    if (which < 0 || which >= SUSYBSG_OPERATORS)
        return SUSYBSG_UNKNOWN_NAME;
    if (!has_result(e))
        return SUSYBSG_NO_RESULT;
    const thread_state callers = handle_borrow_thread(e);
    susybsg_evolved c;
    point_coefficients(&e->point, &c);
    *sm = sum_of_orders(&c.sm, which, c.alphas);
    *np = sum_of_orders(&c.np, which, c.alphas);
    handle_return_thread(&callers);
    return SUSYBSG_OK;
}

static susybsg_status write_output(susybsg_evaluator *e, const char *name)
{
    output_format format;
    if (strcmp(name, "config") == 0) {
        const settings s = handle_settings(e);
        settings_write(&e->output, &s, e->state == NO_SPECTRUM);
        return SUSYBSG_OK;
    }
    if (strcmp(name, "settings") == 0) {
        settings_list(&e->output);
        return SUSYBSG_OK;
    }
    if (!format_named(name, &format))
        return SUSYBSG_UNKNOWN_NAME;
    if (!e->evaluated)
        return SUSYBSG_NO_RESULT;
    if (format == FORMAT_CSV)
        csv_write_header(&e->output, &e->point.label);
    format_write(&e->output, format, &e->core.document, &e->point);
    return SUSYBSG_OK;
}

susybsg_status susybsg_output(susybsg_evaluator *e, const char *format, const char **bytes,
                              size_t *size)
{
    const thread_state callers = handle_borrow_thread(e);
    text_clear(&e->output);
    const susybsg_status status = write_output(e, format);
    handle_return_thread(&callers);
    *bytes = text_terminated(&e->output);
    if (size != NULL)
        *size = e->output.failed ? 0 : e->output.size;
    return e->output.failed ? SUSYBSG_NO_MEMORY : status;
}
