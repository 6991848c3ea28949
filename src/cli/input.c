/* Reads with read(2), which returns what has arrived, so that results keep pace with a pipe. */
#include "cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "cli/descriptor.h"
#include "cli/memory.h"

enum { READ_SIZE = 1 << 17 };

static bool is_standard_input(const input *in)
{
    return strcmp(in->options->files[in->next_file - 1], "-") == 0;
}

static int open_next_file(input *in)
{
    const char *path = in->options->files[in->next_file++];
    in->current = (input_spectrum){.source = is_standard_input(in) ? "stdin" : path,
                                   .is_standard_input = is_standard_input(in)};
    if (in->options->stream)
        in->splitter = (slha_splitter){0};
    in->buffer.size = in->consumed = 0;
    in->at_end = false;
    in->descriptor = is_standard_input(in) ? STDIN_FILENO : open(path, O_RDONLY);
    in->is_open = in->descriptor >= 0;
    return in->is_open ? 0 : errno;
}

static void close_file(input *in)
{
    if (in->is_open && !is_standard_input(in))
        close(in->descriptor);
    in->is_open = false;
}

static int read_more(input *in)
{
    if (in->consumed > 0) {
        in->buffer.size -= in->consumed;
        memmove(in->buffer.bytes, in->buffer.bytes + in->consumed, in->buffer.size);
        in->consumed = 0;
    }
    if (in->buffer.size > SLHA_MAX_BYTES)
        return INPUT_TOO_LARGE;
    allocated(text_reserve(&in->buffer, in->buffer.size == 0 ? READ_SIZE : READ_SIZE / 2));
    const size_t room = in->buffer.capacity - in->buffer.size;
    const ssize_t got = read_some(in->descriptor, in->buffer.bytes + in->buffer.size,
                                  room < READ_SIZE ? room : READ_SIZE);
    if (got < 0)
        return errno;
    in->buffer.size += (size_t)got;
    in->at_end = got == 0;
    return 0;
}

/* The length of the whole spectrum that the buffer starts with, or 0. Of a compressed file, only
 * the filter needs more than the start. */
static size_t whole_spectrum(input *in)
{
    const size_t size = in->buffer.size - in->consumed;
    const bool is_compressed =
        in->current.number == 0 && slha_unpacker(in->buffer.bytes, size) != NULL;
    if (is_compressed) {
        in->at_end = in->at_end || in->options->format != FORMAT_SLHA;
        in->splitter = (slha_splitter){0};
    } else if (in->options->stream && size > 0) {
        return slha_split(&in->splitter, in->buffer.bytes + in->consumed, size, in->at_end);
    }
    return in->at_end ? size : 0;
}

static void hand_out(input *in, size_t size, int error, input_spectrum *spectrum)
{
    in->current.number++;
    *spectrum = in->current;
    spectrum->error = size > SLHA_MAX_BYTES ? INPUT_TOO_LARGE : error;
    spectrum->size = spectrum->error == 0 ? size : 0;
    spectrum->bytes = spectrum->size == 0 ? "" : in->buffer.bytes + in->consumed;
    spectrum->marks = in->options->stream && spectrum->size > 0 ? &in->splitter.marks : NULL;
    spectrum->doubtful = size > 0 && (in->splitter.doubtful_start || in->splitter.doubtful_end);
    in->consumed += size;
    in->current.lines_before += in->splitter.lines;
    if (spectrum->error != 0 || (in->at_end && in->consumed == in->buffer.size))
        close_file(in);
}

bool input_skip_file(input *in)
{
    if (in->next_file == in->options->file_count)
        return false;
    in->next_file++;
    return true;
}

bool input_next(input *in, bool wait, input_spectrum *spectrum)
{
    if (in->options->no_input) {
        *spectrum = (input_spectrum){.source = "settings", .number = 1, .bytes = ""};
        return input_skip_file(in);
    }
    if (!in->is_open && (!wait || in->next_file == in->options->file_count))
        return false;
    int error = in->is_open ? 0 : open_next_file(in);
    size_t size = 0;
    while (error == 0 && (size = whole_spectrum(in)) == 0 && !in->at_end) {
        if (!wait)
            return false;
        error = read_more(in);
    }
    hand_out(in, size, error, spectrum);
    return true;
}

void input_free(input *in)
{
    close_file(in);
    text_free(&in->buffer);
}
