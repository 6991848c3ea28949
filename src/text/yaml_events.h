/* YAML or JSON as the events of libyaml, within limits of size and nesting. */
#ifndef TEXT_YAML_EVENTS_H
#define TEXT_YAML_EVENTS_H

#include "text/text.h"
#include <yaml.h>

enum { YAML_MOST_BYTES = 1 << 20, YAML_MOST_LEVELS = 16 };

typedef enum {
    EVENTS_OK,
    EVENTS_TOO_LARGE,
    EVENTS_BINARY,
    EVENTS_TAGS,
    EVENTS_TOO_DEEP,
    EVENTS_INVALID,
    EVENTS_NO_MEMORY
} events_fault;

typedef struct {
    text yaml;
    yaml_parser_t parser;
    yaml_event_t event;
    int depth;          /* of the collections that are open after the event */
    long line;          /* of the event or the fault, or 0 */
    events_fault fault; /* for EVENTS_INVALID, parser.problem has the words */
} yaml_events;

/* Needs no initialisation, and must be closed even after a fault. */
void events_open(yaml_events *y, const char *bytes, size_t size);
void events_close(yaml_events *y);

/* False after a fault. */
bool events_next(yaml_events *y);

/* The text of the event, or NULL unless it is a scalar without a zero in it. */
const char *event_scalar(const yaml_event_t *e);

bool event_is_null(const yaml_event_t *e);

#endif
