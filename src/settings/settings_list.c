/* Lists the table, with the meanings that stand as comments in config/paper.yaml. */
#include <string.h>

#include "settings/settings.h"

typedef struct {
    const char *start;
    int size;
} piece;

static piece comment_in(const char *line)
{
    const char *mark = line + strcspn(line, "#\n");
    return *mark == '#' ? (piece){mark + 2, (int)strcspn(mark + 2, "\n")} : (piece){"", 0};
}

/* Moves past the next line with a value. Its comment stands on it, or else above it. */
static piece next_meaning(const char **yaml)
{
    for (piece above = {"", 0}; **yaml != '\0';) {
        const char *line = *yaml, *colon = line + strcspn(line, ":#\n");
        const piece own = comment_in(line);
        *yaml = strchr(line, '\n') + 1;
        if (colon[0] == ':' && colon[1] == ' ')
            return own.size > 0 ? own : above;
        above = own;
    }
    return (piece){"", 0};
}

void settings_list(text *out)
{
    settings defaults;
    settings_init(&defaults);
    const char *yaml = settings_preset("paper");
    text_string(out, "key\tdefault\trange\tmeaning\n");
    for (const setting *which = setting_table; which < setting_table + setting_count; which++) {
        text_printf(out, "%s\t", which->key);
        if (which->automatic)
            text_string(out, "auto");
        else
            setting_write_value(out, which, &defaults.values);
        text_char(out, '\t');
        setting_write_range(out, which);
        const piece meaning = next_meaning(&yaml);
        text_printf(out, "\t%.*s\n", meaning.size, meaning.start);
    }
}
