/* The work that threads do side by side. It touches nothing outside its chunk. */
#include "cli/chunk.h"

#include <string.h>

#include "cli/log.h"
#include "formats/formats.h"
#include "formats/merge.h"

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
    c->parts[c->part_count] = *part;
    c->parts[c->part_count++].offset = c->input.size;
    if (c->loaded != 0)
        c->input.size = part->spectrum.size;
    else
        text_append(&c->input, part->spectrum.bytes, part->spectrum.size);
    c->points += part->count;
}

static void note_unread(chunk *c, int error, point *p)
{
    c->input_lost = true;
    p->ok = false;
    p->note_count = 0;
    if (error == INPUT_TOO_LARGE) {
        point_note(p, true, 0, "%s", slha_status_message(SLHA_TOO_LARGE));
        return;
    }
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    point_note(p, true, 0, "cannot read: %s", reason);
    c->read_failed = true;
}

static void note_doubt(point *p)
{
    p->note_count = 0;
    point_note(p, true, 0,
               "cannot tell which blocks belong to this spectrum and which to its neighbour in the "
               "stream; give them as separate files, or start each with block SPINFO");
}

static void write_point(chunk *c, output_format format, const point *p)
{
    static void (*const writers[])(text *, const point *) = {[FORMAT_CSV] = csv_write,
                                                             [FORMAT_JSON] = json_write,
                                                             [FORMAT_WCXF] = wcxf_write,
                                                             [FORMAT_REPORT] = report_write};
    if (format == FORMAT_SLHA)
        merge_results(&c->output, &c->evaluator.document, p);
    else
        writers[format](&c->output, p);
}

static void evaluate_part(chunk *c, const chunk_part *part, const options *o, settings *s)
{
    const input_spectrum *from = &part->spectrum;
    const bool batch = o->stream || o->grid.axes > 0;
    if (c->loaded == 0)
        evaluator_load(&c->evaluator, text_terminated(&c->input) + part->offset, from->size);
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
            note_doubt(&p);
        else if (o->no_input)
            evaluate_settings(&c->evaluator, s, o->strict, &p);
        else
            evaluate_spectrum(&c->evaluator, s, o->strict, &p);
        c->bad_points += !p.ok;
        write_point(c, o->format, &p);
        log_collect(&c->messages, &p, from->lines_before, batch, o->quiet);
    }
}

void chunk_evaluate(chunk *c, const options *o)
{
    settings s = o->settings;
    for (unsigned i = 0; i < c->part_count; i++)
        evaluate_part(c, &c->parts[i], o, &s);
    c->loaded = c->part_count == 1 ? c->parts[0].serial : 0;
}

void chunk_free(chunk *c)
{
    text_free(&c->input);
    text_free(&c->output);
    text_free(&c->messages);
    evaluator_free(&c->evaluator);
}
