/* susybsg_scan: arrays of settings in, the columns of the CSV table out. */

#include "api/columns.h"
#include "point/settings_model.h"

typedef struct {
    size_t count;
    const setting *which[SETTINGS_MAX];
    const double *const *numbers;
    const char *const *const *words;
    settings *settings; /* which each point changes */
} scan_axes;

static bool find_axes(scan_axes *axes, const char *const keys[], text *why)
{
    for (size_t a = 0; a < axes->count; a++) {
        const setting *which = setting_find(keys[a], why);
        if (which == NULL)
            return false;
        for (size_t earlier = 0; earlier < a; earlier++) {
            if (axes->which[earlier] == which) {
                text_printf(why, "%s is scanned twice; give it one range", which->key);
                return false;
            }
        }
        axes->which[a] = which;
    }
    return true;
}

/* False if no point can have all that it needs without a spectrum. */
static bool axes_suffice(const scan_axes *axes, settings s, text *why)
{
    for (size_t a = 0; a < axes->count; a++) {
        const setting *which = axes->which[a];
        if (SETTING_IN(which, model.imod) || SETTING_IN(which, model.thdm_type))
            return true;
        if (which->type == SETTING_REAL)
            (void)settings_set_number(&s, which, which->high, why);
    }
    return settings_suffice(&s, why);
}

static void evaluate_point(susybsg_evaluator *e, size_t i, void *context)
{
    const scan_axes *axes = context;
    settings *s = axes->settings;
    text why = {0};
    bool valid = true;
    for (size_t a = 0; valid && a < axes->count; a++)
        valid = axes->numbers[a] != NULL
                    ? settings_set_number(s, axes->which[a], axes->numbers[a][i], &why)
                    : settings_parse(s, axes->which[a], axes->words[a][i], &why);
    if (valid) {
        handle_evaluate(e, s);
    } else {
        point_fail_with(&e->point, SUSYBSG_BAD_SETTING, 0, &why);
        text_free(&why);
    }
}

susybsg_status susybsg_scan(susybsg_evaluator *e, size_t points, size_t axes,
                            const char *const keys[], const double *const numbers[],
                            const char *const *const words[], size_t width, double *const columns[],
                            const char *messages[])
{
    const thread_state callers = handle_enter(e);
    settings s = handle_settings(e);
    scan_axes grid = {.count = axes, .numbers = numbers, .words = words, .settings = &s};
    text why = {0};
    if (!find_axes(&grid, keys, &why) ||
        (e->state == NO_SPECTRUM && !axes_suffice(&grid, s, &why))) {
        point_fail_with(&e->point, SUSYBSG_BAD_SETTING, 0, &why);
    } else if (handle_has_input(e)) {
        fill_columns(e, points, evaluate_point, &grid, width, columns, messages);
    }
    text_free(&why);
    return handle_leave(e, &callers);
}
