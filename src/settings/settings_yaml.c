/* Reads settings from YAML. A first pass checks the syntax and the limits, a second one assigns. */
#include <stdio.h>
#include <string.h>
#include <yaml.h>

#include "settings/settings.h"
#include "text/unicode.h"

enum { KEY_SIZE = 128 };

typedef struct {
    yaml_parser_t parser;
    yaml_event_t event;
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
    yaml_event_delete(&r->event);
    if (yaml_parser_parse(&r->parser, &r->event)) {
        *r->line = (long)r->event.start_mark.line + 1;
        return true;
    }
    const yaml_parser_t *p = &r->parser;
    r->why->failed = r->why->failed || p->problem == NULL; /* libyaml ran out of memory */
    *r->line = p->error == YAML_READER_ERROR ? 0 : (long)p->problem_mark.line + 1;
    text_printf(r->why, "not valid YAML: %s; write lines like 'E0: 1.6'%s",
                p->problem != NULL ? p->problem : "out of memory",
                r->has_tabs ? ", and indent with spaces, not tabs" : "");
    return false;
}

static bool check_limits(yaml_reader *r)
{
    bool collection_anchored = false;
    for (int depth = 0; next_event(r);) {
        const yaml_event_t *e = &r->event;
        if (e->type == YAML_STREAM_END_EVENT)
            return true;
        if (e->type == YAML_MAPPING_START_EVENT || e->type == YAML_SEQUENCE_START_EVENT) {
            depth++;
            collection_anchored |=
                NULL != (e->type == YAML_MAPPING_START_EVENT ? e->data.mapping_start.anchor
                                                             : e->data.sequence_start.anchor);
        }
        depth -= e->type == YAML_MAPPING_END_EVENT || e->type == YAML_SEQUENCE_END_EVENT;
        if (depth > SETTINGS_MAX_DEPTH)
            return refuse(r, "the YAML is nested deeper than 16 levels; settings need two");
        if (e->type == YAML_ALIAS_EVENT && collection_anchored)
            return refuse(r, "an alias may repeat a single value only; write the others out");
    }
    return false;
}

static const char *scalar(const yaml_event_t *e)
{
    return (const char *)e->data.scalar.value;
}

static bool is_null(const yaml_event_t *e)
{
    return e->type == YAML_SCALAR_EVENT && e->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
           (*scalar(e) == '\0' || strcmp(scalar(e), "~") == 0 || strcmp(scalar(e), "null") == 0);
}

/* The scalar that the present event is or names, or NULL. */
static const yaml_event_t *resolve(yaml_reader *r)
{
    if (r->event.type == YAML_SCALAR_EVENT && r->event.data.scalar.anchor != NULL) {
        r->anchored[r->anchored_count] = r->event; /* at most one for each setting */
        memset(&r->event, 0, sizeof r->event);
        return &r->anchored[r->anchored_count++];
    }
    for (size_t i = r->anchored_count; r->event.type == YAML_ALIAS_EVENT && i-- > 0;) {
        const char *anchor = (const char *)r->anchored[i].data.scalar.anchor;
        if (strcmp(anchor, (const char *)r->event.data.alias.anchor) == 0)
            return &r->anchored[i];
    }
    return r->event.type == YAML_SCALAR_EVENT ? &r->event : NULL;
}

/* Up to the end of the list that has just started. */
static bool read_names(yaml_reader *r, const setting *which)
{
    text names = {0};
    bool ok = true;
    while ((ok = next_event(r)) && r->event.type == YAML_SCALAR_EVENT)
        text_printf(&names, "%s ", scalar(&r->event));
    if (ok && r->event.type != YAML_SEQUENCE_END_EVENT)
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
    if (which->type == SETTING_WARNINGS && r->event.type == YAML_SEQUENCE_START_EVENT)
        return read_names(r, which);
    const yaml_event_t *value = resolve(r);
    if (value != NULL && !is_null(value) && strlen(scalar(value)) == value->data.scalar.length) {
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
        if (r->event.type == YAML_MAPPING_END_EVENT)
            return true;
        if (r->event.type != YAML_SCALAR_EVENT)
            return refuse(r, "a key must be a plain name");
        char key[KEY_SIZE];
        snprintf(key, sizeof key, "%.60s%s%.60s", section, *section ? "." : "", scalar(&r->event));
        const long key_line = *r->line;
        if (!next_event(r))
            return false;
        *r->line = key_line;
        if (!setting_is_section(key)) {
            if (!read_value(r, key))
                return false;
        } else if (r->event.type == YAML_MAPPING_START_EVENT) {
            if (!read_mapping(r, key))
                return false;
        } else if (!is_null(&r->event)) {
            text_printf(r->why, "%s is a section; give it indented lines of 'name: value'", key);
            return false;
        }
    }
    return false;
}

static bool read_documents(yaml_reader *r)
{
    for (int mappings = 0; next_event(r);) {
        const yaml_event_type_t type = r->event.type;
        if (type == YAML_STREAM_END_EVENT)
            return true;
        if (type == YAML_MAPPING_START_EVENT && mappings++ > 0)
            return refuse(r, "a second YAML document starts here; give each its own -c");
        if (type == YAML_MAPPING_START_EVENT && !read_mapping(r, ""))
            return false;
        if (type == YAML_SEQUENCE_START_EVENT || type == YAML_ALIAS_EVENT ||
            (type == YAML_SCALAR_EVENT && !is_null(&r->event)))
            return refuse(r, "these are no settings; write lines like 'E0: 1.6'");
    }
    return false;
}

static bool run_pass(yaml_reader *r, const text *yaml, bool (*pass)(yaml_reader *))
{
    if (yaml->failed || !yaml_parser_initialize(&r->parser)) {
        r->why->failed = true;
        return false;
    }
    yaml_parser_set_input_string(&r->parser, (const unsigned char *)yaml->bytes, yaml->size);
    const bool ok = pass(r);
    yaml_event_delete(&r->event);
    while (r->anchored_count > 0)
        yaml_event_delete(&r->anchored[--r->anchored_count]);
    yaml_parser_delete(&r->parser);
    return ok;
}

bool settings_read_layer(settings *s, const char *bytes, size_t size, bool seen[SETTINGS_MAX],
                         long *line, text *why)
{
    yaml_reader r = {.line = line, .why = why, .settings = s, .seen = seen};
    memset(seen, 0, SETTINGS_MAX * sizeof *seen);
    *line = 0;
    if (size > SETTINGS_MAX_BYTES)
        return refuse(&r, "the settings are larger than 1 MiB; check that this is the right file");
    r.has_tabs = size > 0 && memchr(bytes, '\t', size) != NULL;
    text yaml = {0};
    bool ok = unicode_normalise(&yaml, bytes, size) ||
              refuse(&r, "this is compressed or binary data; give a YAML text");
    /* libyaml takes quadratic time over these directives. */
    if (ok && strstr(text_terminated(&yaml), "\n%TAG") != NULL)
        ok = refuse(&r, "settings have no use for %TAG directives; remove them");
    const parameters before = s->values;
    ok = ok && run_pass(&r, &yaml, check_limits) && run_pass(&r, &yaml, read_documents);
    settings_drop_stale_sources(s, &before);
    text_free(&yaml);
    return ok;
}
