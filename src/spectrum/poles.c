/* The squark and chargino parameters from pole masses and mixing matrices: the tree-level mass
 * matrices, read backwards. They define the on-shell scheme. */
#include "spectrum/poles.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"
#include "spectrum/ending.h"
#include "spectrum/higgs.h"
#include "spectrum/mass_matrices.h"

/* Loops also correct the off-diagonal entries of x, which the library has at tree level. This moves
 * M2 and mu so that the masses come out all the same, from |M2|^2 + |mu|^2 and |M2 mu|. Where the
 * two are closer than mW / 2 the masses cannot tell them apart, and the difference tends to that in
 * x. */
static void fit_chargino_masses(double complex x[2][2], double mw, double tanb)
{
    const double wino = cabs(x[0][0]), higgsino = cabs(x[1][1]), gap = wino - higgsino;
    const double squares = square(wino) + square(higgsino) + abs_squared(x[0][1]) +
                           abs_squared(x[1][0]) - 2 * square(mw);
    const double product =
        cabs(x[0][0] * x[1][1] - x[0][1] * x[1][0] + 2 * square(mw) * tanb / (1 + square(tanb)));
    const double shift = (squares - 2 * product - square(gap)) / (square(gap) + square(mw / 2));
    const double difference = gap * sqrt(fmax(1 + shift, 0));
    const double sum = sqrt(fmax(squares + 2 * product, square(difference)));
    x[0][0] *= wino > 0 ? (sum + difference) / (2 * wino) : 0;
    x[1][1] *= higgsino > 0 ? (sum - difference) / (2 * higgsino) : 0;
}

static void read_charginos(reader *r, const table *msoft)
{
    susybsg_susy *p = &r->result->model.susy;
    const bool asked = r->request->source == SOURCE_POLES;
    if (!asked && is_open(p->mu) && r->hmix.block != NULL)
        p->mu = table_need(r, &r->hmix, 1, "susy.mu");
    if (!asked && is_open(p->M2) && msoft->block != NULL)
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
        reader_fail(r, r->blocks.of[REAL_PART][BLOCK_UMIX].first->line,
                    "UMIX and VMIX do not have the signs of the SLHA; set susy.M2 and susy.mu");
    if (asked)
        fit_chargino_masses(x, r->result->sm.mw, p->tanb);
    else
        reader_warn(r, 0, "%s taken from the chargino masses, UMIX and VMIX",
                    !is_open(p->mu)   ? "MSOFT 2 is missing; M2 is"
                    : !is_open(p->M2) ? "HMIX 1 is missing; mu is"
                                      : "MSOFT 2 and HMIX 1 are missing; M2 and mu are");
    take(&p->M2, creal(x[0][0]));
    take(&p->mu, creal(x[1][1]));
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
    const bool reversed =
        stated * xt < 0 && fabs(stated) > fabs(xt) / 2 &&
        (is_from_isajet(r) || fabs(stated) > 0.2 * fabs(table_peek(&r->mass, 1000021)));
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

static void read_squarks(reader *r)
{
    const susybsg_sminputs *sm = &r->result->sm;
    susybsg_susy *p = &r->result->model.susy;
    const squark_entries up = up_squark_matrix(r), down = down_squark_matrix(r);
    const double tanb2 = square(p->tanb), mt2 = square(sm->mtpole);
    const d_terms d = tree_level_d_terms(sm, (1 - tanb2) / (1 + tanb2));
    if (is_open(p->msql) && !has_block(r, BLOCK_USQMIX))
        table_need(r, &r->mass, 1000004, "susy.msql");
    take(&p->msq3, signed_root(up.left - mt2 - d.up_left));
    take(&p->mstr, signed_root(up.right - mt2 - d.up_right));
    take(&p->msbr, signed_root(down.right - d.down_right));
    take(&p->msql, signed_root(up.second - d.up_left));
    if (is_open(p->At))
        p->At = on_shell_At(r, creal(up.mixed), p->mu / p->tanb);
    if (is_open(p->Ab))
        p->Ab = on_shell_Ab(r);
    if (up.mixes_flavours || down.mixes_flavours)
        reader_warn(r, 0, "the squarks' flavour mixing is left out: imod 4 needs MSOFT and HMIX");
}

static void announce_fallback(reader *r, const table *msoft)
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
}

void read_poles(reader *r, const table *msoft)
{
    if (r->request->source == SOURCE_POLES)
        take(&r->result->model.mususy, r->set.scale);
    else
        announce_fallback(r, msoft);
    r->result->model.scheme_squarks = SUSYBSG_ONSHELL;
    read_charginos(r, msoft);
    read_squarks(r);
}
