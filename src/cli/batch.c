/* Cuts the points into chunks and delivers their output. The points of a run are, for each
 * spectrum in turn, the whole grid. */
#include "cli/batch.h"

#include "cli/chunk.h"
#include "cli/log.h"
#include "cli/memory.h"
#include "cli/output.h"
#include "cli/pipeline.h"

enum { CHUNK_BYTES = 1 << 18 };

typedef struct {
    const options *options;
    chunk *chunks;
    susybsg_workspace **workspaces; /* of each thread */

    /* Filling */
    input input;
    input_spectrum spectrum;
    unsigned long long spectrum_end; /* the first point, from 0, after this spectrum's */
    unsigned long long next_point;   /* of this shard */

    /* Delivering */
    unsigned long long done, bad, total;
    bool read_failed, input_lost, input_damaged, to_terminal;
} batch;

/* Moves to the spectrum of the next point. Whole files of other shards are not even opened. */
static bool reach_next_point(batch *b, bool wait)
{
    const options *o = b->options;
    while (b->spectrum_end <= b->next_point) {
        const bool skip = !o->stream && b->spectrum_end + o->grid.size <= b->next_point;
        if (!(skip ? input_skip_file(&b->input) : input_next(&b->input, wait, &b->spectrum)))
            return false;
        b->spectrum_end += o->grid.size;
        if (!skip && b->spectrum.error != 0)
            break; /* this ends a stream early, which every shard has to report */
    }
    return true;
}

static bool fill(void *context, unsigned slot)
{
    batch *b = context;
    const options *o = b->options;
    chunk *c = &b->chunks[slot];
    chunk_clear(c);
    size_t bytes = 0;
    while (c->points < CHUNK_POINTS && bytes < CHUNK_BYTES &&
           reach_next_point(b, c->part_count == 0)) {
        chunk_part part = {.spectrum = b->spectrum,
                           .serial = b->spectrum_end,
                           .first_point = b->next_point,
                           .first_in_grid = b->next_point % o->grid.size};
        const size_t copied = o->format == FORMAT_SLHA ? b->spectrum.size : 0; /* at each point */
        while (b->next_point < b->spectrum_end && c->points + part.count < CHUNK_POINTS &&
               bytes < CHUNK_BYTES) {
            b->next_point += o->shards;
            part.count++;
            bytes += copied;
        }
        bytes += b->spectrum.size - copied;
        chunk_add(c, &part);
    }
    return c->part_count > 0;
}

static void work(void *context, unsigned slot, unsigned thread)
{
    const batch *b = context;
    chunk_evaluate(&b->chunks[slot], b->options, &b->workspaces[thread]);
}

static void deliver(void *context, unsigned slot)
{
    batch *b = context;
    const chunk *c = &b->chunks[slot];
    if (b->to_terminal)
        log_erase_progress();
    output_write(c->output.bytes, c->output.size);
    log_print(&c->messages);
    b->done += c->points;
    b->bad += c->bad_points;
    b->read_failed = b->read_failed || c->read_failed;
    b->input_lost = b->input_lost || c->input_lost;
    b->input_damaged = b->input_damaged || c->input_damaged;
    if (!b->options->quiet)
        log_progress(b->done, b->bad, b->total);
}

static void write_csv_header(const options *o)
{
    settings s = o->settings;
    point_label label;
    scan_apply(&o->grid, 0, &s, &label);
    text header = {0};
    csv_write_header(&header, &label);
    output_write(whole_text(&header), header.size);
    text_free(&header);
}

/* 0 for streams, whose length is not known. */
static unsigned long long count_points(const options *o)
{
    return o->stream ? 0 : (o->file_count * o->grid.size + o->shards - o->shard) / o->shards;
}

int batch_run(const options *o, bool in_place)
{
    const unsigned slots = pipeline_slots(o->jobs);
    batch b = {.options = o,
               .chunks = allocated(calloc(slots, sizeof(chunk))),
               .workspaces = allocated(calloc(o->jobs, sizeof(susybsg_workspace *))),
               .input = {.options = o},
               .next_point = o->shard - 1,
               .total = count_points(o),
               .to_terminal = output_is_terminal()};
    if (o->format == FORMAT_CSV)
        write_csv_header(o);
    pipeline_run(&(pipeline_stages){&b, fill, work, deliver}, o->jobs);
    log_finish();
    if (b.bad > 0 && b.done > 1)
        log_error(NULL, 0, "%llu of %llu points could not be evaluated", b.bad, b.done);
    const bool loses_input = b.input_lost && (o->format == FORMAT_SLHA || b.bad == b.done);
    const bool spoils_input = in_place && b.input_damaged;
    if (!loses_input && !spoils_input)
        output_commit();
    else if (output_is_replaced())
        log_error(o->output, 0, "not written, since not all input could be read as SLHA");
    for (unsigned i = 0; i < slots; i++)
        chunk_free(&b.chunks[i]);
    free(b.chunks);
    for (unsigned i = 0; i < o->jobs; i++)
        susybsg_workspace_free(b.workspaces[i]);
    free(b.workspaces);
    input_free(&b.input);
    return b.read_failed                               ? STATUS_IO
           : b.bad > 0 || b.input_lost || spoils_input ? STATUS_BAD_POINT
                                                       : STATUS_DONE;
}
