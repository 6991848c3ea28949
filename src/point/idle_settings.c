/* What each model, scheme and rate leaves unused. */
#include "point/idle_settings.h"

#include <string.h>

#define IS(member) SETTING_IN(which, member)

/* Each of these gives the words that follow "has no effect", or NULL for a setting in use. */

static const char *idle_in_mssm(const setting *which, const point *p, const settings *s)
{
    const susybsg_model *m = &p->used.model;
    const bool on_shell = m->scheme_squarks == SUSYBSG_ONSHELL;
    const bool full = m->thresholds == SUSYBSG_THRESHOLDS_FULL ||
                      (m->thresholds == SUSYBSG_THRESHOLDS_AUTO && m->imod == SUSYBSG_IMOD_FLAVOUR);
    const bool has_mumfv = m->imod != SUSYBSG_IMOD_EFFECTIVE && m->scheme_mfv == SUSYBSG_DRBAR;
    if ((IS(model.scheme_mfv) || IS(model.mumfv)) && m->imod == SUSYBSG_IMOD_EFFECTIVE)
        return "in imod 2";
    if (IS(insertions) && m->imod != SUSYBSG_IMOD_FLAVOUR)
        return "but in imod 4";
    if (IS(alignment) && m->susy.alignment == SUSYBSG_ALIGNMENT_MANUAL &&
        s->values.alignment != ALIGNMENT_BEST)
        return "in imod 4 where MSQ2 has mixing of its own";
    if (IS(model.mumfv) && !has_mumfv)
        return "with scheme.mfv: onshell";
    if (IS(model.muheavy) && !m->resum)
        return "without resum";
    if ((IS(model.susy.M1) || IS(model.susy.phase_M1)) && !full &&
        !(IS(model.susy.M1) && m->estimate))
        return "without the full thresholds";
    const bool needs_mususy = (has_mumfv && !SETTING_GIVEN(s, model.mumfv)) || m->estimate;
    if (on_shell && (IS(model.susy.mtdrbar) || (IS(model.mususy) && !needs_mususy)))
        return "in the on-shell scheme";
    if (IS(model.mususy) && !needs_mususy && m->imod == SUSYBSG_IMOD_EFFECTIVE &&
        m->susy.mtdrbar != 0)
        return "in imod 2";
    if (IS(model.scheme_squarks) && p->squarks_from == FROM_POLE_MASSES &&
        s->values.model.scheme_squarks == SUSYBSG_DRBAR)
        return "on pole masses";
    if (IS(source) && p->squarks_from == FROM_SETTINGS)
        return "without a spectrum; scheme.squarks says what the settings mean";
    return NULL;
}

static bool is_for_superpartners(const setting *which)
{
    return (IS(model.susy) && !IS(model.susy.mHp) && !IS(model.susy.tanb)) || IS(source) ||
           IS(alignment) || IS(insertions) || IS(model.thresholds) || IS(model.scheme_squarks) ||
           IS(model.scheme_mfv) || IS(model.mususy) || IS(model.mumfv) || IS(model.muheavy);
}

static const char *idle_phase(const setting *which, const scalar_settings *set)
{
    const size_t entry = (which->offset - offsetof(parameters, scalars.rho_phase)) / sizeof(double);
    return IS(scalars.rho_phase) && isnan(set->rho[entry]) ? "without the rho of that name" : NULL;
}

static const char *idle_in_model(const setting *which, const point *p, const settings *s)
{
    const susybsg_model *m = &p->used.model;
    if (IS(sm.hsm) && p->used.rate.order == SUSYBSG_NNLO)
        return "with rate: nnlo, which takes the observed Higgs mass";
    if (IS(later) && p->used.rate.order != SUSYBSG_NNLO)
        return "with rate: nlo";
    if (IS(np))
        return m->imod != SUSYBSG_IMOD_COEFFICIENTS ? "but with imod: coefficients" : NULL;
    if (IS(scalars))
        return m->imod != SUSYBSG_IMOD_THDM ? "but in imod 1" : idle_phase(which, &p->used.scalars);
    const bool for_matching = (IS(model) && !IS(model.imod)) || is_for_superpartners(which);
    if (m->imod == SUSYBSG_IMOD_SM)
        return for_matching || IS(rate.errors.new_physics) ? "in imod 0" : NULL;
    if (m->imod == SUSYBSG_IMOD_COEFFICIENTS)
        return for_matching ? "on given coefficients" : NULL;
    if (m->imod != SUSYBSG_IMOD_THDM)
        return idle_in_mssm(which, p, s);
    if (IS(model.resum) && p->used.rate.order == SUSYBSG_NNLO)
        return "in imod 1 with rate: nnlo";
    return is_for_superpartners(which) ? "in imod 1" : NULL;
}

