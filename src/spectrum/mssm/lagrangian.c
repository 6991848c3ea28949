/* The squark and chargino parameters from the running blocks of SLHA1 or SLHA2. */
#include "spectrum/mssm/lagrangian.h"

#include "spectrum/entries/phases.h"
#include "spectrum/entries/value.h"
#include "spectrum/mssm/higgsino.h"
#include "spectrum/mssm/soft_matrices.h"
#include "spectrum/mssm/trilinears.h"

/* The soft masses of one kind of squark: the block of SLHA2, and the first key in SLHA1's MSOFT. */
typedef struct {
    block_id matrix;
    long first_key;
} squark_kind;

static const squark_kind doublets = {BLOCK_MSQ2, 41}, ups = {BLOCK_MSU2, 44},
                         downs = {BLOCK_MSD2, 47};

/* The entry for a generation from 0, or the one that should be there. */
static place soft_mass_place(const reader *r, const table *soft, squark_kind kind, int generation)
{
    const place slha1 = {soft, kind.first_key + generation};
    if (!has_block(r, kind.matrix) && !has_block(r, BLOCK_MSQ2))
        return slha1;
    const place slha2 = {real_table(r, kind.matrix), 11L * (generation + 1)};
    const bool is_slha2 = slha2.in->block != NULL || real_table(r, BLOCK_MSQ2)->block != NULL;
    return table_has(slha2.in, slha2.key) || (is_slha2 && !table_has(soft, slha1.key)) ? slha2
                                                                                       : slha1;
}

static double peek_soft_mass(const reader *r, const table *soft, squark_kind kind, int generation)
{
    const place p = soft_mass_place(r, soft, kind, generation);
    return p.in == soft ? table_peek(soft, p.key) : signed_root(table_peek(p.in, p.key));
}

static double read_soft_mass(reader *r, const table *soft, squark_kind kind, int generation,
                             input_id input)
{
    if (!is_needed(r, input))
        return peek_soft_mass(r, soft, kind, generation);
    const place p = soft_mass_place(r, soft, kind, generation);
    if (p.in == soft)
        return table_need(r, soft, p.key, input);
    const double m = signed_root(table_need(r, p.in, p.key, input));
    const long key = kind.first_key + generation;
    if (fabs(fabs(table_peek(soft, key)) - fabs(m)) > 0.02 * fabs(m) + 5)
        reader_fail(r, line_of(soft, key),
                    "%s contradicts its duplicate in %s (%s, and %s); correct one, or set %s",
                    entry_name(soft, key).text, block_name(kind.matrix), cite(soft, key).text,
                    cite(p.in, p.key).text, input_setting(input));
    return m;
}

/* Some programs have one mass for the first two generations, or leave both out. */
static double second_doublet(reader *r, const table *soft)
{
    const place second = soft_mass_place(r, soft, doublets, 1);
    if (table_has(second.in, second.key) || has_lost_entry(r, second.in, second.key) ||
        !is_needed(r, INPUT_MSQL))
        return read_soft_mass(r, soft, doublets, 1, INPUT_MSQL);
    const place first = soft_mass_place(r, soft, doublets, 0);
    const bool has_first = table_has(first.in, first.key);
    const place other = has_first ? first : (place){r->mass, 1000004};
    if (!has_first && (has_block(r, BLOCK_USQMIX) || !table_has(other.in, other.key)))
        return table_need(r, second.in, second.key, INPUT_MSQL);
    reader_warn(r, WARN_FALLBACK, line_of(other.in, other.key),
                "%s is missing; susy.msql is taken from %s", entry_name(second.in, second.key).text,
                cite(other.in, other.key).text);
    return has_first ? read_soft_mass(r, soft, doublets, 0, INPUT_MSQL)
                     : table_need(r, other.in, other.key, INPUT_MSQL);
}

static void read_squarks(reader *r, const table *soft, soft_terms *own)
{
    own->left[0] = peek_soft_mass(r, soft, doublets, 0);
    for (int i = 0; i < 2; i++) {
        own->up[i] = peek_soft_mass(r, soft, ups, i);
        own->down[i] = peek_soft_mass(r, soft, downs, i);
    }
    own->left[2] = read_soft_mass(r, soft, doublets, 2, INPUT_MSQ3);
    own->left[1] = second_doublet(r, soft);
    own->up[2] = read_soft_mass(r, soft, ups, 2, INPUT_MSTR);
    own->down[2] = read_soft_mass(r, soft, downs, 2, INPUT_MSBR);
    const bool before = mute_if(r, !is_needed(r, INPUT_AT));
    own->At = file_trilinear(r, INPUT_AT, soft->id == BLOCK_EXTPAR);
    r->muted = before || !is_needed(r, INPUT_AB);
    own->Ab = file_trilinear(r, INPUT_AB, soft->id == BLOCK_EXTPAR);
    r->muted = before;
}

/* For a file in another basis, whose matrices have been turned into the super-CKM basis. */
static void take_rotated(reader *r, const flavour_matrices *m, soft_terms *own)
{
    static const struct {
        block_id id;
        input_id input;
    } needed[] = {{BLOCK_MSQ2, INPUT_MSQ3}, {BLOCK_MSU2, INPUT_MSTR}, {BLOCK_MSD2, INPUT_MSBR},
                  {BLOCK_TU, INPUT_AT},     {BLOCK_TD, INPUT_AB},     {BLOCK_YU, NO_INPUT},
                  {BLOCK_YD, NO_INPUT}};
    for (size_t i = 0; i < sizeof needed / sizeof *needed; i++)
        need_complex(r, real_table(r, needed[i].id), 33, needed[i].input);
    for (int i = 0; i < 3; i++) {
        own->left[i] = signed_root(creal(m->msq2.at[i][i]));
        own->up[i] = signed_root(creal(m->msu2.at[i][i]));
        own->down[i] = signed_root(creal(m->msd2.at[i][i]));
    }
    own->top_yukawa = creal(m->yu.at[2][2]);
    own->At = without_round_off(m->tu.at[2][2] / creal(m->yu.at[2][2]), SMALLEST_TRILINEAR_PHASE);
    own->Ab = without_round_off(m->td.at[2][2] / creal(m->yd.at[2][2]), SMALLEST_TRILINEAR_PHASE);
}

void read_lagrangian(reader *r, const table *soft, soft_terms *own)
{
    const bool before = mute_if(r, !is_needed(r, INPUT_M2));
    own->M2 = read_complex(r, soft, 2, INPUT_M2);
    r->muted = before || !is_needed(r, INPUT_MU);
    own->mu = file_mu(r, soft, own->M2);
    r->muted = before;

    flavour_matrices m;
    own->flavour_mixing = own->doublet_mixing = own->top_yukawa = 0;
    own->has_mixing = false;
    const bool rotated = real_table(r, BLOCK_MSQ2)->block != NULL && read_flavour(r, &m, own);
    if (rotated)
        take_rotated(r, &m, own);
    else
        read_squarks(r, soft, own);
}
