/* Each pole mass must lie in a window around a tree-level mass, wide enough for loops. */
#include "spectrum/cross_checks.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"
#include "spectrum/higgsino.h"
#include "spectrum/trilinears.h"
#include "spectrum/value.h"

enum { MOST_STATES = 6 };

/* Of the mass squared. NaN, for soft terms that the file lacks, fits any mass. */
typedef struct {
    double tree, low, high;
} window;

/* The entries of MASS that fit no window, and the windows that they leave empty. */
typedef struct {
    size_t count;
    long codes[2 * MOST_STATES];
    double expected[2 * MOST_STATES];
} misfits;

/* Generators order the states in many ways. So each mass, from the lightest, takes the free window
 * that ends first, which finds a place for all if there is one. */
static void match(const reader *r, const long *codes, const window *windows, int count,
                  misfits *found)
{
    double masses[MOST_STATES];
    int order[MOST_STATES], known = 0;
    for (int i = 0; i < count; i++) {
        masses[i] = square(table_peek(r->mass, codes[i]));
        if (isnan(masses[i]))
            continue;
        int k = known++;
        for (; k > 0 && masses[order[k - 1]] > masses[i]; k--)
            order[k] = order[k - 1];
        order[k] = i;
    }
    unsigned taken = 0;
    const size_t first = found->count;
    for (int k = 0; k < known; k++) {
        const double m2 = masses[order[k]];
        int best = -1;
        for (int w = 0; w < count; w++) {
            const bool fits = !(taken >> w & 1) && !(m2 < windows[w].low || m2 > windows[w].high);
            if (fits &&
                (best < 0 || windows[w].high < windows[best].high || isnan(windows[best].high)))
                best = w;
        }
        if (best >= 0)
            taken |= 1U << best;
        else
            found->codes[found->count++] = codes[order[k]];
    }
    for (size_t i = first, w = 0; i < found->count; i++, w++) {
        while (taken >> w & 1)
            w++;
        found->expected[i] = signed_root(windows[w].tree);
    }
}

/* What loops can add to a squark's mass squared, in GeV^2. */
typedef struct {
    double gluino;     /* with its sign */
    double all, third; /* either way, for all squarks and in addition for the third generation */
} squark_loops;

/* A heavy gluino adds 4 alpha_s / (3 pi) M3^2 (1 + ln(Q^2 / M3^2)). The
 * rest are bounds on the size of the Yukawa loops and of those of heavy first generations. */
static squark_loops estimate_loops(const reader *r, const soft_terms *s)
{
    const double q2 = square(r->file->set.target);
    const double m3 = isnan(creal(s->M3)) ? fmin(square(table_peek(r->mass, 1000021)), 25 * q2)
                                          : abs_squared(s->M3);
    const double yukawa = square(s->left[2]) + square(s->up[2]) + abs_squared(s->At) +
                          abs_squared(s->mu) + square(r->result->model.susy.mHp) +
                          square(s->down[2]) / 2;
    const double logarithm = log(q2 / (m3 + 1));
    return (squark_loops){.gluino = 0.055 * m3 * (1 + logarithm),
                          .all = square(60) + 0.03 * m3 + 0.005 * square(s->left[1]) +
                                 2 * s->flavour_mixing,
                          .third = 0.012 * yukawa * (1 + fabs(log(q2 / (yukawa + 1))) / 2)};
}

static window squark_window(double tree, double spread, const squark_loops *loops)
{
    spread += 0.2 * fabs(tree) + loops->all;
    return (window){tree, tree - spread + (loops->gluino < 0 ? loops->gluino : 0),
                    tree + spread + (loops->gluino > 0 ? loops->gluino : 0)};
}

/* The six squarks of one charge, as left and right of each generation. */
typedef struct {
    long flavour; /* the PDG code of the lightest quark */
    const double *right;
    double d_left, d_right;
    double quark, mixing,
        doubt; /* the third generation's mass, its LR entry and the error of that */
} squark_sector;

