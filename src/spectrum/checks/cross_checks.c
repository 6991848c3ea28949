/* Gathers the comparisons, and words their warnings. */
#include "spectrum/checks/cross_checks.h"

#include "numerics/elementary.h"
#include "spectrum/entries/mass_matrices.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"

/* *terms starts as the running parameters, and gets a gluino mass where they lack one. */
static window_inputs inputs_of(reader *r, const table *soft, soft_terms *terms)
{
    terms->M3 = isnan(creal(terms->M3)) ? table_peek(r->mass, 1000021) : terms->M3;
    /* The generator's loops have the running mass, whatever was done to MASS 37 since. */
    const double mA2 = table_peek(r->hmix, 4);
    const double mHp = mA2 > 0 ? sqrt(mA2) : r->result->model.susy.mHp;
    return (window_inputs){&r->result->sm,
                           terms,
                           r->file->set.target,
                           yukawa_tanb(r),
                           mHp,
                           table_peek(soft, 1),
                           fabs(table_peek(real_table(r, BLOCK_YD), 33))};
}

comparison compare_trilinear(reader *r, const table *soft, const soft_terms *running)
{
    soft_terms terms = *running;
    const window_inputs in = inputs_of(r, soft, &terms);
    return (comparison){.soft = soft,
                        .running = running,
                        .At = is_needed(r, INPUT_AT) ? compare_stop_mixing(r, &in) : (implied){0}};
}

static void compare_squarks(reader *r, const window_inputs *in, bool with_mixing, comparison *c)
{
    if (with_mixing && is_needed(r, INPUT_AT))
        c->At = compare_stop_mixing(r, in);
    if (!is_needed(r, INPUT_MSQ3) && !is_needed(r, INPUT_MSTR) && !is_needed(r, INPUT_MSBR))
        return;
    c->squarks = squark_misfits(r, in);
    if (c->squarks.count == 0 || !c->At.contradicts || !stop_diagonal_fits(r, in))
        return;
    /* An edited At moves the stop masses too, and is then the one fault. */
    soft_terms terms = *in->soft;
    window_inputs unedited = *in;
    terms.At = c->At.value;
    unedited.soft = &terms;
    c->squarks.count = squark_misfits(r, &unedited).count == 0 ? 0 : c->squarks.count;
}

static bool is_opposite(double complex pole, double complex running)
{
    return cimag(running) == 0 && creal(pole) * creal(running) < 0;
}

static void compare_charginos(reader *r, const window_inputs *in, bool with_mixing, comparison *c)
{
    if (!is_needed(r, INPUT_M2) && !is_needed(r, INPUT_MU))
        return;
    c->charginos = chargino_misfits(r, in);
    if (with_mixing)
        compare_chargino_mixing(r, in, &c->M2, &c->mu);
    /* Beside an edited mass, only a sign is news. */
    const bool masses_fit = c->charginos.count == 0;
    c->M2.contradicts &=
        is_needed(r, INPUT_M2) && (masses_fit || is_opposite(c->M2.value, in->soft->M2));
    c->mu.contradicts &=
        is_needed(r, INPUT_MU) && (masses_fit || is_opposite(c->mu.value, in->soft->mu));
}

comparison compare_parameters(reader *r, const table *soft, const soft_terms *running)
{
    soft_terms terms = *running;
    const window_inputs in = inputs_of(r, soft, &terms);
    const bool with_mixing = r->request->source != SOURCE_RUNNING;
    comparison c = {.soft = soft, .running = running};
    compare_squarks(r, &in, with_mixing, &c);
    compare_charginos(r, &in, with_mixing, &c);
    if (is_needed(r, INPUT_MG) && !isnan(creal(running->M3))) {
        const window w = gluino_window(&in);
        c.gluino_misfits = !fits(square(table_peek(r->mass, 1000021)), &w);
    }
    return c;
}

used_set trusted_set(const comparison *c)
{
    if (c->M2.contradicts || c->mu.contradicts || (c->At.contradicts && c->squarks.count == 0))
        return USES_RUNNING;
    return c->At.contradicts ? USES_POLE_MASSES_ALONE : USES_POLES;
}

/* The other set is advised, unless it is the user who has chosen. */
static void advise_other(reader *r, used_set used)
{
    if (r->request->source == SOURCE_AUTO || r->request->source == SOURCE_BEST)
        reader_advise(r, used != USES_RUNNING   ? REMEDY_RUNNING
                         : r->result->has_poles ? REMEDY_POLES
                                                : 0);
}

static void report_masses(reader *r, const comparison *c, used_set used)
{
    enum { MOST_SQUARKS = 4 };
    const size_t all = c->squarks.count + c->charginos.count;
    const size_t squarks = c->squarks.count < MOST_SQUARKS ? c->squarks.count : MOST_SQUARKS;
    const size_t shown = squarks + c->charginos.count;
    spectrum_message m = {0};
    for (size_t i = 0; i < shown; i++) {
        const misfits *from = i < squarks ? &c->squarks : &c->charginos;
        const size_t k = i < squarks ? i : i - squarks;
        m.line = i == 0 ? line_of(r->mass, from->codes[k]) : m.line;
        message_add(&m, "%s%s (for %.4g)", list_separator(i, shown + (all > shown)),
                    cite(r->mass, from->codes[k]).text, from->expected[k]);
    }
    if (all > shown)
        message_add(&m, " and %zu more", all - shown);
    reader_warn(r, WARN_MASSES_DISAGREE, m.line, "%s %s far from %s%s; %s used", m.text,
                all == 1 ? "is" : "are", block_name(c->soft->id),
                c->soft->id == BLOCK_MSOFT ? " and HMIX" : "",
                used == USES_RUNNING ? "the soft terms are" : "MASS is");
    advise_other(r, used);
}

static double shown_value(double complex z)
{
    return fabs(cimag(z)) > 0.05 * fabs(creal(z)) ? cabs(z) : creal(z);
}

static void report_mixing(reader *r, block_id id, const char *name, implied found,
                          double complex running, used_set used)
{
    if (!found.contradicts)
        return;
    reader_warn(r, WARN_MIXING_DISAGREES, real_table(r, id)->block->line,
                "%s and MASS imply %s = %.3g, but the running blocks have %.4g; %s",
                id == BLOCK_UMIX ? "UMIX, VMIX" : block_name(id), name, shown_value(found.value),
                shown_value(running),
                used == USES_POLES     ? "the mixing is used"
                : used == USES_RUNNING ? "the running blocks are used"
                                       : "the mixing is not used");
    if (used == USES_RUNNING)
        advise_other(r, used);
}

void report_comparison(reader *r, const comparison *c, used_set used)
{
    if (c->gluino_misfits)
        reader_warn(
            r, WARN_MASSES_DISAGREE, line_of(r->mass, 1000021), "%s is far from %s; MASS is used",
            cite(r->mass, 1000021).text,
            cite(table_has(c->soft, 3) ? c->soft : imaginary_table(r, c->soft->id), 3).text);
    if (c->squarks.count + c->charginos.count > 0)
        report_masses(r, c, used);
    if (used != USES_RUNNING || c->squarks.count == 0)
        report_mixing(r, stop_mixing_block(r), "At", c->At, c->running->At, used);
    report_mixing(r, BLOCK_UMIX, "M2", c->M2, c->running->M2, used);
    report_mixing(r, BLOCK_UMIX, "mu", c->mu, c->running->mu, used);
}
