/* The remedies, and what it takes for one to count as working. */
#include "point/advice.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define HEAVY_GLUINO 3.5 /* times the stops' mass */

typedef struct {
    unsigned bit;
    const char *assignments[2], *purpose;
} remedy;

/* In the order in which they are tried. That of the higher scale depends on the point. */
static const remedy remedies[] = {
    {REMEDY_POLES, {"parameters=poles"}, "for the pole masses"},
    {REMEDY_POLES_WITHOUT_MIXING,
     {"imod=3", "parameters=poles"},
     "for the pole masses without flavour mixing"},
    {REMEDY_RUNNING, {"parameters=running"}, "for the running blocks"},
    {REMEDY_RESUM, {"resum=true"}, "for the couplings at the superpartners' scale, as in modern"},
    {REMEDY_HIGHER_SCALE, {"resum=true"}, "for a smaller alpha_s"},
    {REMEDY_FULL_THRESHOLDS, {"thresholds=full"}, "for the full thresholds"},
    {REMEDY_MANUAL_THRESHOLDS, {"thresholds=manual"}, "for those of appendices B and C alone"},
    {REMEDY_ESTIMATE, {"imod=2"}, "for an estimate"},
    {REMEDY_COEFFICIENTS, {"imod=coefficients"}, "for the coefficients in the file"}};

unsigned remedies_for_failure(susybsg_status status)
{
    switch (status) {
    case SUSYBSG_LARGE_BOTTOM_YUKAWA:
    case SUSYBSG_NO_BOTTOM_YUKAWA:
        return REMEDY_RESUM | REMEDY_HIGHER_SCALE;
    case SUSYBSG_NOT_PERTURBATIVE:
    case SUSYBSG_MASS_HIERARCHY:
        return REMEDY_POLES | REMEDY_POLES_WITHOUT_MIXING | REMEDY_ESTIMATE;
    case SUSYBSG_TACHYONIC_STOP:
    case SUSYBSG_TACHYONIC_SBOTTOM:
        return REMEDY_POLES | REMEDY_RUNNING;
    case SUSYBSG_NO_THRESHOLDS:
        return REMEDY_MANUAL_THRESHOLDS;
    default:
        return 0;
    }
}

/* A heavy gluino's two-loop terms are shifts of the squark masses, which pole masses absorb. Other
 * large ones are too common in a scan for a second evaluation each. */
unsigned remedies_for_warning(unsigned bit, const susybsg_wilson *wilson)
{
    const double *m = wilson->masses;
    if (bit == SUSYBSG_WARN_LARGE_TWO_LOOP &&
        m[SUSYBSG_MASS_GLUINO] > HEAVY_GLUINO * sqrt(m[SUSYBSG_MASS_STOP1] * m[SUSYBSG_MASS_STOP2]))
        return REMEDY_POLES;
    return bit == SUSYBSG_WARN_THRESHOLDS ? REMEDY_FULL_THRESHOLDS : 0;
}

/* Where the file contradicts itself, the remedy only chooses the other side. A result whose error
 * exceeds it is no help. */
static bool works(const point *tried, warning_kind cured)
{
    if (!tried->ok)
        return false;
    const bool only_chooses = cured == WARN_MASSES_DISAGREE || cured == WARN_MIXING_DISAGREES;
    for (const note *n = tried->notes; n < tried->notes + tried->note_count && !only_chooses; n++) {
        if (n->kind == cured)
            return false;
    }
    const susybsg_prediction *r = &tried->prediction;
    return !(r->warnings & SUSYBSG_WARN_LARGE_ERROR) || r->error_new_physics < r->br;
}

/* Whether it would change nothing, or change the meaning of the user's own numbers. */
static bool is_pointless(const point *p, const settings *s, unsigned bit)
{
    if (bit == REMEDY_RESUM)
        return s->values.model.resum;
    if (bit == REMEDY_RUNNING)
        return p->squarks_from == FROM_RUNNING_BLOCKS;
    if (bit != REMEDY_POLES && bit != REMEDY_POLES_WITHOUT_MIXING)
        return false;
    return p->squarks_from != FROM_RUNNING_BLOCKS && p->squarks_from != FROM_EXTPAR;
}

static bool try_remedy(point *p, note *n, const remedy *how, settings s, point_trial *trial,
                       void *context)
{
    char scale[48];
    const char *assignments[2] = {how->assignments[0], how->assignments[1]};
    if (how->bit == REMEDY_HIGHER_SCALE) {
        snprintf(scale, sizeof scale, "scales.muheavy=%.0f", 2 * fabs(p->used.model.susy.mg));
        assignments[s.values.model.resum ? 0 : 1] = scale;
    }
    text why = {0};
    bool valid = true;
    for (int i = 0; i < 2 && assignments[i] != NULL; i++)
        valid = valid && settings_assign(&s, assignments[i], &why);
    text_free(&why);
    if (!valid)
        return false;
    point tried;
    trial(context, &s, &tried);
    if (tried.failure == SUSYBSG_NO_MEMORY) {
        point_fail_for_memory(p);
        return true;
    }
    if (!works(&tried, n->kind))
        return false;
    note_add(n, "; use");
    for (int i = 0; i < 2 && assignments[i] != NULL; i++) {
        const bool is_imod = strncmp(assignments[i], "imod=", 5) == 0;
        note_add(n, " %s %s", is_imod ? "-m" : "-s", assignments[i] + (is_imod ? 5 : 0));
    }
    note_add(n, " %s", how->purpose);
    return true;
}

void add_advice(point *p, const settings *s, point_trial *trial, void *context)
{
    for (note *n = p->notes; n < p->notes + p->note_count; n++) {
        for (size_t i = 0; i < sizeof remedies / sizeof *remedies && n->remedies != 0; i++) {
            const remedy *how = &remedies[i];
            if ((n->remedies & how->bit) && !is_pointless(p, s, how->bit) &&
                try_remedy(p, n, how, *s, trial, context))
                n->remedies = 0;
        }
    }
}
