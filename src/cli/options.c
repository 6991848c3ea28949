/* Turns the command line into options. */
#define _GNU_SOURCE /* NOLINT: the name that the C library asks for */
#include "cli/options.h"

#include <getopt.h>
#include <sched.h>
#include <string.h>
#include <unistd.h>

#include "cli/log.h"
#include "cli/memory.h"

enum { JOBS_MAX = 1024 };
enum { STREAM = 256, SCAN, SHARD, PRINT_CONFIG, LIST_SETTINGS, STRICT };

const char options_help[] =
    "Usage: " PROGRAM " [OPTION]... [FILE]...\n"
    "Add the Wilson coefficients and BR(B -> Xs gamma) to SLHA spectra.\n"
    "With no FILE, or for -, read standard input.\n"
    "\n"
    "  -m, --imod N            0 SM, 1 two Higgs doublets, 2 effective Lagrangian,\n"
    "                          3 full NLO, 4 with squark flavour mixing,\n"
    "                          coefficients (from FWCOEF, WCxf or np.*), or auto\n"
    "  -c, --config FILE       YAML settings, or a preset: paper, modern, nnlo2015,\n"
    "                          nnlo2020 or anchor2026\n"
    "  -s, --set KEY=VALUE     one setting, such as scales.mub=5; may be repeated\n"
    "  -n, --no-input          read no spectrum: take all parameters from settings\n"
    "  -o, --output FILE       replace FILE atomically; for slha it may be the input\n"
    "  -f, --format F          slha (default), csv, json, wcxf or report\n"
    "      --stream            each input holds many spectra\n"
    "      --scan KEY=LO:HI:N  a grid over a setting, with :log for equal ratios;\n"
    "                          may be repeated\n"
    "      --shard K/N         take every N-th point, starting at the K-th\n"
    "  -j, --jobs N            use N threads, or auto for one a core\n"
    "      --print-config      print the settings as YAML that -c reads\n"
    "      --list-settings     print each setting's default, range and meaning\n"
    "      --strict            make a warning an error\n"
    "  -q, --quiet             print no warnings and no progress\n"
    "  -h, --help              print this help\n"
    "  -V, --version           print the version\n"
    "\n"
    "Exit status: 0 done; 1 a point could not be evaluated; 2 wrong usage or\n"
    "settings; 3 reading or writing failed.\n"
    "\n"
    "Examples:\n"
    "  softpoint.x leshouches < card | " PROGRAM " > out.slha\n"
    "  " PROGRAM " -c modern -f report spectrum.slha\n"
    "  " PROGRAM " -n -s susy.tanb=10 --scan susy.mHp=200:1000:81 -f csv\n"
    "\n"
    "The settings and the output are described in " PROGRAM "(1).\n";

static const char short_options[] = ":m:c:s:no:f:j:qhV";
static const struct option long_options[] = {{"imod", required_argument, NULL, 'm'},
                                             {"config", required_argument, NULL, 'c'},
                                             {"set", required_argument, NULL, 's'},
                                             {"no-input", no_argument, NULL, 'n'},
                                             {"output", required_argument, NULL, 'o'},
                                             {"format", required_argument, NULL, 'f'},
                                             {"stream", no_argument, NULL, STREAM},
                                             {"scan", required_argument, NULL, SCAN},
                                             {"shard", required_argument, NULL, SHARD},
                                             {"jobs", required_argument, NULL, 'j'},
                                             {"print-config", no_argument, NULL, PRINT_CONFIG},
                                             {"list-settings", no_argument, NULL, LIST_SETTINGS},
                                             {"strict", no_argument, NULL, STRICT},
                                             {"quiet", no_argument, NULL, 'q'},
                                             {"help", no_argument, NULL, 'h'},
                                             {"version", no_argument, NULL, 'V'},
                                             {NULL, 0, NULL, 0}};

static bool parse_format(options *o, const char *name)
{
    if (format_named(name, &o->format))
        return true;
    log_error("--format", 0, "unknown format '%.60s'; give slha, csv, json, wcxf or report", name);
    return false;
}

static bool parse_shard(options *o, const char *fraction)
{
    const char *slash = strchr(fraction, '/');
    if (slash != NULL && parse_count(fraction, (size_t)(slash - fraction), &o->shard) &&
        parse_count(slash + 1, strlen(slash + 1), &o->shards) && o->shard <= o->shards)
        return true;
    log_error("--shard", 0, "cannot take '%.60s'; write K/N with K from 1 to N", fraction);
    return false;
}

