/* susybsg-slha: adds Wilson coefficients and BR(B -> Xs gamma) to SLHA spectra. It never calls
 * setlocale(), so numbers are read and written alike everywhere. */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "cli/batch.h"
#include "cli/log.h"
#include "cli/memory.h"
#include "cli/output.h"
#include "cli/overlap.h"
#include "point/settings_model.h"

/* Lest a file that we open take the place of a closed standard stream. The modes are the wrong
 * way round, so that using such a stream still fails. */
static void occupy_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

static int print_information(const options *o)
{
    text out = {0};
    if (o->action == ACTION_PRINT_CONFIG)
        settings_write(&out, &o->settings, o->no_input);
    else if (o->action == ACTION_LIST_SETTINGS)
        settings_list(&out);
    else
        text_string(&out,
                    o->action == ACTION_HELP ? options_help : PROGRAM " " PACKAGE_VERSION "\n");
    output_open(o->quiet);
    output_write(whole_text(&out), out.size);
    output_commit();
    text_free(&out);
    return STATUS_DONE;
}

static bool has_all_parameters(const options *o)
{
    settings s = o->settings;
    point_label label;
    scan_apply(&o->grid, 0, &s, &label);
    text why = {0};
    const bool enough = settings_suffice(&s, &why);
    if (!enough)
        log_error(NULL, 0, "%s", whole_text(&why));
    text_free(&why);
    return enough;
}

static int run(const options *o)
{
    output_choose(o->output);
    const overlap found = overlap_check(o);
    if (found == OVERLAP_REFUSED)
        return STATUS_USAGE;
    if (o->action != ACTION_EVALUATE)
        return print_information(o);
    if (o->no_input && !has_all_parameters(o))
        return STATUS_USAGE;
    if (!o->no_input && !o->quiet && strcmp(o->files[0], "-") == 0 && isatty(STDIN_FILENO))
        log_remark("reading a spectrum from the terminal; see --help\n");
    output_open(o->quiet);
    return batch_run(o, found == OVERLAP_IN_PLACE);
}

int main(int argc, char **argv)
{
    occupy_closed_streams();
    options o;
    int status = options_parse(&o, argc, argv);
    if (status == STATUS_DONE)
        status = run(&o);
    options_free(&o);
    return status;
}
