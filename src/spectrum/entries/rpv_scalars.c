/* Projects each row on a direction in the plane of the two Higgs doublets. */
#include "spectrum/entries/rpv_scalars.h"

#include "numerics/elementary.h"
#include "slha/entry.h"
#include "spectrum/entries/tan_beta.h"

enum { CHARGED_STATES = 7, NEUTRAL_STATES = 5, MOST_ROWS = 8 };

/* The squares of the first two columns, which are H_d and H_u. */
typedef struct {
    double down[MOST_ROWS], up[MOST_ROWS];
    int rows;
} doublet_content;

static doublet_content content_of(const reader *r, block_id id)
{
    doublet_content c = {0};
    for (block_part part = REAL_PART; part <= IMAGINARY_PART; part++) {
        const slha_block *b = r->file->blocks.of[part][id].first;
        if (b == NULL)
            continue;
        slha_entry e;
        for (slha_line line = slha_header(r->document, b);
             slha_next_entry(r->document, b, &line, 2, &e);) {
            const double weight = square(slha_value(e.rest));
            if (!e.indexed || e.index[0] < 1 || e.index[0] > MOST_ROWS || !(weight > 0))
                continue;
            c.rows = e.index[0] > c.rows ? (int)e.index[0] : c.rows;
            if (e.index[1] == 1 || e.index[1] == 2)
                (e.index[1] == 1 ? c.down : c.up)[e.index[0] - 1] += weight;
        }
    }
    return c;
}

/* The row, from 0, of which most lies along (down, up); -1 unless that is over a half. The signs of
 * the columns differ between generators, so moduli are taken. */
static int row_along(const doublet_content *c, double down, double up)
{
    int best = -1;
    double most = 0.5 * (square(down) + square(up));
    for (int i = 0; i < c->rows; i++) {
        const double share = square(sqrt(c->down[i]) * down + sqrt(c->up[i]) * up);
        best = share > most ? i : best;
        most = fmax(share, most);
    }
    return best;
}

static double tanb_or_large(reader *r)
{
    const double tanb = peek_tanb(r);
    return tanb > 0 ? tanb : 10;
}

/* The code whose mass has `rank` lighter ones before it, or 0. */
static long code_by_rank(const reader *r, const long codes[CHARGED_STATES], int rank)
{
    for (int i = 0; i < CHARGED_STATES; i++) {
        const double mass = table_peek(r->mass, codes[i]);
        int lighter = 0, equal = 0;
        for (int k = 0; k < CHARGED_STATES; k++) {
            lighter += table_peek(r->mass, codes[k]) < mass;
            equal += table_peek(r->mass, codes[k]) == mass;
        }
        if (lighter <= rank && rank < lighter + equal)
            return codes[i];
    }
    return 0;
}

/* SPheno has an eighth row, for the Goldstone boson. Its rows go by mass, and its codes by flavour.
 */
long charged_higgs_code(reader *r)
{
    static const long codes[CHARGED_STATES] = {37,      1000011, 1000013, 1000015,
                                               2000011, 2000013, 2000015};
    if (!has_block(r, BLOCK_RVLMIX))
        return 37;
    const doublet_content c = content_of(r, BLOCK_RVLMIX);
    const double tanb = tanb_or_large(r);
    const int row = row_along(&c, tanb, 1), goldstone = row_along(&c, 1, tanb);
    const long code = row < 0                    ? 0
                      : c.rows <= CHARGED_STATES ? codes[row]
                                                 : code_by_rank(r, codes, row - (goldstone < row));
    if (code == 0)
        reader_fail(r, r->file->blocks.of[REAL_PART][BLOCK_RVLMIX].first->line,
                    "RVLMIX and MASS show no charged scalar that is mostly H+; correct them, or "
                    "set susy.mHp");
    return code != 0 ? code : 37;
}

long rpv_sm_higgs_code(reader *r)
{
    static const long codes[NEUTRAL_STATES] = {25, 35, 1000012, 1000014, 1000016};
    if (!has_block(r, BLOCK_RVHMIX) || content_of(r, BLOCK_RVLMIX).rows > CHARGED_STATES)
        return 0;
    const doublet_content c = content_of(r, BLOCK_RVHMIX);
    const int row = row_along(&c, 1, tanb_or_large(r));
    return row >= 0 && row < NEUTRAL_STATES ? codes[row] : 0;
}
