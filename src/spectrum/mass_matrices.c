/* Undoes the diagonalisation, in the conventions of SLHA1 and SLHA2. */
#include "spectrum/mass_matrices.h"

#include "numerics/elementary.h"

#define UNITARITY 0.02 /* matrices typed with two digits still pass */

typedef struct {
    block_id pair, full;
    long flavour; /* the PDG code of the lightest quark of this charge */
} squark_sector;

static const squark_sector ups = {BLOCK_STOPMIX, BLOCK_USQMIX, 2};
static const squark_sector downs = {BLOCK_SBOTMIX, BLOCK_DSQMIX, 1};

static void read_mixing(reader *r, block_id id, int size, matrix *m)
{
    table t;
    table_read(r, id, REAL_PART, &t);
    table_matrix(r, &t, size, m);
    if (t.block == NULL) {
        reader_fail(r, 0,
                    "MSOFT or HMIX is missing, and so is %s, which the pole masses need to stand "
                    "in; the file may be cut off",
                    block_name(id));
        return;
    }
    for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
            double complex product = i == j ? -1 : 0;
            for (int k = 0; k < size; k++)
                product += m->at[i][k] * conj(m->at[j][k]);
            if (cabs(product) > UNITARITY)
                reader_fail(r, t.block->line,
                            "%s is not unitary, or entries are missing; correct it",
                            block_name(id));
        }
    }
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
    read_mixing(r, s->pair, 2, &m);
    double masses[2];
    for (int i = 0; i < 2; i++)
        masses[i] = table_need(r, &r->mass, 1000000L * (i + 1) + s->flavour + 4, NULL);
    return (squark_entries){.left = creal(element(&m, masses, 2, 0, 0)),
                            .right = creal(element(&m, masses, 2, 1, 1)),
                            .mixed = element(&m, masses, 2, 0, 1),
                            .second = square(table_peek(&r->mass, 1000002 + s->flavour))};
}

/* The PDG codes then only number the rows, in whatever order the generator chose. */
static squark_entries from_full(reader *r, const squark_sector *s)
{
    matrix m;
    read_mixing(r, s->full, 6, &m);
    double masses[6];
    for (int i = 0; i < 6; i++)
        masses[i] =
            table_need(r, &r->mass, 1000000L * (i / 3 + 1) + 2 * (i % 3) + s->flavour, NULL);
    squark_entries e = {.left = creal(element(&m, masses, 6, 2, 2)),
                        .right = creal(element(&m, masses, 6, 5, 5)),
                        .mixed = element(&m, masses, 6, 2, 5),
                        .second = creal(element(&m, masses, 6, 1, 1))};
    for (int a = 1; a < 6; a += 3)
        for (int b = 2; b < 6; b += 3)
            e.mixes_flavours |= cabs(element(&m, masses, 6, a, b)) > 1e-6 * e.left;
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

squark_entries down_squark_matrix(reader *r)
{
    return squarks_of(r, &downs);
}

void chargino_matrix(reader *r, double complex x[2][2])
{
    matrix u, v;
    read_mixing(r, BLOCK_UMIX, 2, &u);
    read_mixing(r, BLOCK_VMIX, 2, &v);
    const double light = table_need(r, &r->mass, 1000024, NULL);
    const double heavy = table_need(r, &r->mass, 1000037, NULL);
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++)
            x[a][b] = light * u.at[0][a] * v.at[0][b] + heavy * u.at[1][a] * v.at[1][b];
}
