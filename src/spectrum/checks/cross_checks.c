/* Matches the entries of MASS with the windows that the soft terms allow. */
#include "spectrum/checks/cross_checks.h"

#include "numerics/elementary.h"
#include "spectrum/checks/mass_windows.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"

enum { MOST_STATES = 6 };

#define ABSENT INFINITY /* for a mass that the file lacks */

/* The entries of MASS that fit no window, and the windows that they leave empty. */
typedef struct {
    size_t count;
    long codes[2 * MOST_STATES];
    double expected[2 * MOST_STATES];
} misfits;

static bool fits(double m2, const window *w)
{
    return !(m2 < w->low || m2 > w->high);
}

/* The indices in ascending order of their values, which are not NaN. */
static void sort(const double *values, int count, int *order)
{
    for (int i = 0; i < count; i++) {
        int k = i;
        for (; k > 0 && values[order[k - 1]] > values[i]; k--)
            order[k] = order[k - 1];
        order[k] = i;
    }
}

/* Whether each mass has a window of its own. Each, from the lightest, takes the free one that ends
 * first, which finds a place for all if there is one. */
static bool fit_in_some_order(const double *masses, const window *windows, int count)
{
    int order[MOST_STATES];
    sort(masses, count, order);
    unsigned taken = 0;
    for (int k = 0; k < count; k++) {
        const double m2 = masses[order[k]];
        int best = -1;
        for (int w = 0; w < count && m2 != ABSENT; w++) {
            if (!(taken >> w & 1) && fits(m2, &windows[w]) &&
                (best < 0 || windows[w].high < windows[best].high || isnan(windows[best].high)))
                best = w;
        }
        if (best < 0 && m2 != ABSENT)
            return false;
        taken |= best < 0 ? 0 : 1U << best;
    }
    return true;
}

/* For the masses in the order of `codes`, and the windows in that of `order`. */
static void add_misfits(const long *codes, const double *masses, const window *windows,
                        const int *order, int count, misfits *found)
{
    for (int i = 0; i < count; i++) {
        if (masses[i] != ABSENT && !fits(masses[i], &windows[order[i]])) {
            found->codes[found->count] = codes[i];
            found->expected[found->count++] = signed_root(windows[order[i]].centre);
        }
    }
}

/* Generators number the states by flavour or by mass, and any order passes. Blame goes by the one
 * of those two that leaves fewer misfits. */
static void match(const reader *r, const long *codes, const window *windows, int count,
                  misfits *found)
{
    static const int by_flavour[MOST_STATES] = {0, 1, 2, 3, 4, 5};
    double masses[MOST_STATES], centres[MOST_STATES];
    bool all_known = true, in_order = true;
    for (int i = 0; i < count; i++) {
        const double m = table_peek(r->mass, codes[i]);
        masses[i] = isnan(m) ? ABSENT : m * m;
        centres[i] = isnan(windows[i].centre) ? INFINITY : windows[i].centre;
        all_known = all_known && centres[i] != INFINITY;
        in_order = in_order && (isnan(m) || fits(masses[i], &windows[i]));
    }
    if (in_order || ((all_known || count > 2) && fit_in_some_order(masses, windows, count)))
        return;
    int by_mass[MOST_STATES];
    sort(centres, count, by_mass);
    misfits flavour = *found, mass = *found;
    add_misfits(codes, masses, windows, by_flavour, count, &flavour);
    add_misfits(codes, masses, windows, by_mass, count, &mass);
    *found = count > 2 && mass.count < flavour.count ? mass : flavour;
}

/* `flavour` is the PDG code of the lightest quark of this charge. */
static void match_squarks(const reader *r, long flavour, const window *windows, misfits *found)
{
    long codes[MOST_STATES];
    for (long i = 0; i < MOST_STATES; i++)
        codes[i] = 1000000 * (1 + i / 3) + flavour + 2 * (i % 3);
    if (has_block(r, BLOCK_USQMIX) || has_block(r, BLOCK_MSQ2)) {
        match(r, codes, windows, MOST_STATES, found);
        return;
    }
    for (int i = 0; i < 3; i++)
        match(r, (const long[]){codes[i], codes[3 + i]},
              (const window[]){windows[i], windows[3 + i]}, 2, found);
}