/* A whole sentence, or NULL. */
static const char *idle_coupling(const setting *which, const susybsg_model *m)
{
    const bool aligned = m->imod == SUSYBSG_IMOD_THDM && m->thdm_type == SUSYBSG_TYPE_ALIGNED;
    if (setting_is_aligned_coupling(which) && !aligned)
        return "the settings under thdm are not used: they are for imod 1 with thdm_type aligned";
    if (IS(model.susy.tanb) && aligned)
        return "susy.tanb is not used: aligned couplings do not depend on it";
    if (IS(model.thdm_type) && is_mssm(m->imod) && m->thdm_type != SUSYBSG_TYPE_II)
        return "thdm_type is for imod 1; the MSSM is of type II";
    return NULL;
}

/* A switch at its default asks for nothing. */
static bool asks_for_nothing(const setting *which, const settings *s)
{
    return which->type == SETTING_CHOICE && !IS(model.scheme_squarks) &&
           *(const int *)((const char *)&s->values + which->offset) == which->choices->value;
}

static bool warn_of_other_rate(point *p, const setting *which)
{
    const bool nnlo = p->used.rate.order == SUSYBSG_NNLO;
    const bool in_matching = nnlo && IS(sm.mbmb);
    const char *instead =
        in_matching ? "fit.mb" : setting_counterpart(which, nnlo ? SUSYBSG_NLO : SUSYBSG_NNLO);
    if (instead == NULL)
        return false;
    note n = {0};
    note_add(&n, "%s has %sno effect with rate: %s; set %s instead", which->key,
             in_matching && is_mssm(p->used.model.imod) ? "next to " : "", nnlo ? "nnlo" : "nlo",
             instead);
    point_warn(p, WARN_IDLE_SETTING, 0, 0, n.text);
    return true;
}

/* Those with one reason share a sentence. */
static void warn_by_reason(point *p, const setting *idle[], const char *reasons[], size_t count)
{
    for (size_t first = 0; first < count; first++) {
        const char *reason = reasons[first];
        if (reason == NULL)
            continue;
        note n = {0};
        size_t named = 0;
        for (size_t i = first; i < count; i++) {
            if (reasons[i] != NULL && strcmp(reasons[i], reason) == 0) {
                note_add(&n, "%s%s", named++ > 0 ? ", " : "", idle[i]->key);
                reasons[i] = NULL;
            }
        }
        note_add(&n, " %s no effect %s", named == 1 ? "has" : "have", reason);
        point_warn(p, WARN_IDLE_SETTING, 0, 0, n.text);
    }
}

void warn_of_idle_settings(point *p, const settings *s)
{
    const setting *idle[SETTINGS_MAX];
    const char *reasons[SETTINGS_MAX];
    size_t count = 0;
    const bool *flags = s->deliberate, *end = flags + setting_count;
    for (const bool *f = flags; (f = memchr(f, true, (size_t)(end - f))) != NULL; f++) {
        const setting *which = &setting_table[f - flags];
        if (asks_for_nothing(which, s) || warn_of_other_rate(p, which))
            continue;
        const char *sentence = idle_coupling(which, &p->used.model);
        if (sentence != NULL) {
            point_warn(p, WARN_IDLE_SETTING, 0, 0, sentence);
            continue;
        }
        idle[count] = which;
        reasons[count] = idle_in_model(which, p, s);
        count += reasons[count] != NULL;
    }
    warn_by_reason(p, idle, reasons, count);
}
