/* Prints settings as YAML and as JSON. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "settings/settings.h"

enum { LINE_WIDTH = 78 };

static const void *value_of(const setting *which, const parameters *p)
{
    return (const char *)p + which->offset;
}

/* The length of a key's section, or 0. */
static size_t section_length(const char *key)
{
    const char *dot = strchr(key, '.');
    return dot == NULL ? 0 : (size_t)(dot - key);
}

static const char *name_in_section(const char *key)
{
    const size_t length = section_length(key);
    return length == 0 ? key : key + length + 1;
}

static bool same_section(const char *a, const char *b)
{
    return section_length(a) == section_length(b) && strncmp(a, b, section_length(a)) == 0;
}

static void write_choice(text *out, const setting *which, int value, bool json)
{
    const char *word = setting_word(which, value);
    const bool literal =
        isdigit((unsigned char)*word) || strcmp(word, "true") == 0 || strcmp(word, "false") == 0;
    (json && !literal ? text_json : text_string)(out, word);
}

static void write_warnings(text *out, warning_set chosen, bool json)
{
    text_char(out, '[');
    for (warning_kind kind = NO_WARNING + 1; kind < WARNING_COUNT; kind++) {
        if (!(chosen & warning_bit(kind)))
            continue;
        text_string(out, text_last(out) == '[' ? "" : json ? "," : ", ");
        (json ? text_json : text_string)(out, warning_name(kind));
    }
    text_char(out, ']');
}

static bool stands_for_word(const setting *real, const parameters *p)
{
    return real->choices != NULL && *(const double *)value_of(real, p) == real->choices->value;
}

static void write_value(text *out, const setting *which, const parameters *p, bool json)
{
    if (which->type == SETTING_REAL && stands_for_word(which, p))
        write_choice(out, which, which->choices->value, json);
    else if (which->type == SETTING_REAL)
        text_exact(out, *(const double *)value_of(which, p));
    else if (SETTING_IN(which, model.thdm_type) && p->has_unlisted_couplings)
        write_choice(out, which, TYPE_GENERAL, json);
    else if (which->type == SETTING_CHOICE)
        write_choice(out, which, *(const int *)value_of(which, p), json);
    else if (which->type == SETTING_WARNINGS)
        write_warnings(out, p->ignored, json);
    else
        text_json(out, value_of(which, p));
}

void setting_write_value(text *out, const setting *which, const parameters *p)
{
    write_value(out, which, p, false);
}

/* The library's zero for "automatic" is left only where the imod has no use for the value. */
static bool is_unused(const setting *which, const parameters *p)
{
    const bool aligned =
        p->model.imod == SUSYBSG_IMOD_THDM && p->model.thdm_type == SUSYBSG_TYPE_ALIGNED;
    if (SETTING_IN(which, ignored))
        return p->ignored == 0;
    if (setting_is_optional(which))
        return isnan(*(const double *)value_of(which, p)) ||
               p->model.imod !=
                   (SETTING_IN(which, np) ? SUSYBSG_IMOD_COEFFICIENTS : SUSYBSG_IMOD_THDM);
    if (setting_is_aligned_coupling(which))
        return !aligned;
    if (SETTING_IN(which, model.susy.tanb) && aligned)
        return true;
    if (setting_counterpart(which, SUSYBSG_NNLO) != NULL || SETTING_IN(which, later))
        return p->rate.order != SUSYBSG_NNLO;
    if (SETTING_IN(which, model.susy.mHp) || SETTING_IN(which, model.susy.tanb))
        return p->model.imod != SUSYBSG_IMOD_THDM && !is_mssm(p->model.imod);
    if (SETTING_IN(which, model.susy) && !is_mssm(p->model.imod))
        return true;
    if (SETTING_IN(which, insertions))
        return !p->has_insertions || p->model.imod != SUSYBSG_IMOD_FLAVOUR;
    if (SETTING_IN(which, alignment))
        return !is_mssm(p->model.imod);
    if (SETTING_IN(which, model.thdm_type))
        return p->model.imod != SUSYBSG_IMOD_THDM;
    return which->automatic && which->low > 0 && *(const double *)value_of(which, p) == 0;
}

double setting_used(const setting *which, const parameters *p)
{
    const bool is_number = !is_unused(which, p) && !stands_for_word(which, p);
    return is_number ? *(const double *)value_of(which, p) : NAN;
}

void settings_write(text *out, const settings *s, bool no_spectrum)
{
    parameters resolved;
    settings_resolve(s, &resolved);
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        const int section = (int)section_length(which->key);
        if (i > 0 && !same_section(which->key, which[-1].key))
            text_printf(out, "%.*s:\n", section, which->key);
        text_printf(out, "%s%s: ", section > 0 ? "  " : "", name_in_section(which->key));
        const bool automatic = which->automatic && !s->given[i] &&
                               !SETTING_IN(which, rate.scales.muc) &&
                               !(no_spectrum && SETTING_IN(which, sm));
        if (automatic)
            text_string(out, SETTING_IN(which, sm) ? "auto  # the spectrum's, or " : "auto");
        if (!automatic || SETTING_IN(which, sm))
            write_value(out, which, &resolved, false);
        text_char(out, '\n');
    }
}

void settings_write_used(text *out, const parameters *p, const char *line_prefix)
{
    const char *previous = NULL;
    size_t line_start = out->size;
    for (const setting *which = setting_table; which < setting_table + setting_count; which++) {
        if (is_unused(which, p))
            continue;
        const size_t section = section_length(which->key);
        const bool continued = section > 0 && previous && same_section(which->key, previous);
        const bool wrap =
            continued && (which->type == SETTING_TEXT || which[-1].type == SETTING_TEXT ||
                          out->size - line_start > LINE_WIDTH - 16);
        if (continued && !wrap) {
            text_string(out, ", ");
        } else {
            if (previous != NULL)
                text_string(out, continued ? ",\n" : section_length(previous) > 0 ? "}\n" : "\n");
            line_start = out->size;
            text_string(out, line_prefix);
            text_append(out, which->key, continued ? 0 : section);
            text_string(out, continued ? "  " : section > 0 ? ": {" : "");
        }
        text_string(out, name_in_section(which->key));
        text_string(out, ": ");
        write_value(out, which, p, false);
        previous = which->key;
    }
    text_string(out, "}\n");
}

void settings_write_json(text *out, const parameters *p)
{
    for (const setting *which = setting_table; which < setting_table + setting_count; which++) {
        if (is_unused(which, p))
            continue;
        text_string(out, which == setting_table ? "{\"" : ",\"");
        text_string(out, which->key);
        text_string(out, "\":");
        write_value(out, which, p, true);
    }
    text_char(out, '}');
}
