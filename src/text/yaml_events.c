/* Guards libyaml, which takes quadratic time over deep nesting and over %TAG directives. */
#include "text/yaml_events.h"

#include <string.h>

#include "text/unicode.h"

void events_open(yaml_events *y, const char *bytes, size_t size)
{
    *y = (yaml_events){0};
    if (size > YAML_MOST_BYTES)
        y->fault = EVENTS_TOO_LARGE;
    else if (!unicode_normalise(&y->yaml, bytes, size))
        y->fault = EVENTS_BINARY;
    else if (strstr(text_terminated(&y->yaml), "\n%TAG") != NULL)
        y->fault = EVENTS_TAGS;
    else if (y->yaml.failed || !yaml_parser_initialize(&y->parser))
        y->fault = EVENTS_NO_MEMORY;
    else
        yaml_parser_set_input_string(&y->parser, (const unsigned char *)y->yaml.bytes,
                                     y->yaml.size);
}

void events_close(yaml_events *y)
{
    yaml_event_delete(&y->event);
    yaml_parser_delete(&y->parser);
    text_free(&y->yaml);
}

bool events_next(yaml_events *y)
{
    if (y->fault != EVENTS_OK)
        return false;
    yaml_event_delete(&y->event);
    if (!yaml_parser_parse(&y->parser, &y->event)) {
        const yaml_parser_t *p = &y->parser;
        y->fault = p->problem == NULL ? EVENTS_NO_MEMORY : EVENTS_INVALID;
        y->line = p->error == YAML_READER_ERROR ? 0 : (long)p->problem_mark.line + 1;
        return false;
    }
    const yaml_event_type_t type = y->event.type;
    y->line = (long)y->event.start_mark.line + 1;
    y->depth += type == YAML_MAPPING_START_EVENT || type == YAML_SEQUENCE_START_EVENT;
    y->depth -= type == YAML_MAPPING_END_EVENT || type == YAML_SEQUENCE_END_EVENT;
    if (y->depth > YAML_MOST_LEVELS)
        y->fault = EVENTS_TOO_DEEP;
    return y->fault == EVENTS_OK;
}

const char *event_scalar(const yaml_event_t *e)
{
    if (e->type != YAML_SCALAR_EVENT)
        return NULL;
    const char *value = (const char *)e->data.scalar.value;
    return strlen(value) == e->data.scalar.length ? value : NULL;
}

bool event_is_null(const yaml_event_t *e)
{
    const char *value = event_scalar(e);
    return value != NULL && e->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
           (*value == '\0' || strcmp(value, "~") == 0 || strcmp(value, "null") == 0);
}
