/* The settings: one table, which parsing, validation, printing and the tests of the docs share. */
#ifndef SETTINGS_SETTINGS_H
#define SETTINGS_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>

#include "model/further_models.h"
#include "model/insertions.h"
#include "rate/later_terms.h"
#include "susybsg.h"
#include "text/text.h"
#include "text/warnings.h"

enum { IMOD_AUTO = -1 };
enum { PARAMETERS_AUTO, PARAMETERS_RUNNING, PARAMETERS_POLES, PARAMETERS_BEST };
enum { ALIGNMENT_BEST = SUSYBSG_ALIGNMENT_DOWN + 1 };
enum { TYPE_GENERAL = SUSYBSG_TYPE_ALIGNED + 1 };
enum { FOBS_COMPUTED, FOBS_ANCHORED };
enum { SETTING_TEXT_SIZE = 256, SETTINGS_MAX = 192 };

/* All that a result depends on. */
typedef struct {
    susybsg_sminputs sm;
    susybsg_model model;
    susybsg_rate_settings rate;
    mass_insertions insertions;
    bool has_insertions; /* one of them is given, if only as zero */
    int alignment;       /* the setting, from which that of model.susy follows */
    scalar_settings scalars;
    coefficient_settings np;
    bool has_unlisted_couplings; /* the spectrum has some for which there are no settings */
    later_terms later;
    double muout; /* 0 for the matching scale */
    int source;   /* the setting `parameters` */
    int fobs;
    warning_set ignored;
    char sm_source[SETTING_TEXT_SIZE], measured_source[SETTING_TEXT_SIZE];
} parameters;

typedef struct {
    const char *name; /* NULL ends a list */
    int value;        /* a later name for the same value is a synonym, read but never written */
} choice;

typedef enum { SETTING_REAL, SETTING_CHOICE, SETTING_TEXT, SETTING_WARNINGS } setting_type;

typedef struct {
    const char *key;
    size_t offset; /* in `parameters`, of a double, an int, a string or a warning_set */
    setting_type type;
    bool automatic;        /* may be `auto`: from the spectrum, or from other settings */
    bool from_spectrum;    /* a real that the reader fills in where it is not given */
    double low, high;      /* inclusive */
    const choice *choices; /* of a real: one word that stands for a value outside the range */
} setting;

extern const setting setting_table[];
extern const size_t setting_count;

/* Whether a setting lies in this member of `parameters`. */
#define SETTING_IN(which, member)                                                                  \
    ((which)->offset - offsetof(parameters, member) < sizeof((parameters *)0)->member)

static inline bool setting_is_aligned_coupling(const setting *which)
{
    return SETTING_IN(which, model.zeta_u) || SETTING_IN(which, model.zeta_d) ||
           SETTING_IN(which, model.phase_u) || SETTING_IN(which, model.phase_d);
}

/* Those that are NaN unless they are given. */
static inline bool setting_is_optional(const setting *which)
{
    return SETTING_IN(which, scalars) || SETTING_IN(which, np);
}

/* The defaults, with what the user gave on top. The flags are indexed like the table. */
typedef struct {
    parameters values;
    bool given[SETTINGS_MAX];
    bool singled_out[SETTINGS_MAX]; /* given by itself, and not among the keys of a YAML text */
    bool deliberate[SETTINGS_MAX];  /* that, or in a YAML text with a value that no preset has */
    bool gives_muc, gives_insertions, gives_zeta; /* what every point asks of `given` */
} settings;

void settings_init(settings *s);

/* Whether any setting in this member of `parameters` is flagged. */
bool setting_is_flagged(const bool *flags, size_t offset, size_t size);
#define SETTING_FLAGGED(flags, member)                                                             \
    setting_is_flagged(flags, offsetof(parameters, member), sizeof((parameters *)0)->member)
#define SETTING_GIVEN(s, member) SETTING_FLAGGED((s)->given, member)
#define SETTING_SINGLED_OUT(s, member) SETTING_FLAGGED((s)->singled_out, member)

/* The values, with those filled in that follow from other settings. */
void settings_resolve(const settings *s, parameters *p);

/* The name of a choice's value. */
const char *setting_word(const setting *which, int value);

/* Those that can fail append the reason to `why`, or fail that text for want of memory. Keys and
 * words match in any letter case. */
const setting *setting_find(const char *key, text *why);
bool setting_is_section(const char *name);
bool settings_parse(settings *s, const setting *which, const char *value, text *why);
bool settings_set_number(settings *s, const setting *which, double value, text *why);
bool settings_assign(settings *s, const char *assignment, text *why); /* KEY=VALUE */

/* Ends a layer of settings: a reference value that changed without its source loses the source. */
void settings_drop_stale_sources(settings *s, const parameters *before);

/* The values that a setting takes, and the one that it has in *p, as YAML. */
void setting_write_range(text *out, const setting *which);
void setting_write_value(text *out, const setting *which, const parameters *p);

/* A header, and for each setting its key, default, range and meaning, with tabs between them. */
void settings_list(text *out);

/* YAML that reads back. What a spectrum may supply is `auto` unless the user gave it. */
void settings_write(text *out, const settings *s, bool no_spectrum);

/* The values that made a result: as YAML with a prefix on every line, and as a JSON object. */
void settings_write_used(text *out, const parameters *p, const char *line_prefix);
void settings_write_json(text *out, const parameters *p);

/* The value of a real setting that made a result. NaN where those two write no number. */
double setting_used(const setting *which, const parameters *p);

/* Reads a YAML file's bytes, as one layer. On failure *line is the place, or 0. */
bool settings_read_yaml(settings *s, const char *bytes, size_t size, long *line, text *why);

/* The same, but leaves none of its keys deliberate. `seen` gets those that it has. */
bool settings_read_layer(settings *s, const char *bytes, size_t size, bool seen[SETTINGS_MAX],
                         long *line, text *why);

/* The YAML of config/NAME.yaml, which is compiled in, or NULL. */
const char *settings_preset(const char *name);

/* Reads a preset, or else the YAML file of that name. *error is 0, or the errno of the file. */
bool settings_read_named(settings *s, const char *name, int *error, long *line, text *why);

/* Whether only the rate of this order, SUSYBSG_NLO or SUSYBSG_NNLO, uses the setting. If so, gives
 * what to set for the other rate; if not, NULL. */
const char *setting_counterpart(const setting *which, int order);

#endif
