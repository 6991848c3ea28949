/* The presets, compiled in so that they need nothing installed, and files in their place. */
#include <string.h>

#include "settings/settings.h"
#include "text/yaml_events.h"

/* The build makes these from the files in config/. */
extern const char preset_paper[], preset_modern[], preset_nnlo2015[], preset_nnlo2020[],
    preset_anchor2026[];

static const struct {
    const char *name, *yaml;
} presets[] = {{"paper", preset_paper},
               {"modern", preset_modern},
               {"nnlo2015", preset_nnlo2015},
               {"nnlo2020", preset_nnlo2020},
               {"anchor2026", preset_anchor2026}};

enum { PRESET_COUNT = sizeof presets / sizeof *presets };

const char *settings_preset(const char *name)
{
    for (size_t i = 0; i < PRESET_COUNT; i++) {
        if (strcmp(name, presets[i].name) == 0)
            return presets[i].yaml;
    }
    return NULL;
}

static bool read_preset(settings *s, const char *yaml, long *line, text *why)
{
    bool seen[SETTINGS_MAX];
    return settings_read_layer(s, yaml, strlen(yaml), seen, line, why);
}

static bool has_same_value(const setting *which, const parameters *a, const parameters *b)
{
    const char *x = (const char *)a + which->offset, *y = (const char *)b + which->offset;
    return which->type == SETTING_REAL
               ? *(const double *)x == *(const double *)y
               : which->type != SETTING_CHOICE || *(const int *)x == *(const int *)y;
}

/* The record of a run fixes the imod, and repeats the SM inputs and the switches of that run. */
static bool is_record(const settings *s, const bool seen[SETTINGS_MAX])
{
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        if ((SETTING_IN(which, sm) || SETTING_IN(which, model.imod)) && !(seen[i] && s->given[i]))
            return false;
    }
    return true;
}

/* A file may be a copy of a preset, or what --print-config wrote, with keys that the user has never
 * looked at. So a key is deliberate only where its value is new. */
bool settings_read_yaml(settings *s, const char *bytes, size_t size, long *line, text *why)
{
    bool seen[SETTINGS_MAX];
    if (!settings_read_layer(s, bytes, size, seen, line, why))
        return false;
    const bool record = is_record(s, seen);
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        seen[i] = seen[i] && s->given[i];
        s->deliberate[i] |=
            seen[i] && !(record && (which->automatic || which->type != SETTING_REAL));
    }
    for (size_t k = 0; k < PRESET_COUNT; k++) {
        settings preset;
        settings_init(&preset);
        if (!read_preset(&preset, presets[k].yaml, line, why))
            return false;
        for (size_t i = 0; i < setting_count; i++)
            s->deliberate[i] &=
                !seen[i] || !has_same_value(&setting_table[i], &s->values, &preset.values);
    }
    return true;
}

bool settings_read_named(settings *s, const char *name, int *error, long *line, text *why)
{
    const char *preset = settings_preset(name);
    *error = 0;
    *line = 0;
    if (preset != NULL)
        return read_preset(s, preset, line, why);
    text yaml = {0};
    *error = text_read_file(&yaml, name, YAML_MOST_BYTES);
    if (*error != 0) {
        text_string(why, "cannot read the settings: ");
        text_errno(why, *error);
        text_string(why, "; give a YAML file, paper, modern, nnlo2015, nnlo2020 or anchor2026");
    }
    const bool ok = *error == 0 && settings_read_yaml(s, yaml.bytes, yaml.size, line, why);
    text_free(&yaml);
    return ok;
}
