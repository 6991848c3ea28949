/* Reads settings from YAML. A first pass checks the syntax and the limits, a second one assigns. */
#include <stdio.h>
#include <string.h>

#include "settings/settings.h"
#include "text/yaml_events.h"

enum { KEY_SIZE = 128 };

typedef struct {
    yaml_events in;
    bool has_tabs;
    long *line;
    text *why;
    settings *settings;
    bool *seen;
    yaml_event_t anchored[SETTINGS_MAX]; /* values that an alias may repeat */
    size_t anchored_count;
} yaml_reader;

static bool refuse(yaml_reader *r, const char *reason)
{
    text_string(r->why, reason);
    return false;
}

static bool next_event(yaml_reader *r)
{
    static const char *const reasons[] = {
        [EVENTS_TOO_LARGE] =
            "the settings are larger than 1 MiB; check that this is the right file",
        [EVENTS_BINARY] = "this is compressed or binary data; give a YAML text",
        [EVENTS_TAGS] = "settings have no use for %TAG directives; remove them",
        [EVENTS_TOO_DEEP] = "the YAML is nested deeper than 16 levels; settings need two"};
    const bool ok = events_next(&r->in);
    *r->line = r->in.line;
    if (r->in.fault == EVENTS_NO_MEMORY)
        r->why->failed = true;
    else if (r->in.fault == EVENTS_INVALID)
        text_printf(r->why, "not valid YAML: %s; write lines like 'E0: 1.6'%s",
                    r->in.parser.problem, r->has_tabs ? ", and indent with spaces, not tabs" : "");
    else if (!ok)
        refuse(r, reasons[r->in.fault]);
    return ok;
}

static bool check_limits(yaml_reader *r)
{
    bool collection_anchored = false;
    while (next_event(r)) {
        const yaml_event_t *e = &r->in.event;
        if (e->type == YAML_STREAM_END_EVENT)
            return true;
        collection_anchored |=
            (e->type == YAML_MAPPING_START_EVENT && e->data.mapping_start.anchor != NULL) ||
            (e->type == YAML_SEQUENCE_START_EVENT && e->data.sequence_start.anchor != NULL);
        if (e->type == YAML_ALIAS_EVENT && collection_anchored)
            return refuse(r, "an alias may repeat a single value only; write the others out");
    }
    return false;
}

static const char *scalar(const yaml_event_t *e)
{
    return (const char *)e->data.scalar.value;
}

/* The scalar that the present event is or names, or NULL. */
static const yaml_event_t *resolve(yaml_reader *r)
{
    if (r->in.event.type == YAML_SCALAR_EVENT && r->in.event.data.scalar.anchor != NULL) {
        r->anchored[r->anchored_count] = r->in.event; /* at most one for each setting */
        memset(&r->in.event, 0, sizeof r->in.event);
        return &r->anchored[r->anchored_count++];
    }
    for (size_t i = r->anchored_count; r->in.event.type == YAML_ALIAS_EVENT && i-- > 0;) {
        const char *anchor = (const char *)r->anchored[i].data.scalar.anchor;
        if (strcmp(anchor, (const char *)r->in.event.data.alias.anchor) == 0)
            return &r->anchored[i];
    }
    return r->in.event.type == YAML_SCALAR_EVENT ? &r->in.event : NULL;
}

/* Up to the end of the list that has just started. */
static bool read_names(yaml_reader *r, const setting *which)
{
    text names = {0};
    bool ok = true;
    while ((ok = next_event(r)) && r->in.event.type == YAML_SCALAR_EVENT)
        text_printf(&names, "%s ", scalar(&r->in.event));
    if (ok && r->in.event.type != YAML_SEQUENCE_END_EVENT)
        ok = refuse(r, "a list of warnings may hold only their names");
    ok = ok && settings_parse(r->settings, which, text_terminated(&names), r->why) && !names.failed;
    text_free_part(&names, r->why);
    return ok;
}

static bool read_value(yaml_reader *r, const char *key)
{
    const setting *which = setting_find(key, r->why);
    if (which == NULL)
        return false;
    if (r->seen[which - setting_table]) {
        text_printf(r->why, "%s is given twice; keep one", which->key);
        return false;
    }
    r->seen[which - setting_table] = true;
    if (which->type == SETTING_WARNINGS && r->in.event.type == YAML_SEQUENCE_START_EVENT)
        return read_names(r, which);
    const yaml_event_t *value = resolve(r);
    if (value != NULL && !event_is_null(value) && event_scalar(value) != NULL) {
        const bool ok = settings_parse(r->settings, which, scalar(value), r->why);
        r->settings->singled_out[which - setting_table] = false;
        r->settings->deliberate[which - setting_table] = false;
        return ok;
    }
    text_printf(r->why, "%s needs a single value", which->key);
    return false;
}

/* Reads up to the end of the mapping that has just started. */
static bool read_mapping(yaml_reader *r, const char *section)
{
    while (next_event(r)) {
        if (r->in.event.type == YAML_MAPPING_END_EVENT)
            return true;
        if (r->in.event.type != YAML_SCALAR_EVENT)
            return refuse(r, "a key must be a plain name");
        char key[KEY_SIZE];
        snprintf(key, sizeof key, "%.60s%s%.60s", section, *section ? "." : "",
                 scalar(&r->in.event));
        const long key_line = *r->line;
        if (!next_event(r))
            return false;
        *r->line = key_line;
        if (!setting_is_section(key)) {
            if (!read_value(r, key))
                return false;
        } else if (r->in.event.type == YAML_MAPPING_START_EVENT) {
            if (!read_mapping(r, key))
                return false;
        } else if (!event_is_null(&r->in.event)) {
            text_printf(r->why, "%s is a section; give it indented lines of 'name: value'", key);
            return false;
        }
    }
    return false;
}

static bool read_documents(yaml_reader *r)
{
    for (int mappings = 0; next_event(r);) {
        const yaml_event_type_t type = r->in.event.type;
        if (type == YAML_STREAM_END_EVENT)
            return true;
        if (type == YAML_MAPPING_START_EVENT && mappings++ > 0)
            return refuse(r, "a second YAML document starts here; give each its own -c");
        if (type == YAML_MAPPING_START_EVENT && !read_mapping(r, ""))
            return false;
        if (type == YAML_SEQUENCE_START_EVENT || type == YAML_ALIAS_EVENT ||
            (type == YAML_SCALAR_EVENT && !event_is_null(&r->in.event)))
            return refuse(r, "these are no settings; write lines like 'E0: 1.6'");
    }
    return false;
}

static bool run_pass(yaml_reader *r, const char *bytes, size_t size, bool (*pass)(yaml_reader *))
{
    events_open(&r->in, bytes, size);
    const bool ok = pass(r);
    while (r->anchored_count > 0)
        yaml_event_delete(&r->anchored[--r->anchored_count]);
    events_close(&r->in);
    return ok;
}

bool settings_read_layer(settings *s, const char *bytes, size_t size, bool seen[SETTINGS_MAX],
                         long *line, text *why)
{
    yaml_reader r = {.line = line, .why = why, .settings = s, .seen = seen};
    memset(seen, 0, SETTINGS_MAX * sizeof *seen);
    *line = 0;
    r.has_tabs = size > 0 && memchr(bytes, '\t', size) != NULL;
    const parameters before = s->values;
    const bool ok =
        run_pass(&r, bytes, size, check_limits) && run_pass(&r, bytes, size, read_documents);
    settings_drop_stale_sources(s, &before);
    return ok;
}
