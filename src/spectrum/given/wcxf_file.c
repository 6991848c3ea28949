/* Walks the text once. Its keys come in any order, so their meaning is left to wcxf.c. */
#include "spectrum/given/wcxf_file.h"

#include <string.h>
#include <strings.h>

#include "slha/characters.h"
#include "slha/number.h"
#include "spectrum/entries/citation.h"
#include "text/yaml_events.h"

enum { HEAD_SIZE = 1 << 16 };

static bool starts_with_key(slha_span line, const char *key)
{
    const size_t size = strlen(key),
                 quoted = line.size > 0 && (*line.start == '"' || *line.start == '\'');
    line = (slha_span){line.start + quoted, line.size - quoted};
    return slha_starts_with(line, key) && line.size > size &&
           strchr(": \"'", line.start[size]) != NULL;
}

bool looks_like_wcxf(const slha_document *d, slha_status status)
{
    if ((status != SLHA_NO_BLOCKS && status != SLHA_LONG_LINE) || d->block_count > 0)
        return false;
    const char *end = d->text + (d->size < HEAD_SIZE ? d->size : HEAD_SIZE);
    for (const char *p = d->text, *stop; p < end; p = slha_past_line_end(stop, end)) {
        stop = slha_line_end(p, end);
        const slha_span line = slha_data((slha_span){p, (size_t)(stop - p)});
        if (slha_starts_with(line, "{") || starts_with_key(line, "EFT") ||
            starts_with_key(line, "BASIS") || starts_with_key(line, "VALUES"))
            return true;
    }
    return false;
}

typedef struct {
    yaml_events in;
    wcxf_file *file;
} walker;

static bool refuse(walker *w, const char *subject, const char *reason)
{
    w->file->fault.line = (uint32_t)w->in.line;
    message_add(&w->file->fault, "%s%s", subject, reason);
    return false;
}

static bool is_at(const walker *w, yaml_event_type_t type)
{
    return w->in.event.type == type;
}

static wcxf_word word_of(const walker *w)
{
    const char *scalar = event_scalar(&w->in.event);
    wcxf_word word = {.line = (uint32_t)w->in.line};
    if (scalar != NULL)
        slha_printable(word.text, sizeof word.text, slha_data((slha_span){scalar, strlen(scalar)}));
    return word;
}

/* From the first event of a value to its last. */
static bool skip_value(walker *w)
{
    const int outside =
        w->in.depth - (is_at(w, YAML_MAPPING_START_EVENT) || is_at(w, YAML_SEQUENCE_START_EVENT));
    while (w->in.depth > outside)
        if (!events_next(&w->in))
            return false;
    return true;
}

enum { KEY_SIZE = 64 };
typedef bool member_reader(walker *w, const char *key, void *context);

/* Calls `read` at the first event of each member's value. */
static bool read_mapping(walker *w, member_reader *read, void *context)
{
    while (events_next(&w->in) && !is_at(w, YAML_MAPPING_END_EVENT)) {
        const char *scalar = event_scalar(&w->in.event);
        if (scalar == NULL || strcmp(scalar, "<<") == 0)
            return refuse(w, "", "a key of the WCxf input is not a plain name; write it out");
        char key[KEY_SIZE] = "";
        const slha_span trimmed = slha_data((slha_span){scalar, strlen(scalar)});
        strncat(key, trimmed.start, trimmed.size < KEY_SIZE ? trimmed.size : KEY_SIZE - 1);
        if (!events_next(&w->in) || !read(w, key, context))
            return false;
    }
    return w->in.fault == EVENTS_OK;
}

static double number_of(const walker *w)
{
    const char *scalar = event_scalar(&w->in.event);
    double x;
    return scalar != NULL && slha_real(slha_data((slha_span){scalar, strlen(scalar)}), &x) ? x
                                                                                           : NAN;
}

typedef struct {
    susybsg_complex value;
    bool has_re, has_im;
} parts;

/* Anything but one Re and one Im makes the value NaN. */
static bool read_part(walker *w, const char *key, void *context)
{
    parts *z = context;
    const bool real = strcmp(key, "Re") == 0;
    bool *seen = real ? &z->has_re : &z->has_im;
    *(real ? &z->value.re : &z->value.im) +=
        !*seen && (real || strcmp(key, "Im") == 0) ? number_of(w) : NAN;
    *seen = true;
    return skip_value(w);
}

