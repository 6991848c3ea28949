/* Joins the settings with the spectrum, calls the library, and turns its statuses into notes. */
#include "point/evaluate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "point/advice.h"
#include "point/compute.h"
#include "point/further_settings.h"
#include "point/idle_settings.h"
#include "point/settings_model.h"
#include "spectrum/entries/blame.h"
#include "spectrum/entries/earlier_run.h"
#include "spectrum/given/wcxf_file.h"
#include "spectrum/read_spectrum.h"

_Static_assert((int)IMOD_AUTO == (int)SPECTRUM_AUTO, "settings go to the reader as they are");
_Static_assert((int)PARAMETERS_RUNNING == (int)SOURCE_RUNNING &&
                   (int)PARAMETERS_POLES == (int)SOURCE_POLES &&
                   (int)PARAMETERS_BEST == (int)SOURCE_BEST,
               "likewise");

void evaluator_free(evaluator *e)
{
    slha_free(&e->document);
    slha_free(&e->with_results);
    text_free(&e->without_results);
    free(e->file);
    free(e->parsed_wcxf);
    susybsg_workspace_free(e->workspace);
}

/* Leaves the parsed input in e->with_results, and parses what is left of it. */
static void set_results_aside(evaluator *e)
{
    const slha_document spare = e->with_results;
    e->with_results = e->document;
    e->document = spare;
    const char *rest = text_terminated(&e->without_results);
    e->status = slha_parse(&e->document, rest, e->without_results.size);
    if (e->without_results.failed)
        e->status = SLHA_NO_MEMORY;
    else if (e->status == SLHA_EMPTY && slha_find(&e->with_results, "FWCOEF", NULL) != NULL)
        e->status = SLHA_OK;
}

void evaluator_load(evaluator *e, const char *bytes, size_t size, const slha_marks *marks)
{
    e->status = slha_parse_marked(&e->document, bytes, size, marks);
    e->file_is_open = false;
    text_clear(&e->without_results);
    e->is_wcxf = e->status != SLHA_OK && looks_like_wcxf(&e->document, e->status);
    e->has_results = !e->is_wcxf && remove_results(&e->without_results, &e->document);
    if (e->has_results)
        set_results_aside(e);
    if (e->is_wcxf)
        (void)slha_parse(&e->document, "", 0);
    e->wcxf = (slha_span){bytes, size};
}

static susybsg_status compute(evaluator *e, point *p)
{
    if (e->workspace == NULL)
        e->workspace = susybsg_workspace_new();
    return e->workspace == NULL ? SUSYBSG_NO_MEMORY : point_compute(e->workspace, p);
}

/* `entries` lists those of the file that are to blame, and may be empty. */
static void refuse(point *p, susybsg_status status, const spectrum_message *entries)
{
    const bool any = entries->text[0] != '\0';
    p->failure = status;
    note *n = point_error(p, entries->line, "%s%s%s%s", susybsg_status_message(status),
                          any ? " (" : "", entries->text, any ? ")" : "");
    n->remedies = remedies_for_failure(status);
}

static void start(point *p, const settings *s)
{
    point_start(p);
    settings_resolve(s, &p->used);
    p->squarks_from = FROM_SETTINGS;
    p->overrules_accord = false;
    p->used.model.thdm_type = type_of_settings(s);
    p->scalars.count = 0;
    p->scalars.is_general = false;
    p->scalars.neutral_mass = 0;
}

static void finish(point *p, bool strict)
{
    if (!strict || !p->ok)
        return;
    for (size_t i = 0; i < p->note_count; i++)
        p->notes[i].error = true;
    p->ok = p->note_count == 0;
}

/* The reader takes from the spectrum what is NaN. */
static void leave_open(evaluator *e, parameters *p, const settings *s)
{
    if (e->open_count == 0) {
        for (size_t i = 0; i < setting_count; i++)
            if (setting_table[i].from_spectrum)
                e->open[e->open_count++] =
                    (open_setting){(uint16_t)i, (uint16_t)setting_table[i].offset};
    }
    for (const open_setting *o = e->open; o < e->open + e->open_count; o++) {
        if (!s->given[o->index])
            *(double *)((char *)p + o->offset) = NAN;
    }
}

/* Fails the point if the document cannot be read. */
static void open_file(evaluator *e, point *p)
{
    if (e->file == NULL)
        e->file = malloc(sizeof *e->file);
    if (e->is_wcxf && e->parsed_wcxf == NULL)
        e->parsed_wcxf = malloc(sizeof *e->parsed_wcxf);
    if (e->file == NULL || (e->is_wcxf && e->parsed_wcxf == NULL) || e->status == SLHA_NO_MEMORY) {
        point_fail_for_memory(p);
    } else if (e->status != SLHA_OK && !e->is_wcxf) {
        point_error(p, e->document.error_line, "%s", slha_status_message(e->status));
    } else if (!e->file_is_open) {
        file_open(e->file, &e->document);
        e->file->with_results = e->has_results ? &e->with_results : NULL;
        e->file->wcxf = e->is_wcxf ? e->parsed_wcxf : NULL;
        if (e->is_wcxf && !wcxf_parse(e->wcxf, e->parsed_wcxf))
            point_fail_for_memory(p);
    }
    e->file_is_open = p->ok;
}