static misfits squark_misfits(const reader *r, const window_inputs *in, bool with_loops)
{
    window up[MOST_STATES], down[MOST_STATES];
    squark_windows(in, with_loops, up, down);
    misfits found = {0};
    match_squarks(r, 2, up, &found);
    match_squarks(r, 1, down, &found);
    return found;
}

static void report(reader *r, const table *soft, const misfits *found, bool uses_poles)
{
    enum { MOST_SHOWN = 6 };
    for (size_t first = 0; first < found->count; first += MOST_SHOWN) {
        const size_t count = found->count - first < MOST_SHOWN ? found->count - first : MOST_SHOWN;
        spectrum_message m = {0};
        for (size_t i = 0; i < count; i++)
            message_add(&m, "%s%s (for %.4g)", list_separator(i, count),
                        cite(r->mass, found->codes[first + i]).text, found->expected[first + i]);
        reader_warn(r, line_of(r->mass, found->codes[first]), "%s %s far from %s%s; %s", m.text,
                    count == 1 ? "is" : "are", block_name(soft->id),
                    soft->id == BLOCK_MSOFT ? " and HMIX" : "",
                    uses_poles             ? "MASS is used, unless parameters=running"
                    : r->result->has_poles ? "the soft terms are used, unless parameters=poles"
                                           : "the soft terms are used");
    }
}

/* Either all the masses have loops, or none has. */
static misfits compare_squarks(const reader *r, const window_inputs *in)
{
    const misfits with_loops = squark_misfits(r, in, true);
    if (with_loops.count == 0)
        return with_loops;
    const misfits without = squark_misfits(r, in, false);
    return without.count <= with_loops.count ? without : with_loops;
}

static void compare_gluino(reader *r, const table *soft, const window_inputs *in)
{
    const window w = gluino_window(in);
    if (!fits(square(table_peek(r->mass, 1000021)), &w))
        reader_warn(r, line_of(r->mass, 1000021), "%s is far from %s; MASS is used",
                    cite(r->mass, 1000021).text,
                    cite(table_has(soft, 3) ? soft : imaginary_table(r, soft->id), 3).text);
}

void compare_masses(reader *r, const table *soft, const soft_terms *running, bool uses_poles)
{
    soft_terms terms = *running;
    terms.M3 = isnan(creal(terms.M3)) ? table_peek(r->mass, 1000021) : terms.M3;
    /* An H+ that was decoupled by hand is not the one in the generator's loops. */
    const double mHp = fmin(table_peek(r->mass, 37), 2 * sqrt(fabs(table_peek(r->hmix, 4))) + 1000);
    const window_inputs in = {&r->result->sm,
                              &terms,
                              r->file->set.target,
                              yukawa_tanb(r),
                              mHp,
                              table_peek(soft, 1),
                              fabs(table_peek(real_table(r, BLOCK_YD), 33))};
    if (is_needed(r, INPUT_MSQ3) || is_needed(r, INPUT_MSTR) || is_needed(r, INPUT_MSBR)) {
        const misfits found = compare_squarks(r, &in);
        report(r, soft, &found, uses_poles);
    }
    if (is_needed(r, INPUT_M2) || is_needed(r, INPUT_MU)) {
        window windows[2];
        chargino_windows(&in, windows);
        misfits found = {0};
        match(r, (const long[]){1000024, 1000037}, windows, 2, &found);
        report(r, soft, &found, uses_poles);
    }
    if (is_needed(r, INPUT_MG) && !isnan(creal(running->M3)))
        compare_gluino(r, soft, &in);
}
