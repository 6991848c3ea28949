/* Finds presets and settings files, and splits KEY=VALUE. */
#include "cli/configure.h"

#include <errno.h>
#include <string.h>

#include "cli/log.h"
#include "text/status.h"

/* Reads one byte more than is allowed, so that the YAML reader sees a file that is too large. */
static bool read_settings_file(const char *path, text *yaml)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return false;
    const size_t most = SETTINGS_MAX_BYTES + 1;
    yaml->size = fread(text_reserve(yaml, most), 1, most, file);
    const int error = ferror(file) ? errno : 0;
    fclose(file);
    errno = error;
    return error == 0;
}

static int apply_file(settings *s, const char *name)
{
    const char *preset = settings_preset(name);
    text yaml = {0}, why = {0};
    long line = 0;
    int status = STATUS_DONE;
    if (preset != NULL)
        text_string(&yaml, preset);
    if (preset == NULL && !read_settings_file(name, &yaml)) {
        status = errno == ENOENT ? STATUS_USAGE : STATUS_IO;
        log_error(name, 0,
                  "cannot read the settings: %s; give a YAML file, paper, modern or nnlo2015",
                  strerror(errno));
    } else if (!settings_read_yaml(s, yaml.bytes, yaml.size, &line, &why)) {
        log_error(name, line, "%s", text_terminated(&why));
        status = STATUS_USAGE;
    }
    text_free(&yaml);
    text_free(&why);
    return status;
}

static bool assign(settings *s, const setting_option *given, text *why)
{
    const char *value = given->argument;
    char key[80] = "imod";
    if (given->option == 's') {
        const char *equals = strchr(value, '=');
        if (equals == NULL) {
            text_printf(why, "cannot read '%.60s'; write KEY=VALUE, as in scales.mub=5", value);
            return false;
        }
        int length = (int)(equals - value);
        while (length > 0 && value[length - 1] == ' ')
            length--;
        snprintf(key, sizeof key, "%.*s", length, value);
        value = equals + 1 + strspn(equals + 1, " ");
    }
    const setting *which = setting_find(key, why);
    return which != NULL && settings_parse(s, which, value, why);
}

static int apply_assignment(settings *s, const setting_option *given)
{
    text why = {0};
    const bool ok = assign(s, given, &why);
    if (!ok)
        log_error(given->option == 's' ? "--set" : "--imod", 0, "%s", text_terminated(&why));
    text_free(&why);
    return ok ? STATUS_DONE : STATUS_USAGE;
}

int configure(settings *s, const setting_option *list, size_t count)
{
    int status = STATUS_DONE;
    parameters before = s->values;
    for (size_t i = 0; i < count && status == STATUS_DONE; i++) {
        if (list[i].option == 'c') {
            status = apply_file(s, list[i].argument);
            settings_drop_stale_sources(s, &before);
            before = s->values;
        }
    }
    for (size_t i = 0; i < count && status == STATUS_DONE; i++) {
        if (list[i].option != 'c')
            status = apply_assignment(s, &list[i]);
    }
    settings_drop_stale_sources(s, &before);
    return status;
}
