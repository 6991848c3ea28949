/* susybsg_scan: arrays of settings in, the columns of the CSV table out. */
#include <string.h>

#include "api/handle.h"
#include "formats/results.h"
#include "point/settings_model.h"

typedef struct {
    size_t count;
    const setting *which[SETTINGS_MAX];
    const double *const *numbers;
    const char *const *const *words;
} scan_axes;

/* The messages follow each other in a text, each with its zero and then the names of its warnings.
 * Points tend to repeat them, so one that is among the last few is not stored again. */
enum { RECENT = 16 };
typedef struct {
    text *all;
    size_t start[RECENT], count;
    text places; /* for each point, where its message starts */
} message_store;

const char *susybsg_column(size_t index)
{
    return result_column(index) != NULL ? result_name(result_column(index)) : NULL;
}

const char *susybsg_scan_warning_names(const char *message)
{
    return message + strlen(message) + 1;
}

void susybsg_interrupt(susybsg_evaluator *e)
{
    atomic_store(&e->interrupted, true);
}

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
        s.given[which - setting_table] = true;
    }
    return settings_suffice(&s, why);
}

static void evaluate_point(susybsg_evaluator *e, const scan_axes *axes, size_t i, settings *s)
{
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

static void store_message(message_store *store, const point *p)
{
    text *all = store->all;
    const size_t fresh = all->size;
    result_message(all, p);
    text_char(all, '\0');
    result_warning_names(all, p);
    text_char(all, '\0');
    size_t place = fresh;
    for (size_t k = 0; !all->failed && place == fresh && k < store->count && k < RECENT; k++) {
        if (memcmp(all->bytes + store->start[k], all->bytes + fresh, all->size - fresh) == 0)
            place = store->start[k];
    }
    if (place == fresh)
        store->start[store->count++ % RECENT] = fresh;
    else
        all->size = fresh;
    text_append(&store->places, &place, sizeof place);
}

static void hand_out_messages(const message_store *store, const char *messages[])
{
    for (size_t i = 0, place; i < store->places.size / sizeof place; i++) {
        memcpy(&place, store->places.bytes + i * sizeof place, sizeof place);
        messages[i] = store->all->bytes + place;
    }
}

static susybsg_status run(susybsg_evaluator *e, size_t points, const scan_axes *axes, settings *s,
                          size_t width, double *const columns[], const char *messages[])
{
    text_clear(&e->output);
    message_store store = {.all = &e->output};
    susybsg_status status = SUSYBSG_OK;
    for (size_t i = 0; i < points && status == SUSYBSG_OK; i++) {
        evaluate_point(e, axes, i, s);
        const result_number *column;
        for (size_t c = 0; c < width && (column = result_column(c)) != NULL; c++) {
            if (columns[c] != NULL)
                columns[c][i] = result_value(column, &e->point);
        }
        if (messages != NULL)
            store_message(&store, &e->point);
        if (e->point.failure == SUSYBSG_NO_MEMORY || e->output.failed || store.places.failed)
            status = SUSYBSG_NO_MEMORY;
        else if (atomic_load(&e->interrupted) && atomic_exchange(&e->interrupted, false))
            status = SUSYBSG_INTERRUPTED;
    }
    if (status == SUSYBSG_OK && messages != NULL)
        hand_out_messages(&store, messages);
    text_free(&store.places);
    return status;
}

susybsg_status susybsg_scan(susybsg_evaluator *e, size_t points, size_t axes,
                            const char *const keys[], const double *const numbers[],
                            const char *const *const words[], size_t width, double *const columns[],
                            const char *messages[])
{
    const thread_state callers = handle_enter(e);
    settings s = handle_settings(e);
    scan_axes grid = {.count = axes, .numbers = numbers, .words = words};
    text why = {0};
    if (!find_axes(&grid, keys, &why) ||
        (e->state == NO_SPECTRUM && !axes_suffice(&grid, s, &why))) {
        point_fail_with(&e->point, SUSYBSG_BAD_SETTING, 0, &why);
    } else if (handle_has_input(e)) {
        const susybsg_status status = run(e, points, &grid, &s, width, columns, messages);
        point_start(&e->point);
        if (status != SUSYBSG_OK)
            point_fail(&e->point, status, 0, susybsg_status_message(status));
    }
    text_free(&why);
    return handle_leave(e, &callers);
}
