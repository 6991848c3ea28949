/* Hands out the spectra of the input files one by one. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "cli/options.h"
#include "slha/splitter.h"

enum { INPUT_TOO_LARGE = -1 };

typedef struct {
    const char *source;
    bool is_standard_input;
    unsigned long long number; /* within the file, from 1 */
    long lines_before;
    const char *bytes; /* valid until the next call */
    size_t size;
    const slha_marks *marks; /* likewise; or NULL */
    bool doubtful;           /* where it starts or ends in its stream is only a guess */
    int error; /* 0, an errno or INPUT_TOO_LARGE; the rest of that file is passed over */
} input_spectrum;

/* Starts as {.options = ...}. */
typedef struct {
    const options *options;
    size_t next_file;
    bool is_open, at_end;
    int descriptor;
    text buffer;
    size_t consumed;
    slha_splitter splitter;
    input_spectrum current;
} input;

/* False at the end of all input, and also where a spectrum is not yet there and `wait` is off. */
bool input_next(input *in, bool wait, input_spectrum *spectrum);

/* Passes over the next file without opening it. */
bool input_skip_file(input *in);

void input_free(input *in);

#endif
