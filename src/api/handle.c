/* An evaluator's life: its settings, its spectrum, and the evaluation of one point. */
#include "api/handle.h"

#include "point/further_settings.h"

#include <stdlib.h>

susybsg_evaluator *susybsg_evaluator_new(void)
{
    susybsg_evaluator *e = calloc(1, sizeof *e);
    if (e == NULL)
        return NULL;
    atomic_init(&e->interrupted, false);
    e->c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (e->c_locale == (locale_t)0 || susybsg_load(e, NULL, 0, NULL) != SUSYBSG_OK) {
        susybsg_evaluator_free(e);
        return NULL;
    }
    susybsg_reset_settings(e);
    return e;
}

void susybsg_evaluator_free(susybsg_evaluator *e)
{
    if (e == NULL)
        return;
    if (e->c_locale != (locale_t)0)
        freelocale(e->c_locale);
    text_free(&e->slha);
    text_free(&e->source);
    text_free(&e->output);
    evaluator_free(&e->core);
    free(e);
}

thread_state handle_borrow_thread(const susybsg_evaluator *e)
{
    thread_state callers = {.locale = uselocale(e->c_locale)};
    enter_default_arithmetic(&callers.arithmetic);
    return callers;
}

void handle_return_thread(const thread_state *callers)
{
    restore_arithmetic(&callers->arithmetic);
    uselocale(callers->locale);
}

thread_state handle_enter(susybsg_evaluator *e)
{
    e->evaluated = false;
    point_start(&e->point);
    return handle_borrow_thread(e);
}

susybsg_status handle_leave(susybsg_evaluator *e, const thread_state *callers)
{
    handle_return_thread(callers);
    return point_status(&e->point);
}

/* ---- Settings ------------------------------------------------------------------------------- */

settings handle_settings(const susybsg_evaluator *e)
{
    settings s = e->settings;
    settings_drop_stale_sources(&s, &e->configured);
    return s;
}

void susybsg_reset_settings(susybsg_evaluator *e)
{
    e->evaluated = false;
    point_start(&e->point);
    settings_init(&e->settings);
    e->configured = e->settings.values;
    e->strict = false;
}

void susybsg_set_strict(susybsg_evaluator *e, int strict)
{
    e->evaluated = false;
    e->strict = strict != 0;
}

/* From the preset or file `name`, or without one from the bytes. */
static susybsg_status add_layer(susybsg_evaluator *e, const char *name, const char *yaml,
                                size_t size)
{
    const thread_state callers = handle_enter(e);
    settings s = handle_settings(e);
    text why = {0};
    int error = 0;
    long line = 0;
    if (name != NULL ? settings_read_named(&s, name, &error, &line, &why)
                     : settings_read_yaml(&s, yaml, size, &line, &why)) {
        e->settings = s;
        e->configured = s.values;
    } else {
        point_fail_with(&e->point, error ? SUSYBSG_CANNOT_READ : SUSYBSG_BAD_SETTING, line, &why);
    }
    text_free(&why);
    return handle_leave(e, &callers);
}

susybsg_status susybsg_configure(susybsg_evaluator *e, const char *name)
{
    return add_layer(e, name, "", 0);
}

susybsg_status susybsg_configure_yaml(susybsg_evaluator *e, const char *yaml, size_t size)
{
    return add_layer(e, NULL, yaml, size);
}

susybsg_status susybsg_set(susybsg_evaluator *e, const char *assignment)
{
    const thread_state callers = handle_enter(e);
    text why = {0};
    if (!settings_assign(&e->settings, assignment, &why))
        point_fail_with(&e->point, SUSYBSG_BAD_SETTING, 0, &why);
    text_free(&why);
    return handle_leave(e, &callers);
}

susybsg_status susybsg_set_number(susybsg_evaluator *e, const char *key, double value)
{
    const thread_state callers = handle_enter(e);
    text why = {0};
    const setting *which = setting_find(key, &why);
    if (which == NULL || !settings_set_number(&e->settings, which, value, &why))
        point_fail_with(&e->point, SUSYBSG_BAD_SETTING, 0, &why);
    text_free(&why);
    return handle_leave(e, &callers);
}

