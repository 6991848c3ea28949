/* Usage: pairs [-n] [-t TRIPLES] FILE...
 * Joins every ordered pair of the files, or random triples, and splits the stream again. With -n
 * the files lose their last newline first. Prints a line for each stream that is not split right:
 * "refused" if each piece is either right or marked doubtful, else "wrong". */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "slha/lexer.h"
#include "slha/splitter.h"
#include "tests/slha/check.h"
#include "tests/slha/same_index.h"
#include "text/text.h"

/* After check.h, whose parameters would shadow the type `text`. */
#include "cli/memory.h"

typedef struct {
    const char *name;
    text bytes;
    size_t content_start, content_end; /* without the comments at either end */
} file;

static void find_content(file *f)
{
    const char *all = f->bytes.bytes, *end = all + f->bytes.size;
    for (const char *p = all, *stop; p < end; p = slha_past_line_end(stop, end)) {
        stop = slha_line_end(p, end);
        if (slha_classify(p, stop, end) == SLHA_LINE_BLANK)
            continue;
        f->content_start = f->content_end == 0 ? (size_t)(p - all) : f->content_start;
        f->content_end = (size_t)(stop - all);
    }
}

static void load(file *f, const char *name, bool without_last_newline)
{
    FILE *in = allocated(fopen(name, "rb"));
    *f = (file){.name = name};
    for (size_t got = 1; got > 0; f->bytes.size += got)
        got = fread(text_reserve(&f->bytes, BUFSIZ), 1, BUFSIZ, in);
    fclose(in);
    while (without_last_newline && strchr("\r\n", f->bytes.bytes[f->bytes.size - 1]) != NULL)
        f->bytes.size--;
    find_content(f);
}

static void try_stream(const file *const *parts, size_t count, text *stream)
{
    stream->size = 0;
    for (size_t i = 0; i < count; i++)
        text_append(stream, parts[i]->bytes.bytes, parts[i]->bytes.size);
    slha_splitter splitter = {0};
    size_t done = 0, part_start = 0, i = 0;
    bool refused = false, wrong = false;
    for (; i < count && done < stream->size; i++) {
        const size_t size = slha_split(&splitter, stream->bytes + done, stream->size - done, true);
        wrong = wrong || !marks_give_same_index(stream->bytes + done, size, &splitter.marks);
        done += size;
        const size_t earliest = part_start + parts[i]->content_end;
        part_start += parts[i]->bytes.size;
        const size_t latest = part_start + (i + 1 < count ? parts[i + 1]->content_start : 0);
        refused = refused || splitter.doubtful_end;
        wrong = wrong || (!splitter.doubtful_end && (done < earliest || done > latest));
    }
    wrong = wrong || i < count || done < stream->size;
    if (!wrong && !refused)
        return;
    fputs(wrong ? "wrong" : "refused", stdout);
    for (i = 0; i < count; i++)
        printf("\t%s", parts[i]->name);
    putchar('\n');
}

int main(int argc, char **argv)
{
    bool without_last_newline = false;
    long triples = 0;
    for (int option; (option = getopt(argc, argv, "nt:")) != -1;) {
        if (option == 't')
            triples = strtol(optarg, NULL, 10);
        without_last_newline = without_last_newline || option == 'n';
    }
    const size_t count = (size_t)(argc - optind);
    if (count == 0)
        return STATUS_USAGE;
    file *files = allocated(calloc(count, sizeof *files));
    for (size_t i = 0; i < count; i++)
        load(&files[i], argv[(size_t)optind + i], without_last_newline);

    text stream = {0};
    for (size_t i = 0; triples == 0 && i < count * count; i++)
        try_stream((const file *[]){&files[i / count], &files[i % count]}, 2, &stream);
    for (uint64_t seed = 1; triples > 0; triples--) {
        const file *parts[3];
        for (size_t i = 0; i < 3; i++)
            parts[i] = &files[draw(&seed) % count];
        try_stream(parts, 3, &stream);
    }
    text_free(&stream);
    for (size_t i = 0; i < count; i++)
        text_free(&files[i].bytes);
    free(files);
    return STATUS_DONE;
}
