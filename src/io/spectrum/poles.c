/* The squark and chargino parameters from pole masses and mixing matrices: the tree-level mass
 * matrices, read backwards. They define the on-shell scheme. */
#include "io/spectrum/reader.h"

#define UNITARITY 0.02     /* matrices typed with two digits still pass */
#define VISIBLE_PHASE 0.02 /* likewise */

/* Entries of a squark mass matrix: third generation, and left-handed second generation. */
typedef struct {
    double left, right, second;
    double complex mixed;
    bool mixes_flavours;
} squark_entries;

typedef struct {
    block_id pair, full;
    long flavour; /* the PDG code of the lightest quark of this charge */
} squark_sector;

static const squark_sector ups = {BLOCK_STOPMIX, BLOCK_USQMIX, 2};
static const squark_sector downs = {BLOCK_SBOTMIX, BLOCK_DSQMIX, 1};

static double square(double x)
{
    return x * x;
}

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

/* U^T diag(m) V = [M2, sqrt(2) mW sin(beta); sqrt(2) mW cos(beta), mu] */
static void chargino_matrix(reader *r, double complex x[2][2])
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

static void refuse_phase(reader *r, double complex z, double size, block_id id, const char *what)
{
    if (fabs(cimag(z)) > VISIBLE_PHASE * (cabs(z) + 0.01 * size))
        reader_fail(r, r->blocks[REAL_PART][id].first->line,
                    "a CP phase in %s (block IM%s) is not supported; give a spectrum with real "
                    "mu, A and gaugino masses",
                    what, block_name(id));
}

static bool is_complex(const reader *r, block_id id)
{
    return r->blocks[IMAGINARY_PART][id].first != NULL && has_block(r, id);
}

void screen_mixing_phases(reader *r)
{
    /* These blocks are not needed, so a fault in them ends the test and not the reading. */
    const bool failed = r->failed;
    const size_t warnings = r->result->warning_count;
    double complex x[2][2] = {{0}};
    squark_entries stop = {0};
    const block_id stops = has_block(r, BLOCK_USQMIX) ? BLOCK_USQMIX : BLOCK_STOPMIX;
    if (is_complex(r, BLOCK_UMIX) || is_complex(r, BLOCK_VMIX))
        chargino_matrix(r, x);
    if (is_complex(r, stops) && !has_block(r, BLOCK_MSQ2))
        stop = squarks_of(r, &ups);
    const bool sound = !r->failed;
    r->failed = failed;
    r->result->warning_count = warnings;
    if (!sound)
        return;
    refuse_phase(r, x[0][0] * x[1][1], cabs(x[0][0] * x[0][0]), BLOCK_UMIX, "mu or M2");
    refuse_phase(r, stop.mixed, stop.left, stops, "At or mu");
}

static void read_charginos(reader *r, const table *msoft)
{
    susybsg_susy *p = &r->result->model.susy;
    if (is_open(p->mu) && r->hmix.block != NULL)
        p->mu = table_need(r, &r->hmix, 1, "susy.mu");
    if (is_open(p->M2) && msoft->block != NULL)
        p->M2 = table_need(r, msoft, 2, "susy.M2");
    if (!is_open(p->mu) && !is_open(p->M2))
        return;
    double complex x[2][2];
    chargino_matrix(r, x);
    if (r->failed)
        return;
    /* The larger off-diagonal entry is positive in the SLHA's convention. Where it is not, the
     * signs of M2 and mu could be either. */
    if (creal(p->tanb > 1 ? x[0][1] : x[1][0]) < -0.1 * r->result->sm.mw)
        reader_fail(r, r->blocks[REAL_PART][BLOCK_UMIX].first->line,
                    "UMIX and VMIX do not have the signs of the SLHA; set susy.M2 and susy.mu");
    reader_warn(r, 0, "%s taken from the chargino masses, UMIX and VMIX",
                !is_open(p->mu)   ? "MSOFT 2 is missing; M2 is"
                : !is_open(p->M2) ? "HMIX 1 is missing; mu is"
                                  : "MSOFT 2 and HMIX 1 are missing; M2 and mu are");
    p->M2 = is_open(p->M2) ? creal(x[0][0]) : p->M2;
    p->mu = is_open(p->mu) ? creal(x[1][1]) : p->mu;
}