const char *susybsg_preset(const char *name)
{
    return settings_preset(name);
}

/* ---- The spectrum --------------------------------------------------------------------------- */

void handle_parse(susybsg_evaluator *e)
{
    const char *bytes = text_terminated(&e->slha);
    const bool is_whole = e->state != LOST_SPECTRUM && !e->slha.failed && !e->source.failed;
    evaluator_load(&e->core, bytes, is_whole ? e->slha.size : 0, NULL);
    if (e->slha.failed || e->source.failed || e->core.status == SLHA_NO_MEMORY) {
        point_fail_for_memory(&e->point);
        e->state = LOST_SPECTRUM;
    }
}

/* Takes over *slha, which was filled before anything that the caller may point into changed. */
static void adopt(susybsg_evaluator *e, text *slha, const char *source, spectrum_state state)
{
    text_free(&e->slha);
    e->slha = *slha;
    text_clear(&e->source);
    text_string(&e->source, source);
    e->point.label =
        (point_label){.number = 1, .source = text_terminated(&e->source), .spectrum = 1};
    e->state = e->point.ok ? state : LOST_SPECTRUM;
    handle_parse(e);
}

susybsg_status susybsg_load(susybsg_evaluator *e, const char *slha, size_t size, const char *source)
{
    const thread_state callers = handle_enter(e);
    text copy = {0};
    text_append(&copy, slha, slha != NULL ? size : 0);
    if (source == NULL)
        source = slha != NULL ? "stdin" : "settings";
    adopt(e, &copy, source, slha != NULL ? HAS_SPECTRUM : NO_SPECTRUM);
    return handle_leave(e, &callers);
}

susybsg_status susybsg_load_file(susybsg_evaluator *e, const char *path)
{
    const thread_state callers = handle_enter(e);
    text contents = {0};
    const int error = text_read_file(&contents, path, SLHA_MAX_BYTES);
    if (error != 0)
        point_fail_to_read(&e->point, path, error);
    adopt(e, &contents, path, HAS_SPECTRUM);
    return handle_leave(e, &callers);
}

bool handle_has_input(susybsg_evaluator *e)
{
    if (e->state == LOST_SPECTRUM)
        point_fail(&e->point, SUSYBSG_BAD_SPECTRUM, 0, "the last spectrum could not be loaded");
    return e->state != LOST_SPECTRUM;
}

/* ---- One point ------------------------------------------------------------------------------ */

void handle_evaluate(susybsg_evaluator *e, const settings *s)
{
    (e->state == NO_SPECTRUM ? evaluate_settings : evaluate_spectrum)(&e->core, s, e->strict,
                                                                      &e->point);
}

susybsg_status susybsg_evaluate(susybsg_evaluator *e)
{
    const thread_state callers = handle_enter(e);
    const settings s = handle_settings(e);
    if (handle_has_input(e))
        handle_evaluate(e, &s);
    e->evaluated = true;
    return handle_leave(e, &callers);
}

susybsg_status susybsg_read(susybsg_evaluator *e, susybsg_sminputs *sm, susybsg_model *model,
                            susybsg_flavour *flavour)
{
    const thread_state callers = handle_enter(e);
    const settings s = handle_settings(e);
    point *p = &e->point;
    *flavour = (susybsg_flavour){0};
    if (e->state == NO_SPECTRUM)
        take_settings(&s, p);
    else if (handle_has_input(e))
        take_spectrum(&e->core, &s, p);
    if (p->ok && !fits_public_model(p))
        point_fail(p, SUSYBSG_NEEDS_EVALUATOR, 0, susybsg_status_message(SUSYBSG_NEEDS_EVALUATOR));
    *sm = p->ok ? p->used.sm : (susybsg_sminputs){0};
    *model = p->ok ? p->used.model : (susybsg_model){0};
    if (model->flavour != NULL) {
        *flavour = p->flavour;
        model->flavour = flavour;
    }
    model->mu0 = p->ok ? p->used.rate.scales.mut : 0;
    return handle_leave(e, &callers);
}
