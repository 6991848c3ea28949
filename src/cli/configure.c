/* Applies the options in their order, and reports what is wrong with them. */
#include "cli/configure.h"

#include <errno.h>

#include "cli/log.h"
#include "cli/memory.h"

static int apply_file(settings *s, const char *name)
{
    text why = {0};
    int error = 0;
    long line = 0;
    const bool ok = settings_read_named(s, name, &error, &line, &why);
    if (!ok)
        log_error(name, line, "%s", whole_text(&why));
    text_free(&why);
    return ok ? STATUS_DONE : error == 0 || error == ENOENT ? STATUS_USAGE : STATUS_IO;
}

static int apply_assignment(settings *s, const setting_option *given)
{
    text why = {0};
    const bool ok = given->option == 's'
                        ? settings_assign(s, given->argument, &why)
                        : settings_parse(s, setting_find("imod", &why), given->argument, &why);
    if (!ok)
        log_error(given->option == 's' ? "--set" : "--imod", 0, "%s", whole_text(&why));
    text_free(&why);
    return ok ? STATUS_DONE : STATUS_USAGE;
}

int configure(settings *s, const setting_option *list, size_t count)
{
    int status = STATUS_DONE;
    for (size_t i = 0; i < count && status == STATUS_DONE; i++) {
        if (list[i].option == 'c')
            status = apply_file(s, list[i].argument);
    }
    const parameters before = s->values;
    for (size_t i = 0; i < count && status == STATUS_DONE; i++) {
        if (list[i].option != 'c')
            status = apply_assignment(s, &list[i]);
    }
    settings_drop_stale_sources(s, &before);
    return status;
}