static bool read_coefficient(walker *w, const char *key, void *context)
{
    (void)context;
    wcxf_word name = {.line = (uint32_t)w->in.line};
    const bool in_parts = is_at(w, YAML_MAPPING_START_EVENT);
    parts z = {.value.re = in_parts ? 0 : number_of(w)};
    if (!(in_parts ? read_mapping(w, read_part, &z) : skip_value(w)))
        return false;
    const char *shown = strncmp(key, "b->s::", 6) == 0 ? key + 6 : key;
    slha_printable(name.text, sizeof name.text, (slha_span){shown, strlen(shown)});
    if (w->file->four_quark.line == 0 && (z.value.re != 0 || z.value.im != 0) &&
        is_four_quark_key(key))
        w->file->four_quark = name;
    for (int i = 0; i < WCXF_DIPOLES; i++) {
        if (strcasecmp(key, wcxf_dipoles[i].name) != 0)
            continue;
        if (w->file->dipoles[i].line != 0)
            return refuse(w, name.text, " is given twice; keep one");
        if (isnan(z.value.re) || isnan(z.value.im))
            return refuse(w, name.text,
                          " is neither a finite number nor a pair of Re and Im; correct it");
        w->file->dipoles[i].line = name.line;
        w->file->dipoles[i].value = z.value;
    }
    return true;
}

static bool read_metadata(walker *w, const char *key, void *context)
{
    (void)context;
    if (strcmp(key, "generator") == 0)
        w->file->generator = word_of(w);
    return skip_value(w);
}

static bool read_member(walker *w, const char *key, void *context)
{
    wcxf_file *f = w->file;
    const bool is_mapping = is_at(w, YAML_MAPPING_START_EVENT);
    if (strcmp(key, "metadata") == 0 && is_mapping)
        return read_mapping(w, read_metadata, context);
    static const char *const keys[] = {"eft", "basis", "scale", "values"};
    wcxf_word *const words[] = {&f->eft, &f->basis, &f->scale, &f->values};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (strcmp(key, keys[i]) != 0)
            continue;
        if (words[i]->line != 0)
            return refuse(
                w, key,
                " is given twice; keep one, or use --stream with a line --- between the inputs");
        *words[i] = word_of(w);
    }
    if (strcmp(key, "values") != 0)
        return skip_value(w);
    return is_mapping
               ? read_mapping(w, read_coefficient, context)
               : refuse(w, key, " must map each coefficient's name to its value; correct it");
}

static void read_documents(walker *w)
{
    bool has_one = false;
    while (events_next(&w->in) && !is_at(w, YAML_STREAM_END_EVENT)) {
        const bool has_content = w->in.depth > 0 || is_at(w, YAML_ALIAS_EVENT) ||
                                 (is_at(w, YAML_SCALAR_EVENT) && !event_is_null(&w->in.event));
        if (!has_content)
            continue;
        if (has_one || !is_at(w, YAML_MAPPING_START_EVENT)) {
            refuse(w, "",
                   has_one ? "a second WCxf input starts here; use --stream"
                           : "the input is neither SLHA nor WCxf; give one of those");
            return;
        }
        has_one = true;
        if (!read_mapping(w, read_member, NULL))
            return;
    }
    if (has_one && w->in.fault == EVENTS_INVALID &&
        strstr(w->in.parser.problem, "document start") != NULL)
        refuse(w, "", "more follows the WCxf input; use --stream if that is another one");
}

bool wcxf_parse(slha_span bytes, wcxf_file *file)
{
    static const char *const reasons[] = {
        [EVENTS_TOO_LARGE] = "is larger than the limit of 1 MiB; use --stream for many inputs",
        [EVENTS_BINARY] = "is binary data; give a text",
        [EVENTS_TAGS] = "has %TAG directives; remove them",
        [EVENTS_TOO_DEEP] = "is nested deeper than the limit of 16 levels; shorten its metadata"};
    *file = (wcxf_file){0};
    walker w = {.file = file};
    events_open(&w.in, bytes.start, bytes.size);
    read_documents(&w);
    const events_fault fault = file->fault.text[0] == '\0' ? w.in.fault : EVENTS_OK;
    if (fault == EVENTS_INVALID) {
        char problem[2 * WCXF_WORD_SIZE];
        refuse(&w, "the WCxf input is not valid JSON or YAML, or is cut off: ",
               slha_printable(problem, sizeof problem,
                              (slha_span){w.in.parser.problem, strlen(w.in.parser.problem)}));
        message_add(&file->fault, "; correct it");
    } else if (fault != EVENTS_OK && fault != EVENTS_NO_MEMORY) {
        refuse(&w, "the WCxf input ", reasons[fault]);
    }
    events_close(&w.in);
    return fault != EVENTS_NO_MEMORY;
}
