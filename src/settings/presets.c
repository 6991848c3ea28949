/* The presets, compiled in so that they need nothing installed. */
#include <string.h>

#include "settings/settings.h"

/* The build makes these from the files in config/. */
extern const char preset_paper[], preset_modern[];

const char *settings_preset(const char *name)
{
    if (strcmp(name, "paper") == 0)
        return preset_paper;
    return strcmp(name, "modern") == 0 ? preset_modern : NULL;
}
