/* Compares files by device and inode, which sees through links and redirections. */
#include "cli/overlap.h"

#include <string.h>
#include <unistd.h>

#include "cli/log.h"
#include "cli/output.h"

static bool is_output(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && output_is(&file);
}

static const char *input_that_is_output(const options *o)
{
    const bool reads = o->action == ACTION_EVALUATE && !o->no_input;
    struct stat file;
    for (size_t i = 0; i < o->file_count; i++) {
        if (strcmp(o->files[i], "-") != 0) {
            if (is_output(o->files[i]))
                return o->files[i];
        } else if (reads && fstat(STDIN_FILENO, &file) == 0 && output_is(&file)) {
            return "stdin";
        }
    }
    return NULL;
}

/* Only --print-config may replace its own settings, since it writes them all again. */
static const char *config_that_is_lost(const options *o)
{
    if (o->action == ACTION_PRINT_CONFIG && output_is_replaced())
        return NULL;
    for (size_t i = 0; i < o->layer_count; i++) {
        const char *name = o->layers[i].argument;
        if (o->layers[i].option == 'c' && settings_preset(name) == NULL && is_output(name))
            return name;
    }
    return NULL;
}

/* Why the output cannot take the place of this input, or NULL. */
static const char *obstacle(const options *o, const char *input)
{
    if (!output_is_replaced())
        return "which would be read back; write elsewhere, or use -o to filter a file in place";
    if (o->action != ACTION_EVALUATE || o->format != FORMAT_SLHA)
        return "and only SLHA output keeps its spectra; write elsewhere";
    if (o->shards > 1)
        return "and a shard would drop the other shards' spectra; write elsewhere";
    if (strcmp(input, "stdin") == 0 && lseek(STDIN_FILENO, 0, SEEK_CUR) > 0)
        return "and its start has been read by another program; write elsewhere";
    return NULL;
}

overlap overlap_check(const options *o)
{
    const char *config = config_that_is_lost(o);
    if (config != NULL) {
        log_error(config, 0, "this settings file is also the output; write elsewhere");
        return OVERLAP_REFUSED;
    }
    const char *input = input_that_is_output(o);
    if (input == NULL)
        return OVERLAP_NONE;
    const char *why = obstacle(o, input);
    if (why != NULL)
        log_error(input, 0, "this input is also the output, %s", why);
    else if (o->file_count > 1 && !o->quiet)
        log_warning(input,
                    "this input is also the output, so results of an earlier run may repeat");
    return why != NULL ? OVERLAP_REFUSED : OVERLAP_IN_PLACE;
}
