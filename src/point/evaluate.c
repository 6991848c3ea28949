/* Joins the settings with the spectrum, calls the library, and turns its statuses into notes. */
#include "point/evaluate.h"

#include <math.h>

#include "formats/merge.h"
#include "point/compute.h"
#include "spectrum/read_spectrum.h"
#include "text/status.h"

_Static_assert((int)IMOD_AUTO == (int)SPECTRUM_AUTO, "settings go to the reader as they are");

void evaluator_free(evaluator *e)
{
    slha_free(&e->document);
    text_free(&e->without_results);
    susybsg_workspace_free(e->workspace);
}

void evaluator_load(evaluator *e, const char *bytes, size_t size)
{
    e->status = slha_parse(&e->document, bytes, size);
    e->without_results.size = 0;
    if (remove_results(&e->without_results, &e->document))
        e->status =
            slha_parse(&e->document, text_terminated(&e->without_results), e->without_results.size);
}

static void compute(evaluator *e, point *p)
{
    if (e->workspace == NULL)
        e->workspace = allocated(susybsg_workspace_new());
    const susybsg_status status = point_compute(e->workspace, p);
    if (status != SUSYBSG_OK)
        point_note(p, true, 0, "%s", susybsg_status_message(status));
}

static void start(point *p, const settings *s)
{
    p->ok = true;
    p->note_count = 0;
    settings_resolve(s, &p->used);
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
        const setting *which = &setting_table[i];
        if (!s->given[i] && (SETTING_IN(which, sm) || SETTING_IN(which, model.susy) ||
                             SETTING_IN(which, model.mususy)))
            *(double *)((char *)p + which->offset) = NAN;
    }
}

void evaluate_spectrum(evaluator *e, const settings *s, bool strict, point *p)
{
    start(p, s);
    if (e->status != SLHA_OK) {
        point_note(p, true, e->document.error_line, "%s", slha_status_message(e->status));
        return;
    }
    leave_open(&p->used, s);
    const spectrum_request request = {.sm = p->used.sm,
                                      .model = p->used.model,
                                      .brinputs = p->used.rate.brinputs,
                                      .source = (spectrum_source)p->used.source};
    spectrum found;
    if (!spectrum_read(&e->document, &request, &found)) {
        point_note(p, true, found.error.line, "%s", found.error.text);
        return;
    }
    for (size_t i = 0; i < found.warning_count; i++)
        point_note(p, false, found.warnings[i].line, "%s", found.warnings[i].text);
    p->used.sm = found.sm;
    p->used.model = found.model;
    compute(e, p);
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
    int imod = SUSYBSG_IMOD_SM;
    for (size_t i = 0; i < setting_count; i++) {
        if (!s->given[i] || !SETTING_IN(&setting_table[i], model.susy))
            continue;
        if (imod_needing(&setting_table[i]) > SUSYBSG_IMOD_THDM)
            return SUSYBSG_IMOD_FULL;
        imod = SUSYBSG_IMOD_THDM;
    }
    return imod;
}

bool settings_suffice(const settings *s, text *why)
{
    const int imod = imod_of_settings(s);
    if (imod == SUSYBSG_IMOD_FLAVOUR) {
        text_string(why, "imod 4 needs an SLHA2 spectrum; leave out -n, or use imod 3");
        return false;
    }
    int missing = 0;
    for (size_t i = 0; i < setting_count; i++) {
        const setting *which = &setting_table[i];
        if (s->given[i] || !SETTING_IN(which, model.susy) ||
            which->offset >= offsetof(parameters, model.susy.mtdrbar) || imod < imod_needing(which))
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

void evaluate_settings(evaluator *e, const settings *s, bool strict, point *p)
{
    start(p, s);
    p->used.model.imod = imod_of_settings(s);
    text why = {0};
    if (settings_suffice(s, &why))
        compute(e, p);
    else
        point_note(p, true, 0, "%s", text_terminated(&why));
    text_free(&why);
    finish(p, strict);
}
