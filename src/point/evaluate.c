/* Joins the settings with the spectrum, calls the library, and turns its statuses into notes. */
#include "point/evaluate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "point/advice.h"
#include "point/compute.h"
#include "point/idle_settings.h"
#include "spectrum/entries/blame.h"
#include "spectrum/entries/earlier_run.h"
#include "spectrum/read_spectrum.h"

_Static_assert((int)IMOD_AUTO == (int)SPECTRUM_AUTO, "settings go to the reader as they are");
_Static_assert((int)PARAMETERS_RUNNING == (int)SOURCE_RUNNING &&
                   (int)PARAMETERS_POLES == (int)SOURCE_POLES &&
                   (int)PARAMETERS_BEST == (int)SOURCE_BEST,
               "likewise");

void evaluator_free(evaluator *e)
{
    slha_free(&e->document);
    text_free(&e->without_results);
    free(e->file);
    susybsg_workspace_free(e->workspace);
}

void evaluator_load(evaluator *e, const char *bytes, size_t size, const slha_marks *marks)
{
    e->status = slha_parse_marked(&e->document, bytes, size, marks);
    e->file_is_open = false;
    text_clear(&e->without_results);
    if (!remove_results(&e->without_results, &e->document))
        return;
    const char *rest = text_terminated(&e->without_results);
    e->status = e->without_results.failed ? SLHA_NO_MEMORY
                                          : slha_parse(&e->document, rest, e->without_results.size);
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

static bool has_aligned_couplings(const settings *s)
{
    return SETTING_GIVEN(s, model.zeta_u) || SETTING_GIVEN(s, model.zeta_d) ||
           SETTING_GIVEN(s, model.phase_u) || SETTING_GIVEN(s, model.phase_d);
}

static bool is_aligned(const settings *s)
{
    const int type = s->values.model.thdm_type;
    return type == SUSYBSG_TYPE_ALIGNED || (type == 0 && has_aligned_couplings(s));
}

static void start(point *p, const settings *s)
{
    point_start(p);
    settings_resolve(s, &p->used);
    p->squarks_from = FROM_SETTINGS;
    p->overrules_accord = false;
    if (is_aligned(s))
        p->used.model.thdm_type = SUSYBSG_TYPE_ALIGNED;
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
static void leave_open(parameters *p, const settings *s)
{
    for (size_t i = 0; i < setting_count; i++) {
        if (setting_table[i].from_spectrum && !s->given[i])
            *(double *)((char *)p + setting_table[i].offset) = NAN;
    }
}

/* Fails the point if the document cannot be read. */
static void open_file(evaluator *e, point *p)
{
    if (e->file == NULL)
        e->file = malloc(sizeof *e->file);
    if (e->file == NULL || e->status == SLHA_NO_MEMORY)
        point_fail_for_memory(p);
    else if (e->status != SLHA_OK)
        point_error(p, e->document.error_line, "%s", slha_status_message(e->status));
    else if (!e->file_is_open)
        file_open(e->file, &e->document);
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
}

static bool read_point(evaluator *e, const settings *s, spectrum *found, point *p)
{
    start(p, s);
    open_file(e, p);
    if (!p->ok)
        return false;
    leave_open(&p->used, s);
    const spectrum_request request = {.sm = p->used.sm,
                                      .model = p->used.model,
                                      .brinputs = p->used.rate.brinputs,
                                      .source = source_of(s),
                                      .best_alignment = p->used.alignment == ALIGNMENT_BEST,
                                      .has_insertions = p->used.has_insertions};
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
    complete_model(p, s);
    return true;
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

/* The lowest imod that uses a setting under `susy`. */
static int imod_needing(const setting *which)
{
    const bool higgs = SETTING_IN(which, model.susy.mHp) || SETTING_IN(which, model.susy.tanb);
    return higgs ? SUSYBSG_IMOD_THDM : SUSYBSG_IMOD_EFFECTIVE;
}

static int imod_of_settings(const settings *s)
{
    if (s->values.model.imod != IMOD_AUTO)
        return s->values.model.imod;
    if (SETTING_GIVEN(s, insertions))
        return SUSYBSG_IMOD_FLAVOUR;
    int imod = is_aligned(s) ? SUSYBSG_IMOD_THDM : SUSYBSG_IMOD_SM;
    for (size_t i = 0; i < setting_count; i++) {
        if (!s->given[i] || !SETTING_IN(&setting_table[i], model.susy))
            continue;
        if (imod_needing(&setting_table[i]) > SUSYBSG_IMOD_THDM)
            return SUSYBSG_IMOD_FULL;
        imod = SUSYBSG_IMOD_THDM;
    }
    return imod;
}

/* Of those under `susy`, the ones from mtdrbar on have defaults. */
static bool is_required(const setting *which, int imod, bool aligned)
{
    if (SETTING_IN(which, model.zeta_u) || SETTING_IN(which, model.zeta_d))
        return aligned;
    if (SETTING_IN(which, model.susy.tanb) && aligned)
        return false;
    return SETTING_IN(which, model.susy) &&
           which->offset < offsetof(parameters, model.susy.mtdrbar) && imod >= imod_needing(which);
}

bool settings_suffice(const settings *s, text *why)
{
    const int imod = imod_of_settings(s);
    if (imod == SUSYBSG_IMOD_FLAVOUR && !SETTING_GIVEN(s, insertions) &&
        !(SETTING_SINGLED_OUT(s, alignment) && s->values.alignment != SUSYBSG_ALIGNMENT_MANUAL)) {
        text_string(why, "imod 4 needs an SLHA2 spectrum or insertions; leave out -n, use imod 3, "
                         "or set insertions.d_ll");
        return false;
    }
    const bool aligned = imod == SUSYBSG_IMOD_THDM && is_aligned(s);
    int missing = 0;
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        if (s->given[i] || !is_required(which, imod, aligned))
            continue;
        if (missing++ == 0)
            text_printf(why, "without a spectrum, imod %d needs %s", imod, which->key);
        else
            text_printf(why, ", %s", which->key);
    }
    if (missing > 0)
        text_string(why, "; add with -s or -c");
    return missing == 0;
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
