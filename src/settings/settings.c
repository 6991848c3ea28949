/* Gives settings their values, by way of the table. */
#include "settings/settings.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "slha/number.h"

/* The manual's lower value imitates the terms that the NNLO rate has. */
#define NNLO_MUC 2.0

static void default_parameters(parameters *p)
{
    *p = (parameters){.sm_source = "Misiak, Rehman, Steinhauser, JHEP 06 (2020) 175",
                      .measured_source = "HFLAV average, end of 2024",
                      .later = terms_of_2015()};
    susybsg_default_sminputs(&p->sm);
    susybsg_default_model(&p->model);
    susybsg_default_rate_settings(&p->rate);
    p->model.imod = IMOD_AUTO;
    for (const setting *which = setting_table; which < setting_table + setting_count; which++) {
        if (setting_is_optional(which))
            *(double *)((char *)p + which->offset) = NAN;
    }
}

void settings_init(settings *s)
{
    *s = (settings){0};
    default_parameters(&s->values);
}

static void flag(settings *s, const setting *which, bool given)
{
    const ptrdiff_t i = which - setting_table;
    const bool changes = s->given[i] != given;
    s->given[i] = s->singled_out[i] = s->deliberate[i] = given;
    if (!changes)
        return;
    s->gives_muc = SETTING_GIVEN(s, rate.scales.muc);
    s->gives_insertions = SETTING_GIVEN(s, insertions);
    s->gives_zeta = SETTING_GIVEN(s, model.zeta_u) || SETTING_GIVEN(s, model.zeta_d) ||
                    SETTING_GIVEN(s, model.phase_u) || SETTING_GIVEN(s, model.phase_d);
}

static void *give(settings *s, const setting *which)
{
    flag(s, which, true);
    return (char *)&s->values + which->offset;
}

static bool set_automatic(settings *s, const setting *which)
{
    parameters defaults;
    default_parameters(&defaults);
    memcpy(give(s, which), (const char *)&defaults + which->offset,
           which->type == SETTING_REAL ? sizeof(double) : sizeof(int));
    flag(s, which, false);
    return true;
}

const char *setting_word(const setting *which, int value)
{
    const choice *c = which->choices;
    while (c->value != value && c[1].name != NULL)
        c++;
    return c->name;
}

void setting_write_range(text *out, const setting *which)
{
    if (which->type == SETTING_REAL) {
        text_printf(out, "%g to %g%s", which->low, which->high,
                    which->automatic || which->choices != NULL ? ", auto" : "");
    } else if (which->type == SETTING_CHOICE) {
        for (const choice *c = which->choices; c->name != NULL; c++)
            if (setting_word(which, c->value) == c->name)
                text_printf(out, "%s%s", c == which->choices ? "" : ", ", c->name);
    } else if (which->type == SETTING_WARNINGS) {
        for (warning_kind kind = NO_WARNING + 1; kind < WARNING_COUNT; kind++)
            text_printf(out, "%s%s", kind > NO_WARNING + 1 ? ", " : "", warning_name(kind));
    } else {
        text_string(out, "text");
    }
}

static bool set_choice(settings *s, const setting *which, const char *word, text *why)
{
    for (const choice *c = which->choices; c->name != NULL; c++) {
        if (strcasecmp(c->name, word) == 0) {
            *(int *)give(s, which) = c->value;
            return true;
        }
    }
    text_printf(why, "%s cannot be '%.60s'; give one of ", which->key, word);
    setting_write_range(why, which);
    return false;
}

static bool set_text(settings *s, const setting *which, const char *value, text *why)
{
    text line = {0};
    text_one_line(&line, value, "");
    text_char(&line, '\0');
    const bool fits = !line.failed && line.size <= SETTING_TEXT_SIZE;
    if (fits)
        memcpy(give(s, which), line.bytes, line.size);
    else
        text_printf(why, "%s is too long; give at most %d bytes", which->key,
                    SETTING_TEXT_SIZE - 1);
    text_free_part(&line, why);
    return fits;
}

static warning_kind warning_named(const char *name, size_t length)
{
    warning_kind kind = WARNING_COUNT - 1;
    while (kind > NO_WARNING && (strlen(warning_name(kind)) != length ||
                                 strncasecmp(warning_name(kind), name, length) != 0))
        kind--;
    return kind;
}