static void compare_squarks(const reader *r, const soft_terms *s, const squark_sector *q,
                            const squark_loops *loops, misfits *found)
{
    window windows[MOST_STATES];
    long codes[MOST_STATES];
    for (size_t i = 0; i < 3; i++) {
        double left = signed_square(s->left[i]) + q->d_left,
               right = signed_square(q->right[i]) + q->d_right, spread = 0;
        if (i == 2) {
            const double mean = (left + right) / 2 + square(q->quark);
            const double gap = sqrt(square(left - right) / 4 + square(q->mixing));
            spread = loops->third + q->doubt * square(q->mixing) / (gap + 1);
            left = mean - gap;
            right = mean + gap;
        }
        windows[2 * i] = squark_window(left, spread, loops);
        windows[2 * i + 1] = squark_window(right, spread, loops);
        codes[2 * i] = 1000000 + q->flavour + 2 * (long)i;
        codes[2 * i + 1] = codes[2 * i] + 1000000;
    }
    const int group = has_block(r, BLOCK_USQMIX) || has_block(r, BLOCK_MSQ2) ? MOST_STATES : 2;
    for (int i = 0; i < MOST_STATES; i += group)
        match(r, codes + i, windows + i, group, found);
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

static void compare_all_squarks(reader *r, const soft_terms *s, double tanb, misfits *found)
{
    const double mt = 0.88 * r->result->sm.mtpole, tanb2 = square(tanb);
    const double from_yukawa =
        174 * fabs(table_peek(real_table(r, BLOCK_YD), 33)) / sqrt(1 + tanb2);
    const double mb = from_yukawa > 0 ? from_yukawa : 2.7;
    const d_terms d = tree_level_d_terms(&r->result->sm, (1 - tanb2) / (1 + tanb2));
    const squark_loops loops = estimate_loops(r, s);
    const squark_sector up = {2,          s->up, d.up_left,
                              d.up_right, mt,    mt * sqrt(abs_squared(s->At - conj(s->mu) / tanb)),
                              0.3};
    const squark_sector down = {1,
                                s->down,
                                d.down_left,
                                d.down_right,
                                mb,
                                mb * sqrt(abs_squared(s->Ab - conj(s->mu) * tanb)),
                                from_yukawa > 0 ? 0.5 : 1};
    compare_squarks(r, s, &up, &loops, found);
    compare_squarks(r, s, &down, &loops, found);
}

static void compare_charginos(const reader *r, const soft_terms *s, double tanb, misfits *found)
{
    static const long codes[] = {1000024, 1000037};
    double tree[2];
    window windows[2];
    chargino_masses(s->M2, s->mu, r->result->sm.mw, tanb, tree);
    for (int i = 0; i < 2; i++) {
        const double spread = 0.12 * tree[i] + 0.005 * tree[1] + 8;
        windows[i] = (window){square(tree[i]), signed_square(tree[i] - spread),
                              square(tree[i] + 1.5 * spread)};
    }
    match(r, codes, windows, 2, found);
}

/* The pole mass is M3 (1 + alpha_s / (4 pi) (12 + 9 ln(Q^2 / M3^2) + 6 ln(m^2 / Q^2))) within a few
 * percent, where m is the larger of M3 and the squark mass. Some programs leave the loops out. */
static void compare_gluino(reader *r, const table *soft, const soft_terms *s)
{
    const double m3 = sqrt(abs_squared(s->M3)), pole = fabs(table_peek(r->mass, 1000021));
    if (!(pole < 0.9 * m3 || pole > 1.15 * m3))
        return;
    const double q = r->file->set.target, squarks = fmax(fmax(s->left[1], s->left[2]), m3);
    const double loops = 0.01 * (12 + 18 * log(q / (m3 + 1)) + 12 * log(squarks / q));
    if (pole < (0.87 + fmin(loops, 0)) * m3 - 15 ||
        pole > (1.1 + 1.2 * fmax(loops, 0.05)) * m3 + 15)
        reader_warn(r, line_of(r->mass, 1000021), "%s is far from %s; MASS is used",
                    cite(r->mass, 1000021).text,
                    cite(table_has(soft, 3) ? soft : imaginary_table(r, soft->id), 3).text);
}

void compare_masses(reader *r, const table *soft, const soft_terms *running, bool uses_poles)
{
    const double tanb = yukawa_tanb(r);
    misfits found;
    found.count = 0;
    if (is_needed(r, INPUT_MSQ3) || is_needed(r, INPUT_MSTR) || is_needed(r, INPUT_MSBR))
        compare_all_squarks(r, running, tanb, &found);
    report(r, soft, &found, uses_poles);
    found.count = 0;
    if (is_needed(r, INPUT_M2) || is_needed(r, INPUT_MU))
        compare_charginos(r, running, tanb, &found);
    report(r, soft, &found, uses_poles);
    if (is_needed(r, INPUT_MG))
        compare_gluino(r, soft, running);
}
