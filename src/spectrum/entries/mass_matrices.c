/* Undoes the diagonalisation, in the conventions of SLHA1 and SLHA2. */
#include "spectrum/entries/mass_matrices.h"

#include "numerics/elementary.h"
#include "spectrum/entries/value.h"

#define UNITARITY 0.02 /* matrices typed with two digits still pass */

typedef struct {
    block_id pair, full;
    long flavour;          /* the PDG code of the lightest quark of this charge */
    input_id light, heavy; /* what the pair's masses are the origins of */
} squark_sector;

static const squark_sector ups = {BLOCK_STOPMIX, BLOCK_USQMIX, 2, INPUT_MSQ3, INPUT_MSTR};
static const squark_sector downs = {BLOCK_SBOTMIX, BLOCK_DSQMIX, 1, NO_INPUT, INPUT_MSBR};

/* Returns 1, or NaN after a complaint. */
static double read_mixing(reader *r, block_id id, int size, matrix *m)
{
    const table *t = real_table(r, id);
    table_matrix(r, t, size, m);
    if (t->block == NULL) {
        reader_miss(r, t, WHOLE_BLOCK, NO_INPUT);
        return NAN;
    }
    for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
            double complex product = i == j ? -1 : 0;
            for (int k = 0; k < size; k++)
                product += m->at[i][k] * conj(m->at[j][k]);
            if (abs_squared(product) > square(UNITARITY)) {
                reader_fail(r, t->block->line,
                            "%s is not unitary (at line %u, by %.2g), "
                            "or entries are missing; correct it",
                            block_name(id), t->block->line, cabs(product));
                return NAN;
            }
        }
    }
    return 1;
}

/* No setting stands in for a single pole mass. */
static double pole_mass(reader *r, long code, input_id origin_of)
{
    return table_need(r, r->mass, code, table_has(r->mass, code) ? origin_of : NO_INPUT);
}

static double complex element(const matrix *m, const double *masses, int size, int a, int b)
{
    double complex sum = 0;
    for (int i = 0; i < size; i++)
        sum += square(masses[i]) * conj(m->at[i][a]) * m->at[i][b];
    return sum;
}

static squark_entries from_pair(reader *r, const squark_sector *s)
{
    matrix m;
    const double light = pole_mass(r, 1000004 + s->flavour, s->light);
    const double heavy = pole_mass(r, 2000004 + s->flavour, s->heavy);
    const double masses[2] = {light * read_mixing(r, s->pair, 2, &m), heavy};
    return (squark_entries){.left = creal(element(&m, masses, 2, 0, 0)),
                            .right = creal(element(&m, masses, 2, 1, 1)),
                            .mixed = element(&m, masses, 2, 1, 0),
                            .second = square(table_peek(r->mass, 1000002 + s->flavour))};
}

/* The PDG codes then only number the rows, in whatever order the generator chose. */
static squark_entries from_full(reader *r, const squark_sector *s)
{
    matrix m;
    const double sound = read_mixing(r, s->full, 6, &m);
    double masses[6];
    for (int i = 0; i < 6; i++) {
        const bool is_third = abs_squared(m.at[i][2]) + abs_squared(m.at[i][5]) > 0.5;
        const input_id origin_of = !is_third                                           ? NO_INPUT
                                   : abs_squared(m.at[i][2]) > abs_squared(m.at[i][5]) ? s->light
                                                                                       : s->heavy;
        masses[i] =
            sound * pole_mass(r, 1000000L * (i / 3 + 1) + 2L * (i % 3) + s->flavour, origin_of);
    }
    squark_entries e = {.left = creal(element(&m, masses, 6, 2, 2)),
                        .right = creal(element(&m, masses, 6, 5, 5)),
                        .mixed = element(&m, masses, 6, 5, 2),
                        .second = creal(element(&m, masses, 6, 1, 1))};
    for (int a = 1; a < 6; a += 3)
        for (int b = 2; b < 6; b += 3)
            e.flavour_mixing = fmax(e.flavour_mixing, cabs(element(&m, masses, 6, a, b)));
    return e;
}

static squark_entries squarks_of(reader *r, const squark_sector *s)
{
    return has_block(r, s->full) ? from_full(r, s) : from_pair(r, s);
}

squark_entries up_squark_matrix(reader *r)
{
    return squarks_of(r, &ups);
}

squark_entries peek_up_squark_matrix(reader *r)
{
    const bool before = mute_if(r, true);
    const squark_entries e = up_squark_matrix(r);
    r->muted = before;
    return e;
}

squark_entries down_squark_matrix(reader *r)
{
    return squarks_of(r, &downs);
}

void chargino_matrix(reader *r, double complex x[2][2])
{
    matrix u, v;
    const bool light_is_wino = square(table_peek(real_table(r, BLOCK_UMIX), 11)) > 0.5;
    double light = pole_mass(r, 1000024, light_is_wino ? INPUT_M2 : INPUT_MU);
    const double heavy = pole_mass(r, 1000037, light_is_wino ? INPUT_MU : INPUT_M2);
    light *= read_mixing(r, BLOCK_UMIX, 2, &u);
    light *= read_mixing(r, BLOCK_VMIX, 2, &v);
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++)
            x[a][b] = light * u.at[0][a] * v.at[0][b] + heavy * u.at[1][a] * v.at[1][b];
}

block_id stop_mixing_block(const reader *r)
{
    return has_block(r, BLOCK_USQMIX) ? BLOCK_USQMIX : BLOCK_STOPMIX;
}

bool has_mixing_matrices(const reader *r)
{
    return has_block(r, stop_mixing_block(r)) && has_block(r, BLOCK_UMIX) &&
           has_block(r, BLOCK_VMIX) && (has_block(r, BLOCK_SBOTMIX) || has_block(r, BLOCK_DSQMIX));
}