/* Names between commas or spaces, perhaps in brackets. */
static bool set_warnings(settings *s, const setting *which, const char *names, text *why)
{
    static const char between[] = ", []";
    warning_set chosen = 0;
    if (strcasecmp(names, "none") == 0)
        names = "";
    for (const char *p = names + strspn(names, between); *p != '\0'; p += strspn(p, between)) {
        const size_t length = strcspn(p, between);
        const warning_kind kind = warning_named(p, length);
        if (kind == NO_WARNING) {
            text_printf(why, "%s cannot hold '%.*s'; give none, or some of ", which->key,
                        length < 60 ? (int)length : 60, p);
            setting_write_range(why, which);
            return false;
        }
        chosen |= warning_bit(kind);
        p += length;
    }
    *(warning_set *)give(s, which) = chosen;
    return true;
}

bool settings_set_number(settings *s, const setting *which, double value, text *why)
{
    if (which->type == SETTING_CHOICE) {
        char word[32];
        snprintf(word, sizeof word, "%.15g", value);
        return set_choice(s, which, word, why);
    }
    if (which->type != SETTING_REAL) {
        text_printf(why, "%s is not a number", which->key);
        return false;
    }
    if (!(value >= which->low && value <= which->high)) {
        text_printf(why, "%s = %.15g is out of range; give a value from %g to %g", which->key,
                    value, which->low, which->high);
        return false;
    }
    *(double *)give(s, which) = value;
    return true;
}

bool settings_parse(settings *s, const setting *which, const char *value, text *why)
{
    if (which->automatic && strcasecmp(value, "auto") == 0)
        return set_automatic(s, which);
    if (which->type == SETTING_CHOICE)
        return set_choice(s, which, value, why);
    if (which->type == SETTING_TEXT)
        return set_text(s, which, value, why);
    if (which->type == SETTING_WARNINGS)
        return set_warnings(s, which, value, why);
    if (which->choices != NULL && strcasecmp(value, which->choices->name) == 0) {
        *(double *)give(s, which) = which->choices->value;
        return true;
    }
    double number = 0;
    if (slha_real((slha_span){value, strlen(value)}, &number))
        return settings_set_number(s, which, number, why);
    text_printf(why, "%s cannot be '%.60s'; give a number from %g to %g%s", which->key, value,
                which->low, which->high, which->automatic || which->choices ? ", or auto" : "");
    return false;
}

bool settings_assign(settings *s, const char *assignment, text *why)
{
    const char *equals = strchr(assignment, '=');
    if (equals == NULL) {
        text_printf(why, "cannot read '%.60s'; write KEY=VALUE, as in scales.mub=5", assignment);
        return false;
    }
    int length = (int)(equals - assignment);
    while (length > 0 && assignment[length - 1] == ' ')
        length--;
    char key[80];
    snprintf(key, sizeof key, "%.*s", length, assignment);
    const setting *which = setting_find(key, why);
    return which != NULL && settings_parse(s, which, equals + 1 + strspn(equals + 1, " "), why);
}

bool setting_is_flagged(const bool *flags, size_t offset, size_t size)
{
    const bool *end = flags + setting_count;
    for (const bool *f = flags; f < end; f++) {
        if (!*f && (f = memchr(f, true, (size_t)(end - f))) == NULL)
            break;
        if (setting_table[f - flags].offset - offset < size)
            return true;
    }
    return false;
}

void settings_resolve(const settings *s, parameters *p)
{
    *p = s->values;
    if (p->rate.order == SUSYBSG_NNLO && !s->gives_muc)
        p->rate.scales.muc = NNLO_MUC;
    p->model.susy.alignment = p->alignment == ALIGNMENT_BEST ? SUSYBSG_ALIGNMENT_UP : p->alignment;
    p->has_insertions = s->gives_insertions;
    if (p->model.imod == IMOD_AUTO && (has_dipoles(&p->np) || !isnan(p->np.scale)))
        p->model.imod = SUSYBSG_IMOD_COEFFICIENTS;
    p->model.order = p->rate.order;
    p->model.estimate = p->rate.errors.new_physics == SUSYBSG_AUTO;
}

void settings_drop_stale_sources(settings *s, const parameters *before)
{
    parameters *p = &s->values;
    if (p->rate.reference.sm != before->rate.reference.sm &&
        strcmp(p->sm_source, before->sm_source) == 0)
        p->sm_source[0] = '\0';
    if (p->rate.reference.measured != before->rate.reference.measured &&
        strcmp(p->measured_source, before->measured_source) == 0)
        p->measured_source[0] = '\0';
}
