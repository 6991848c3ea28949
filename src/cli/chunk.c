/* The work that threads do side by side. It touches only its chunk and its thread's workspace. */
#include "cli/chunk.h"

#include <string.h>

#include "cli/log.h"
#include "cli/memory.h"
#include "text/status.h"

void chunk_clear(chunk *c)
{
    c->part_count = c->points = c->bad_points = 0;
    c->input.size = c->output.size = c->messages.size = 0;
    c->read_failed = c->input_lost = c->input_damaged = false;
}

void chunk_add(chunk *c, const chunk_part *part)
{
    if (c->part_count > 0 || c->loaded != part->serial)
        c->loaded = 0;
    chunk_part *own = &c->parts[c->part_count];
    *own = *part;
    own->offset = c->input.size;
    if (part->spectrum.marks != NULL) {
        const slha_marks *marks = part->spectrum.marks;
        memcpy(&c->marks[c->part_count], marks,
               offsetof(slha_marks, block) + marks->count * sizeof *marks->block);
        own->spectrum.marks = &c->marks[c->part_count];
    }
    c->part_count++;
    if (c->loaded != 0)
        c->input.size = part->spectrum.size;
    else
        text_append(&c->input, part->spectrum.bytes, part->spectrum.size);
    c->points += part->count;
}

static void note_unread(chunk *c, int error, point *p)
{
    c->input_lost = true;
    if (error == INPUT_TOO_LARGE) {
        point_fail(p, SUSYBSG_BAD_SPECTRUM, 0, slha_status_message(SLHA_TOO_LARGE));
        return;
    }
    point_fail_to_read(p, NULL, error);
    c->read_failed = true;
}

static void write_for_shell(text *out, const char *path)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=@_";
    const char *quote = path[strspn(path, plain)] == '\0' ? "" : "'";
    text_printf(out, "%s%s", *path == '-' ? "./" : "", quote);
    for (const char *c = path; *c != '\0'; c++)
        text_append(out, *c == '\'' ? "'\\''" : c, *c == '\'' ? 4 : 1);
    text_string(out, quote);
}

static void note_compression(const char *unpacker, const input_spectrum *from, bool stream,
                             point *p)
{
    text why = {0};
    text_printf(&why, "the input is compressed; use %s ", unpacker);
    write_for_shell(&why, from->is_standard_input ? "FILE" : from->source);
    text_printf(&why, " | " PROGRAM "%s, with your other options", stream ? " --stream" : "");
    point_fail_with(p, SUSYBSG_BAD_SPECTRUM, 0, &why);
    text_free(&why);
}

static void evaluate_part(chunk *c, const chunk_part *part, const options *o, settings *s)
{
    const input_spectrum *from = &part->spectrum;
    const bool batch = o->stream || o->grid.axes > 0;
    if (c->loaded == 0)
        evaluator_load(&c->evaluator, whole_text(&c->input) + part->offset, from->size,
                       from->marks);
    c->input_damaged = c->input_damaged || from->doubtful || c->evaluator.status != SLHA_OK;
    point p;
    p.label.source = from->source;
    p.label.spectrum = from->number;
    if (part->count == 0) {
        p.label.number = part->first_point + 1;
        note_unread(c, from->error, &p);
        log_collect(&c->messages, &p, from->lines_before, false, o->quiet);
    }
    for (unsigned long long i = 0; i < part->count; i++) {
        p.label.number = part->first_point + i * o->shards + 1;
        scan_apply(&o->grid, part->first_in_grid + i * o->shards, s, &p.label);
        if (from->error != 0)
            note_unread(c, from->error, &p);
        else if (from->doubtful)
            point_fail_as_unclear(&p);
        else if (c->evaluator.status == SLHA_COMPRESSED)
            note_compression(slha_unpacker(c->input.bytes + part->offset, from->size), from,
                             o->stream, &p);
        else if (o->no_input)
            evaluate_settings(&c->evaluator, s, o->strict, &p);
        else
            evaluate_spectrum(&c->evaluator, s, o->strict, &p);
        need_memory(p.failure != SUSYBSG_NO_MEMORY);
        c->bad_points += !p.ok;
        format_write(&c->output, o->format, &c->evaluator.document, &p);
        log_collect(&c->messages, &p, from->lines_before, batch, o->quiet);
    }
}

void chunk_evaluate(chunk *c, const options *o, susybsg_workspace **workspace)
{
    settings s = o->settings;
    c->evaluator.workspace = *workspace;
    for (unsigned i = 0; i < c->part_count; i++)
        evaluate_part(c, &c->parts[i], o, &s);
    *workspace = c->evaluator.workspace;
    c->evaluator.workspace = NULL;
    need_memory(!c->output.failed);
    c->loaded = c->part_count == 1 ? c->parts[0].serial : 0;
}

void chunk_free(chunk *c)
{
    text_free(&c->input);
    text_free(&c->output);
    text_free(&c->messages);
    evaluator_free(&c->evaluator);
}
