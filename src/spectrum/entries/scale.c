/* Chooses one set of running blocks: the most complete, and of those the nearest to the stops. */
#include "spectrum/entries/scale.h"

#include <math.h>

#define SAME_SET 1.01  /* ratio of scales that count as one */
#define STAND_IN 10.0  /* a block within this ratio can replace one that the set lacks */
#define TOO_HIGH 100.0 /* above this multiple of the stop scale lie boundary conditions */
#define HIGHEST_SCALE 1e7
#define TYPICAL_SCALE 1e3

enum { CANDIDATES = 8 };

/* The larger over the smaller; infinite for a Q that is absent or no scale. */
static double distance(double q, double target)
{
    return !(q > 0) ? INFINITY : q > target ? q / target : target / q;
}

/* The geometric mean of the stop pole masses. Where squarks are ordered by mass, each counts by its
 * stop content. */
static double pole_stop_scale(const block_index *index, const table *masses)
{
    static const long codes[] = {1000002, 1000004, 1000006, 2000002, 2000004, 2000006};
    entry slots[TABLE_SLOTS];
    table mixing = {
        .block = index->of[REAL_PART][BLOCK_USQMIX].first, .id = BLOCK_USQMIX, .slots = slots};
    table_fill(index, &mixing);
    double sum = 0, total = 0;
    for (int i = 0; i < 6; i++) {
        double weight = mixing.block == NULL && i % 3 == 2;
        for (int j = 3; j <= 6; j += 3)
            weight += fmax(pow(table_peek(&mixing, 10 * (i + 1) + j), 2), 0);
        const double mass = table_peek(masses, codes[i]);
        if (weight > 0 && mass > 0) {
            sum += weight * log(mass);
            total += weight;
        }
    }
    const double scale = exp(sum / total);
    return scale >= 1 && scale <= HIGHEST_SCALE ? scale : TYPICAL_SCALE;
}

static bool has_block_at(const block_index *index, block_id id, double scale)
{
    const block_range *range = &index->of[REAL_PART][id];
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        if (distance(block_scale(index->document, b), scale) <= SAME_SET)
            return true;
    }
    return false;
}

static int completeness(const block_index *index, double scale)
{
    return has_block_at(index, BLOCK_HMIX, scale) +
           (has_block_at(index, BLOCK_AU, scale) || has_block_at(index, BLOCK_TU, scale)) +
           (has_block_at(index, BLOCK_AD, scale) || has_block_at(index, BLOCK_TD, scale));
}

/* The usable scales of the blocks of one name, nearest first. Only a few are kept, so that the time
 * stays linear in the number of blocks. */
static int nearest_scales(const block_index *index, const block_range *range, double stops,
                          double *scales)
{
    int count = 0;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        const double q = block_scale(index->document, b);
        if (!(q > 0 && q <= HIGHEST_SCALE && q <= TOO_HIGH * stops))
            continue;
        int i = count;
        for (; i > 0 && distance(q, stops) < distance(scales[i - 1], stops); i--)
            scales[i] = scales[i - 1];
        scales[i] = q;
        count += count < CANDIDATES;
    }
    return count;
}

static double best_scale(const block_index *index, block_id id, double stops)
{
    double scales[CANDIDATES + 1], best = 0;
    const int count = nearest_scales(index, &index->of[REAL_PART][id], stops, scales);
    for (int i = 0, most = -1; i < count; i++) {
        const int blocks = completeness(index, scales[i]);
        best = blocks > most ? scales[i] : best;
        most = blocks > most ? blocks : most;
    }
    return best;
}

void choose_scale(const block_index *index, const table *masses, running_set *set)
{
    /* The usual file has one MSOFT at a few TeV at most, which leaves nothing to choose. */
    const block_range *soft = &index->of[REAL_PART][BLOCK_MSOFT];
    if (soft->first != NULL && soft->first == soft->last) {
        set->scale = set->target = block_scale(index->document, soft->first);
        if (set->scale > 0 && set->scale <= 10 * TYPICAL_SCALE)
            return;
    }
    static const block_id leaders[] = {BLOCK_MSOFT, BLOCK_MSQ2, BLOCK_HMIX, BLOCK_AU, BLOCK_TU};
    const double stops = pole_stop_scale(index, masses);
    set->scale = 0;
    for (size_t i = 0; i < sizeof leaders / sizeof *leaders && set->scale == 0; i++)
        set->scale = best_scale(index, leaders[i], stops);
    set->target = set->scale > 0 ? set->scale : stops;
}

bool is_in_set(const running_set *set, double scale)
{
    return set->scale == 0 ? scale == 0 : distance(scale, set->scale) <= SAME_SET;
}

const slha_block *running_block(const block_index *index, const running_set *set,
                                const block_range *range, double *scale)
{
    const slha_block *best = NULL;
    double nearest = INFINITY;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        const double q = block_scale(index->document, b);
        /* A block without Q yields only to one at the chosen scale; a faulty Q comes last. */
        const double without_q = set->scale == 0 ? 0 : SAME_SET;
        const double far = q == 0 ? without_q : q > 0 ? distance(q, set->target) : STAND_IN;
        if (far <= STAND_IN && far < nearest) {
            best = b;
            *scale = q;
            nearest = far;
        }
    }
    return best;
}
