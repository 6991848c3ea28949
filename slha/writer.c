/* Copies the input around the changes, and encodes what is added. */
#include "slha/writer.h"

#include <string.h>

slha_writer slha_writer_start(const slha_document *document, slha_sink *sink, void *context)
{
    return (slha_writer){.document = document, .sink = sink, .context = context};
}

static void copy_until(slha_writer *w, size_t offset)
{
    const slha_document *d = w->document;
    const size_t unit = slha_unit_size(d->encoding);
    offset = offset < d->size ? offset : d->size;
    if (offset <= w->done)
        return;
    w->sink(w->context, d->bytes + unit * w->done, unit * (offset - w->done));
    w->mid_line = d->text[offset - 1] != '\n' && d->text[offset - 1] != '\r';
    w->done = offset;
}

static void put_unit(slha_writer *w, unsigned long unit)
{
    const size_t high = w->document->encoding == SLHA_UTF16LE;
    unsigned char bytes[2];
    bytes[high] = (unsigned char)(unit >> 8);
    bytes[1 - high] = (unsigned char)unit;
    w->sink(w->context, (const char *)bytes, 2);
}

static void put(slha_writer *w, const char *text, size_t size)
{
    if (w->document->encoding == SLHA_BYTES) {
        w->sink(w->context, text, size);
        return;
    }
    for (size_t at = 0; at < size;) {
        unsigned code = 0;
        at += slha_decode_utf8(text + at, size - at, &code);
        if (code > 0xffff)
            put_unit(w, 0xd800 + ((code - 0x10000) >> 10));
        put_unit(w, code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
    }
}

static void put_newline(slha_writer *w)
{
    put(w, w->document->newline, strlen(w->document->newline));
    w->mid_line = false;
}

void slha_drop(slha_writer *writer, size_t start, size_t end)
{
    copy_until(writer, start);
    if (end > writer->done)
        writer->done = end;
}

void slha_comment_out(slha_writer *writer, const slha_line *line)
{
    copy_until(writer, line->start);
    put(writer, "#", 1);
    const char *text = writer->document->text;
    writer->done = (size_t)(slha_skip_blanks(text + line->start, text + line->end) - text);
    writer->mid_line = true;
}

void slha_insert(slha_writer *writer, size_t offset, const char *text, size_t size)
{
    copy_until(writer, offset);
    if (size == 0)
        return;
    if (writer->mid_line)
        put_newline(writer);
    if (writer->document->newline[0] == '\n') {
        put(writer, text, size);
        return;
    }
    const char *end = text + size;
    for (const char *stop; (stop = memchr(text, '\n', (size_t)(end - text))); text = stop + 1) {
        put(writer, text, (size_t)(stop - text));
        put_newline(writer);
    }
}

void slha_writer_finish(slha_writer *writer)
{
    const slha_document *d = writer->document;
    copy_until(writer, d->size);
    if (d->byte_count > d->size * slha_unit_size(d->encoding)) /* half a UTF-16 unit */
        writer->sink(writer->context, d->bytes + d->byte_count - 1, 1);
}

size_t slha_data_end(const slha_document *document, const slha_block *block)
{
    slha_line line = slha_header(document, block);
    while (slha_next_data(document, block, &line))
        continue;
    return line.next;
}