/* A batch system grants a job only some of the machine's cores. */
static long usable_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t granted;
    if (sched_getaffinity(0, sizeof granted, &granted) == 0)
        return CPU_COUNT(&granted);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

static bool parse_jobs(options *o, const char *word)
{
    unsigned long long jobs = 1;
    if (strcmp(word, "auto") == 0) {
        const long cores = usable_cores();
        jobs = cores < 1 ? 1 : cores > JOBS_MAX ? JOBS_MAX : (unsigned long long)cores;
    } else if (!parse_count(word, strlen(word), &jobs) || jobs > JOBS_MAX) {
        log_error("--jobs", 0, "cannot take '%.60s'; give 1 to %d, or auto", word, JOBS_MAX);
        return false;
    }
    o->jobs = (unsigned)jobs;
    return true;
}

static bool parse_scan(options *o, const char *specification)
{
    text why = {0};
    const bool ok = scan_add(&o->grid, specification, &why);
    if (!ok)
        log_error("--scan", 0, "%s", whole_text(&why));
    text_free(&why);
    return ok;
}

/* Within a group such as -xq, `word` is still the argument before it. */
static bool refuse_option(int code, const char *word)
{
    const bool is_letter = optopt != 0 && optopt < STREAM;
    if (code == ':' && strncmp(word, "--", 2) != 0)
        log_error(NULL, 0, "the option -%c needs a value; see --help", optopt);
    else if (code == ':')
        log_error(NULL, 0, "the option %.60s needs a value; see --help", word);
    else if (is_letter && (optopt == ':' || strchr(short_options, optopt) == NULL))
        log_error(NULL, 0, "unknown option -%c; see --help", optopt);
    else
        log_error(NULL, 0, "unknown, ambiguous or misused option %.60s; see --help", word);
    return false;
}

static bool take_option(options *o, int code, const char *word)
{
    switch (code) {
    case 'f':
        return parse_format(o, optarg);
    case 'j':
        return parse_jobs(o, optarg);
    case SCAN:
        return parse_scan(o, optarg);
    case SHARD:
        return parse_shard(o, optarg);
    case 'o':
        o->output = optarg;
        return true;
    case 'n':
        return o->no_input = true;
    case 'q':
        return o->quiet = true;
    case STREAM:
        return o->stream = true;
    case STRICT:
        return o->strict = true;
    case PRINT_CONFIG:
        o->action = ACTION_PRINT_CONFIG;
        return true;
    case LIST_SETTINGS:
        o->action = ACTION_LIST_SETTINGS;
        return true;
    case 'h':
    case 'V':
        o->action = code == 'h' ? ACTION_HELP : ACTION_VERSION;
        o->output = NULL;
        return true;
    default:
        return refuse_option(code, word);
    }
}

static bool take_files(options *o, char **files, int count)
{
    static char *const standard_input[] = {"-"};
    o->files = count > 0 ? files : standard_input;
    o->file_count = count > 0 ? (size_t)count : 1;
    if (o->no_input && (count > 0 || o->stream)) {
        log_error(NULL, 0, "-n reads no spectrum; leave out -n, or FILE and --stream");
        return false;
    }
    return true;
}

int options_parse(options *o, int argc, char **argv)
{
    *o = (options){.grid.size = 1, .shard = 1, .shards = 1, .jobs = 1};
    settings_init(&o->settings);
    o->layers = allocated(calloc((size_t)argc + 1, sizeof *o->layers));
    bool ok = true;
    while (ok && o->action < ACTION_HELP) {
        const int code = getopt_long(argc, argv, short_options, long_options, NULL);
        if (code == -1)
            break;
        if (code == 'm' || code == 'c' || code == 's')
            o->layers[o->layer_count++] = (setting_option){(char)code, optarg};
        else
            ok = take_option(o, code, argv[optind - 1]);
    }
    int status = ok ? STATUS_DONE : STATUS_USAGE;
    if (ok && o->action < ACTION_HELP)
        status = take_files(o, argv + optind, argc - optind)
                     ? configure(&o->settings, o->layers, o->layer_count)
                     : STATUS_USAGE;
    return status;
}

void options_free(options *o)
{
    free(o->layers);
}
