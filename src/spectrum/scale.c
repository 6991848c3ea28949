/* Chooses one set of running blocks: the most complete, and of those the nearest to the stops. */
#include "spectrum/reader.h"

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
static double pole_stop_scale(const reader *r)
{
    static const long codes[] = {1000002, 1000004, 1000006, 2000002, 2000004, 2000006};
    table mixing;
    table_read(r, BLOCK_USQMIX, REAL_PART, &mixing);
    double sum = 0, total = 0;
    for (int i = 0; i < 6; i++) {
        double weight = mixing.block == NULL && i % 3 == 2;
        for (int j = 3; j <= 6; j += 3)
            weight += fmax(pow(table_peek(&mixing, 10 * (i + 1) + j), 2), 0);
        const double mass = table_peek(&r->mass, codes[i]);
        if (weight > 0 && mass > 0) {
            sum += weight * log(mass);
            total += weight;
        }
    }
    const double scale = exp(sum / total);
    return scale >= 1 && scale <= HIGHEST_SCALE ? scale : TYPICAL_SCALE;
}

static bool has_block_at(const reader *r, block_id id, double scale)
{
    const block_range *range = &r->blocks[REAL_PART][id];
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        if (distance(slha_scale(r->document, b), scale) <= SAME_SET)
            return true;
    }
    return false;
}

static int completeness(const reader *r, double scale)
{
    return has_block_at(r, BLOCK_HMIX, scale) +
           (has_block_at(r, BLOCK_AU, scale) || has_block_at(r, BLOCK_TU, scale)) +
           (has_block_at(r, BLOCK_AD, scale) || has_block_at(r, BLOCK_TD, scale));
}

/* The usable scales of the blocks of one name, nearest first. Only a few are kept, so that the time
 * stays linear in the number of blocks. */
static int nearest_scales(const reader *r, const block_range *range, double stops, double *scales)
{
    int count = 0;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        const double q = slha_scale(r->document, b);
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

static double best_scale(const reader *r, block_id id, double stops)
{
    double scales[CANDIDATES + 1], best = 0;
    const int count = nearest_scales(r, &r->blocks[REAL_PART][id], stops, scales);
    for (int i = 0, most = -1; i < count; i++) {
        const int blocks = completeness(r, scales[i]);
        best = blocks > most ? scales[i] : best;
        most = blocks > most ? blocks : most;
    }
    return best;
}

void choose_scale(reader *r)
{
    /* The usual file has one MSOFT at a few TeV at most, which leaves nothing to choose. */
    const block_range *soft = &r->blocks[REAL_PART][BLOCK_MSOFT];
    if (soft->first != NULL && soft->first == soft->last) {
        r->scale = r->target = slha_scale(r->document, soft->first);
        if (r->scale > 0 && r->scale <= 10 * TYPICAL_SCALE)
            return;
    }
    static const block_id leaders[] = {BLOCK_MSOFT, BLOCK_MSQ2, BLOCK_HMIX, BLOCK_AU, BLOCK_TU};
    const double stops = pole_stop_scale(r);
    r->scale = 0;
    for (size_t i = 0; i < sizeof leaders / sizeof *leaders && r->scale == 0; i++)
        r->scale = best_scale(r, leaders[i], stops);
    r->target = r->scale > 0 ? r->scale : stops;
}

bool is_at_chosen_scale(const reader *r, double scale)
{
    return r->scale == 0 ? scale == 0 : distance(scale, r->scale) <= SAME_SET;
}

const slha_block *running_block(const reader *r, const block_range *range, double *scale)
{
    const slha_block *best = NULL;
    double nearest = INFINITY;
    for (const slha_block *b = range->first; b != NULL; b = next_of_name(range, b)) {
        const double q = slha_scale(r->document, b);
        /* A block without Q yields only to one at the chosen scale; a faulty Q comes last. */
        const double without_q = r->scale == 0 ? 0 : SAME_SET;
        const double far = q == 0 ? without_q : q > 0 ? distance(q, r->target) : STAND_IN;
        if (far <= STAND_IN && far < nearest) {
            best = b;
            *scale = q;
            nearest = far;
        }
    }
    return best;
}