/* One who asks for the DRbar scheme by itself does not want `best` to choose the other. */
static spectrum_source source_of(const settings *s)
{
    const bool wants_drbar = s->values.model.scheme_squarks == SUSYBSG_DRBAR &&
                             SETTING_SINGLED_OUT(s, model.scheme_squarks);
    return s->values.source == PARAMETERS_BEST && wants_drbar ? SOURCE_AUTO
                                                              : (spectrum_source)s->values.source;
}

/* In imod 4, p->flavour has the matrices so far. */
static void complete_model(point *p, const settings *s)
{
    parameters *used = &p->used;
    if (used->model.imod == SUSYBSG_IMOD_FLAVOUR) {
        used->model.flavour = &p->flavour;
        if (used->has_insertions)
            add_insertions(&used->insertions, &used->model.susy, &p->flavour);
    }
    used->alignment = used->model.susy.alignment;
    warn_of_idle_settings(p, s);
    apply_further_settings(p, s);
}

static bool read_point(evaluator *e, const settings *s, spectrum *found, point *p)
{
    start(p, s);
    open_file(e, p);
    if (!p->ok)
        return false;
    leave_open(e, &p->used, s);
    const spectrum_request request = {.sm = p->used.sm,
                                      .model = p->used.model,
                                      .brinputs = p->used.rate.brinputs,
                                      .source = source_of(s),
                                      .best_alignment = p->used.alignment == ALIGNMENT_BEST,
                                      .has_insertions = p->used.has_insertions,
                                      .scalars = &s->values.scalars,
                                      .np = &s->values.np,
                                      .states_type = s->values.model.thdm_type != 0 &&
                                                     s->values.model.thdm_type != TYPE_GENERAL};
    const bool ok = spectrum_read(e->file, &request, found);
    p->squarks_from = found->squarks_from;
    if (!ok) {
        point_error(p, found->error.line, "%s", found->error.text)->remedies =
            found->error.remedies;
        return false;
    }
    for (const spectrum_message *m = found->warnings; m < found->warnings + found->warning_count;
         m++)
        point_warn(p, m->kind, m->remedies, m->line, m->text);
    p->used.sm = found->sm;
    p->used.model = found->model;
    p->overrules_accord = found->overrules_accord;
    if (found->model.flavour != NULL)
        p->flavour = found->flavour;
    if (found->model.imod == SUSYBSG_IMOD_THDM)
        p->scalars = found->scalars;
    if (found->model.imod == SUSYBSG_IMOD_COEFFICIENTS)
        p->given = found->given;
    complete_model(p, s);
    return p->ok;
}

void take_spectrum(evaluator *e, const settings *s, point *p)
{
    spectrum found;
    read_point(e, s, &found, p);
}

static void try_spectrum(void *context, const settings *s, point *p)
{
    evaluator *e = context;
    spectrum found;
    if (!read_point(e, s, &found, p))
        return;
    const susybsg_status status = compute(e, p);
    if (status != SUSYBSG_OK) {
        const spectrum_message entries = blame_entries(e->file, &found, status);
        refuse(p, status, &entries);
    }
}

void evaluate_spectrum(evaluator *e, const settings *s, bool strict, point *p)
{
    try_spectrum(e, s, p);
    add_advice(p, s, try_spectrum, e);
    finish(p, strict);
}

static susybsg_status make_flavour(point *p)
{
    susybsg_susy *susy = &p->used.model.susy;
    const susybsg_status status = unmixed_flavour(&p->used.rate.brinputs, susy, &p->flavour);
    if (status == SUSYBSG_OK)
        align_doublets(susy, &p->flavour);
    return status;
}

void take_settings(const settings *s, point *p)
{
    start(p, s);
    p->used.model.imod = imod_of_settings(s);
    if (p->used.model.imod == SUSYBSG_IMOD_COEFFICIENTS)
        p->given = (given_coefficients){.orders = 1};
    if (p->used.model.imod == SUSYBSG_IMOD_THDM && has_only_rho(s))
        p->used.model.thdm_type = SUSYBSG_TYPE_ALIGNED;
    text why = {0};
    susybsg_status status = SUSYBSG_OK;
    if (!settings_suffice(s, &why))
        point_fail_with(p, SUSYBSG_BAD_SETTING, 0, &why);
    else if (p->used.model.imod == SUSYBSG_IMOD_FLAVOUR && (status = make_flavour(p)) != SUSYBSG_OK)
        point_fail(p, status, 0, susybsg_status_message(status));
    else
        complete_model(p, s);
    text_free(&why);
}

static void try_settings(void *context, const settings *s, point *p)
{
    take_settings(s, p);
    const susybsg_status status = p->ok ? compute(context, p) : SUSYBSG_OK;
    if (status != SUSYBSG_OK)
        refuse(p, status, &(spectrum_message){0});
}

void evaluate_settings(evaluator *e, const settings *s, bool strict, point *p)
{
    try_settings(e, s, p);
    add_advice(p, s, try_settings, e);
    finish(p, strict);
}
