/* The command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/configure.h"
#include "cli/scan.h"
#include "formats/formats.h"

typedef enum {
    ACTION_EVALUATE,
    ACTION_PRINT_CONFIG,
    ACTION_LIST_SETTINGS,
    ACTION_HELP,
    ACTION_VERSION
} action;

typedef struct {
    action action;
    settings settings;
    setting_option *layers; /* what made them */
    size_t layer_count;
    char *const *files; /* at least one: "-" stands in for none */
    size_t file_count;
    const char *output;
    output_format format;
    bool no_input, stream, strict, quiet;
    scan_grid grid;
    unsigned long long shard, shards; /* shard counts from 1 */
    unsigned jobs;
} options;

extern const char options_help[];

/* Reads the settings files too. Returns an exit status, after a message unless that is 0. */
int options_parse(options *o, int argc, char **argv);
void options_free(options *o);

#endif
