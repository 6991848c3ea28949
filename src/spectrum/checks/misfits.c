/* Matches the entries of MASS with the windows that the soft terms allow. */
#include "spectrum/checks/misfits.h"

#include "numerics/elementary.h"
#include "spectrum/entries/mass_matrices.h"

enum { MOST_STATES = 6 };

#define ABSENT INFINITY /* for a mass that the file lacks */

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
                (best < 0 || windows[w].high < windows[best].high))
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
    if (in_order || (all_known && fit_in_some_order(masses, windows, count)))
        return;
    int by_mass[MOST_STATES];
    sort(centres, count, by_mass);
    misfits flavour = *found, mass = *found;
    add_misfits(codes, masses, windows, by_flavour, count, &flavour);
    add_misfits(codes, masses, windows, by_mass, count, &mass);
    *found = count > 2 && mass.count < flavour.count ? mass : flavour;
}

static bool is_complete(const reader *r, const long *codes, const window *windows)
{
    for (int i = 0; i < MOST_STATES; i++) {
        if (isnan(windows[i].centre) || isnan(table_peek(r->mass, codes[i])))
            return false;
    }
    return true;
}

/* Puts codes that only number the rows of a mixing matrix in the order of the flavours. Each place,
 * from the third generation down, takes the row that has most of its generation. */
static void sort_by_flavour(const reader *r, block_id id, long codes[MOST_STATES])
{
    const table *parts[] = {real_table(r, id), imaginary_table(r, id)};
    double content[MOST_STATES][3] = {{0}};
    long rows[MOST_STATES];
    for (int i = 0; i < MOST_STATES; i++) {
        rows[i] = codes[i];
        for (int k = 0; k < 2 * MOST_STATES; k++)
            content[i][k / 2 % 3] += fmax(square(table_peek(parts[k % 2], 10 * i + k / 2 + 11)), 0);
    }
    for (int slot = MOST_STATES - 1; slot >= 0; slot--) {
        const int generation = slot / 2;
        int best = -1;
        for (int i = 0; i < MOST_STATES; i++) {
            if (rows[i] != 0 && (best < 0 || content[i][generation] > content[best][generation]))
                best = i;
        }
        codes[generation + 3 * (slot % 2)] = rows[best];
        rows[best] = 0;
    }
    /* A light generation's left squark comes first, and the lighter of the third's. */
    for (int i = 0; i < 3; i++) {
        const long a = codes[i], b = codes[3 + i];
        const long row_a = 3 * (a / 1000000 - 1) + (a % 10 + 1) / 2;
        const double left_in_a = fmax(square(table_peek(parts[0], 10 * row_a + i + 1)), 0) +
                                 fmax(square(table_peek(parts[1], 10 * row_a + i + 1)), 0);
        const bool swap = i < 2 ? left_in_a < 0.5 : table_peek(r->mass, b) < table_peek(r->mass, a);
        codes[i] = swap ? b : a;
        codes[3 + i] = swap ? a : b;
    }
}

/* `flavour` is the PDG code of the lightest quark of this charge. SLHA2 allows any order, but an
 * unknown mass or window would then absorb any misfit, so such a file is compared by generation. */
static void match_squarks(const reader *r, long flavour, block_id mixing, const window *windows,
                          misfits *found)
{
    long codes[MOST_STATES];
    for (long i = 0; i < MOST_STATES; i++)
        codes[i] = 1000000 * (1 + i / 3) + flavour + 2 * (i % 3);
    if ((has_block(r, mixing) || has_block(r, BLOCK_MSQ2)) && is_complete(r, codes, windows)) {
        match(r, codes, windows, MOST_STATES, found);
        return;
    }
    if (has_block(r, mixing))
        sort_by_flavour(r, mixing, codes);
    for (int i = 0; i < 3; i++)
        match(r, (const long[]){codes[i], codes[3 + i]},
              (const window[]){windows[i], windows[3 + i]}, 2, found);
}

static misfits misfits_with(const reader *r, const window_inputs *in, const expected_shifts *loops)
{
    window up[MOST_STATES], down[MOST_STATES];
    squark_windows(in, loops, up, down);
    misfits found = {0};
    match_squarks(r, 2, BLOCK_USQMIX, up, &found);
    match_squarks(r, 1, BLOCK_DSQMIX, down, &found);
    return found;
}

/* Either all the masses have loops, or none has. */
misfits squark_misfits(const reader *r, const window_inputs *in)
{
    static const expected_shifts none;
    const misfits without = misfits_with(r, in, &none);
    if (without.count == 0)
        return without;
    const expected_shifts loops = expect_shifts(in);
    const misfits with_loops = misfits_with(r, in, &loops);
    return without.count <= with_loops.count ? without : with_loops;
}

bool stop_diagonal_fits(reader *r, const window_inputs *in)
{
    const squark_entries stop = peek_up_squark_matrix(r);
    soft_terms terms = *in->soft;
    window_inputs unmixed = *in;
    terms.At = conj(terms.mu) / in->tanb;
    unmixed.soft = &terms;
    const expected_shifts orders[] = {{.mixed = 0}, expect_shifts(in)};
    for (int i = 0; i < 2; i++) {
        window up[MOST_STATES], down[MOST_STATES];
        squark_windows(&unmixed, &orders[i], up, down);
        if (fits(fmin(stop.left, stop.right), &up[2]) && fits(fmax(stop.left, stop.right), &up[5]))
            return true;
    }
    return false;
}

misfits chargino_misfits(const reader *r, const window_inputs *in)
{
    window windows[2];
    chargino_windows(in, windows);
    misfits found = {0};
    match(r, (const long[]){1000024, 1000037}, windows, 2, &found);
    return found;
}
