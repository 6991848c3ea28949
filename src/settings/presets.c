/* The presets, compiled in so that they need nothing installed, and files in their place. */
#include <string.h>

#include "settings/settings.h"

/* The build makes these from the files in config/. */
extern const char preset_paper[], preset_modern[], preset_nnlo2015[];

const char *settings_preset(const char *name)
{
    if (strcmp(name, "paper") == 0)
        return preset_paper;
    if (strcmp(name, "nnlo2015") == 0)
        return preset_nnlo2015;
    return strcmp(name, "modern") == 0 ? preset_modern : NULL;
}

bool settings_read_named(settings *s, const char *name, int *error, long *line, text *why)
{
    const char *preset = settings_preset(name);
    *error = 0;
    *line = 0;
    if (preset != NULL)
        return settings_read_yaml(s, preset, strlen(preset), line, why);
    text yaml = {0};
    *error = text_read_file(&yaml, name, SETTINGS_MAX_BYTES);
    if (*error != 0) {
        text_string(why, "cannot read the settings: ");
        text_errno(why, *error);
        text_string(why, "; give a YAML file, paper, modern or nnlo2015");
    }
    const bool ok = *error == 0 && settings_read_yaml(s, yaml.bytes, yaml.size, line, why);
    text_free(&yaml);
    return ok;
}