/* At or Ab as the file states it, or NaN. */
static double stated_trilinear(reader *r, block_id a_id, block_id t_id, block_id y_id, long input)
{
    table t, y;
    table_read(r, a_id, REAL_PART, &t);
    if (table_entry(&t, 33) != NULL)
        return table_need(r, &t, 33, NULL);
    table_read(r, t_id, REAL_PART, &t);
    table_read(r, y_id, REAL_PART, &y);
    if (table_entry(&t, 33) != NULL && fabs(table_peek(&y, 33)) > 0)
        return table_need(r, &t, 33, NULL) / table_peek(&y, 33);
    table_read(r, BLOCK_EXTPAR, REAL_PART, &t);
    return extpar_is_low_scale(&t) ? table_get(r, &t, input, NAN) : NAN;
}

static bool is_from_isajet(const reader *r)
{
    table info;
    table_read(r, BLOCK_SPINFO, REAL_PART, &info);
    const entry *name = table_entry(&info, 1);
    return name != NULL && slha_starts_with(slha_data(name->text), "ISA");
}

/* ISAJET writes STOPMIX with the opposite sign of the mixing angle. */
static double on_shell_At(reader *r, double mixed, double mu_cotb)
{
    const double xt = mixed / r->result->sm.mtpole;
    const double stated = stated_trilinear(r, BLOCK_AU, BLOCK_TU, BLOCK_YU, 11) - mu_cotb;
    const bool reversed = stated * xt < 0 && fabs(stated) > fabs(xt) / 2;
    if (reversed)
        reader_warn(r, 0,
                    "the stop mixing has the opposite sign to the file's At, and is reversed");
    else if (isnan(stated) && is_from_isajet(r))
        reader_fail(r, 0,
                    "AU 3 3 is missing, and ISAJET's STOPMIX leaves the sign of At open; supply "
                    "it, or set susy.At");
    return (reversed ? -xt : xt) + mu_cotb;
}

/* In the sbottom mixing Ab is hidden by mu tan(beta), times a bottom mass that is not known well.
 */
static double on_shell_Ab(reader *r)
{
    const double stated = stated_trilinear(r, BLOCK_AD, BLOCK_TD, BLOCK_YD, 12);
    if (isnan(stated))
        reader_warn(r, 0, "AD 3 3 is missing; susy.Ab is taken to be 0");
    return isnan(stated) ? 0 : stated;
}

static void take_root(double *setting, double m2)
{
    *setting = is_open(*setting) ? copysign(sqrt(fabs(m2)), m2) : *setting;
}

static void read_squarks(reader *r)
{
    const susybsg_sminputs *sm = &r->result->sm;
    susybsg_susy *p = &r->result->model.susy;
    const squark_entries up = squarks_of(r, &ups), down = squarks_of(r, &downs);
    const double tanb2 = square(p->tanb), sw2 = 1 - square(sm->mw / sm->mz);
    const double d = square(sm->mz) * (1 - tanb2) / (1 + tanb2), mt2 = square(sm->mtpole);
    const double up_left = (0.5 - 2.0 / 3 * sw2) * d;
    if (is_open(p->msql) && !has_block(r, BLOCK_USQMIX))
        table_need(r, &r->mass, 1000004, "susy.msql");
    take_root(&p->msq3, up.left - mt2 - up_left);
    take_root(&p->mstr, up.right - mt2 - 2.0 / 3 * sw2 * d);
    take_root(&p->msbr, down.right + sw2 / 3 * d);
    take_root(&p->msql, up.second - up_left);
    if (is_open(p->At))
        p->At = on_shell_At(r, creal(up.mixed), p->mu / p->tanb);
    if (is_open(p->Ab))
        p->Ab = on_shell_Ab(r);
    if (up.mixes_flavours || down.mixes_flavours)
        reader_warn(r, 0, "the squarks' flavour mixing is left out: imod 4 needs MSOFT and HMIX");
}

void read_poles(reader *r, const table *msoft)
{
    const char *absent = msoft->block == NULL ? "MSOFT" : "HMIX";
    const bool elsewhere = has_block(r, msoft->block == NULL ? BLOCK_MSOFT : BLOCK_HMIX);
    if (stops_before_running_blocks(r))
        reader_fail(r, r->document->line_count,
                    "the file is cut off before %s; run the generator again, or add a last "
                    "newline if the file is whole",
                    absent);
    reader_warn(r, 0,
                "%s is missing%s; the squarks come from their pole masses and mixing matrices, in "
                "the on-shell scheme",
                absent, elsewhere ? " near the stop scale" : "");
    r->result->model.scheme_squarks = SUSYBSG_ONSHELL;
    read_charginos(r, msoft);
    read_squarks(r);
}
