/* The presets, compiled in so that they need nothing installed. */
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
