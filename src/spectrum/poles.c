/* The tree-level mass matrices, read backwards. They define the on-shell scheme. */
#include "spectrum/poles.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"
#include "spectrum/extpar.h"
#include "spectrum/higgsino.h"
#include "spectrum/mass_matrices.h"
#include "spectrum/phases.h"
#include "spectrum/trilinears.h"
#include "spectrum/value.h"

#define VISIBLE_PHASE 0.02 /* in mixing matrices, which may be typed with two digits */

static double modulus(double complex z)
{
    return sqrt(abs_squared(z));
}

/* The modulus of z, with the sign or the phase of `like`. */
static double complex turned_like(double complex z, double complex like)
{
    return like == 0 ? z : like * (modulus(z) / modulus(like));
}

/* Loops also correct the off-diagonal entries of x, which the library has at tree level. This moves
 * M2 and mu so that the masses come out all the same, from |M2|^2 + |mu|^2 and |M2 mu|. Where the
 * two are closer than mW / 2 the masses cannot tell them apart, and the difference tends to that in
 * x. */
static void fit_chargino_masses(double complex x[2][2], double mw, double tanb)
{
    const double wino = modulus(x[0][0]), higgsino = modulus(x[1][1]), gap = wino - higgsino;
    const double squares = square(wino) + square(higgsino) + abs_squared(x[0][1]) +
                           abs_squared(x[1][0]) - 2 * square(mw);
    const double product =
        modulus(x[0][0] * x[1][1] - x[0][1] * x[1][0] + 2 * square(mw) * tanb / (1 + square(tanb)));
    const double shift = (squares - 2 * product - square(gap)) / (square(gap) + square(mw / 2));
    const double difference = gap * sqrt(fmax(1 + shift, 0));
    const double sum = sqrt(fmax(squares + 2 * product, square(difference)));
    x[0][0] *= wino > 0 ? (sum + difference) / (2 * wino) : 0;
    x[1][1] *= higgsino > 0 ? (sum - difference) / (2 * higgsino) : 0;
}

/* The larger off-diagonal entry is positive in the SLHA's convention. Where it is not, the signs of
 * M2 and mu could be either. */
static void check_chargino_signs(reader *r, double complex x[2][2], double tanb)
{
    if (creal(tanb > 1 ? x[0][1] : x[1][0]) < -0.1 * r->result->sm.mw)
        reader_fail(r, real_table(r, BLOCK_UMIX)->block->line,
                    "UMIX and VMIX do not have the signs of the SLHA; set susy.M2 and susy.mu");
}

/* ISAJET writes STOPMIX with the opposite sign of the mixing angle. Elsewhere the gluino's loop can
 * reverse a small Xt. FlexibleSUSY leaves out the imaginary parts of its mixing matrices. */
static double complex on_shell_Xt(reader *r, double complex mixed, double complex stated)
{
    const double complex xt =
        without_round_off(mixed / r->result->sm.mtpole, SMALLEST_TRILINEAR_PHASE);
    if (fabs(cimag(stated)) > 0 &&
        (!has_imaginary_block(r, stop_mixing_block(r)) || table_has(r->hmix, 500))) {
        reader_warn(r, 0,
                    "the stop mixing does not show the phase of At, which is taken from the "
                    "running blocks");
        return turned_like(xt, stated);
    }
    const bool is_isajet = has_quirk(r, REVERSED_STOP_ANGLE);
    const bool reversed =
        creal(stated * conj(xt)) < 0 && modulus(stated) > modulus(xt) / 2 &&
        (is_isajet || !(modulus(stated) < 0.2 * fabs(table_peek(r->mass, 1000021))));
    if (reversed)
        reader_warn(r, 0,
                    "the stop mixing has the opposite sign to the file's At, and is reversed");
    else if (isnan(creal(stated)) && is_isajet)
        reader_fail(r, 0,
                    "AU 3 3 is missing, and ISAJET's STOPMIX leaves the sign of At open; supply "
                    "it, or set susy.At");
    return !reversed ? xt : cimag(xt) == 0 ? -xt : turned_like(xt, stated);
}

/* In the sbottom mixing Ab is hidden by mu tan(beta), times a bottom mass that is not known well.
 */
static double complex on_shell_Ab(reader *r, double complex running)
{
    if (!isnan(creal(running)) || !is_needed(r, INPUT_AB))
        return running;
    if (has_trilinear(r, INPUT_AB, extpar_is_low_scale(r)))
        return file_trilinear(r, INPUT_AB, true);
    reader_warn(r, 0, "AD 3 3 is missing; susy.Ab is taken to be 0");
    return 0;
}

static void exchange(squark_entries *e)
{
    const double left = e->left;
    e->left = e->right;
    e->right = left;
}

/* Some generators pair the loop-corrected masses with the tree-level mixing, which exchanges left
 * and right where loops change their order. It shows, since the left stop and sbottom share a soft
 * mass: their masses squared differ by `split`. */
static void order_by_doublet(reader *r, squark_entries *up, squark_entries *down, double split)
{
    const double as_given = fabs(up->left - down->left - split);
    const double stops = fabs(up->right - down->left - split);
    const double sbottoms = fabs(up->left - down->right - split);
    if (!(as_given > 0.15 * up->left && fmin(stops, sbottoms) < as_given / 4))
        return;
    reader_warn(r, 0,
                "the left stop and sbottom of MASS and the mixing matrices are no doublet (%.4g "
                "and %.4g GeV); the left and right %s are exchanged",
                sqrt(up->left), sqrt(down->left), stops < sbottoms ? "stop" : "sbottom");
    exchange(stops < sbottoms ? up : down);
}

/* `negligible` is the flavour mixing, relative to the masses squared, that goes without a warning.
 */
static void read_squarks(reader *r, double complex mu, double tanb, double complex stated_At,
                         double negligible, soft_terms *own)
{
    const susybsg_sminputs *sm = &r->result->sm;
    squark_entries up = up_squark_matrix(r), down = down_squark_matrix(r);
    const double tanb2 = square(tanb), mt2 = square(sm->mtpole);
    const d_terms d = tree_level_d_terms(sm, (1 - tanb2) / (1 + tanb2));
    if (is_needed(r, INPUT_MSQL) && !has_block(r, BLOCK_USQMIX))
        table_need(r, r->mass, 1000004, INPUT_MSQL);
    order_by_doublet(r, &up, &down, mt2 + d.up_left - d.down_left);
    own->left[2] = signed_root(up.left - mt2 - d.up_left);
    own->up[2] = signed_root(up.right - mt2 - d.up_right);
    own->down[2] = signed_root(down.right - d.down_right);
    own->left[1] = signed_root(up.second - d.up_left);
    const double complex mu_cotb = conj(mu) / tanb;
    const bool before = mute_if(r, !is_needed(r, INPUT_AT));
    own->At = without_round_off(on_shell_Xt(r, up.mixed, stated_At - mu_cotb) + mu_cotb,
                                SMALLEST_TRILINEAR_PHASE);
    r->muted = before;
    if (up.flavour_mixing > negligible * up.left || down.flavour_mixing > negligible * down.left)
        reader_warn(r, 0,
                    "the squarks' flavour mixing is left out: imod 4 needs running parameters from "
                    "MSOFT and HMIX");
}

static double complex stated_At(reader *r, double complex running)
{
    if (!isnan(creal(running)) || !has_trilinear(r, INPUT_AT, extpar_is_low_scale(r)))
        return running;
    return file_trilinear(r, INPUT_AT, true);
}

/* Loops hardly change the phases of M2 and mu, and the running blocks show them best. */
void read_poles(reader *r, const soft_terms *running, soft_terms *own)
{
    const double tanb = yukawa_tanb(r);
    const bool is_complex = fabs(cimag(running->M2)) + fabs(cimag(running->mu)) > 0;
    const bool is_real = fabs(cimag(running->M2)) + fabs(cimag(running->mu)) == 0;
    double complex x[2][2];
    chargino_matrix(r, x);
    if (is_complex && (!has_imaginary_block(r, BLOCK_UMIX) && !has_imaginary_block(r, BLOCK_VMIX)))
        reader_warn(r, 0, "IMUMIX and IMVMIX are missing; M2 and mu stay running parameters");
    *own = *running;
    if (!is_complex || has_imaginary_block(r, BLOCK_UMIX) || has_imaginary_block(r, BLOCK_VMIX)) {
        if (!is_complex)
            check_chargino_signs(r, x, tanb);
        if (!table_has(r->hmix, 500))
            fit_chargino_masses(x, r->result->sm.mw, tanb);
        own->M2 = is_complex ? turned_like(x[0][0], running->M2)
                             : without_round_off(x[0][0], is_real ? VISIBLE_PHASE : SMALLEST_PHASE);
        own->mu = is_complex ? turned_like(x[1][1], running->mu)
                             : without_round_off(x[1][1], is_real ? VISIBLE_PHASE : SMALLEST_PHASE);
    }
    read_squarks(r, own->mu, tanb, stated_At(r, running->At), LARGE_FLAVOUR_MIXING, own);
    own->Ab = on_shell_Ab(r, running->Ab);
}

static void fall_back_on_charginos(reader *r, soft_terms *own)
{
    const table *msoft = real_table(r, BLOCK_MSOFT);
    const bool has_M2 = msoft->block != NULL, has_mu = has_mu_block(r);
    const bool before = mute_if(r, !is_needed(r, INPUT_M2));
    own->M2 = has_M2 ? read_complex(r, msoft, 2, INPUT_M2) : NAN;
    r->muted = before || !is_needed(r, INPUT_MU);
    own->mu = has_mu ? file_mu(r, msoft, own->M2) : NAN;
    const bool lacks_M2 = !has_M2 && is_needed(r, INPUT_M2),
               lacks_mu = !has_mu && is_needed(r, INPUT_MU);
    r->muted = before || !(lacks_M2 || lacks_mu);
    double complex x[2][2];
    chargino_matrix(r, x);
    check_chargino_signs(r, x, r->result->model.susy.tanb);
    reader_warn(r, 0, "%s taken from the chargino masses, UMIX and VMIX",
                !lacks_mu   ? "MSOFT 2 is missing; M2 is"
                : !lacks_M2 ? "HMIX 1 is missing; mu is"
                            : "MSOFT 2 and HMIX 1 are missing; M2 and mu are");
    r->muted = before;
    own->M2 = has_M2 ? own->M2 : without_round_off(x[0][0], SMALLEST_PHASE);
    own->mu = has_mu ? own->mu : without_round_off(x[1][1], SMALLEST_PHASE);
}

void fall_back_on_poles(reader *r, soft_terms *own)
{
    fall_back_on_charginos(r, own);
    susybsg_susy used = r->result->model.susy;
    take_complex(&used.mu, &used.phase_mu, own->mu);
    const bool before = mute_if(r, !is_needed(r, INPUT_AT));
    const double complex At = stated_At(r, NAN);
    r->muted = before;
    read_squarks(r, with_phase(used.mu, used.phase_mu), used.tanb, At, 1e-6, own);
    own->Ab = on_shell_Ab(r, NAN);
}

static bool is_visibly_complex(double complex z, double size)
{
    return fabs(cimag(z)) > VISIBLE_PHASE * (cabs(z) + 0.01 * size);
}

/* Those blocks are not needed, so a fault in them ends the test and not the reading. */
void screen_hidden_phases(reader *r, const soft_terms *running)
{
    const susybsg_susy *set = &r->request->model.susy;
    const block_id stops = stop_mixing_block(r);
    if (cimag(running->mu) != 0 || cimag(running->M2) != 0 || cimag(running->At) != 0 ||
        cimag(running->M3) != 0 || !is_open(set->phase_mu) || !is_open(set->phase_M2) ||
        !is_open(set->phase_At))
        return;
    const bool before = mute_if(r, true);
    double complex x[2][2] = {{0}};
    squark_entries stop = {0};
    if (has_imaginary_block(r, BLOCK_UMIX) || has_imaginary_block(r, BLOCK_VMIX))
        chargino_matrix(r, x);
    if (has_imaginary_block(r, stops) && !has_block(r, BLOCK_MSQ2))
        stop = up_squark_matrix(r);
    r->muted = before;
    if (x[0][0] != 0 && is_visibly_complex(x[0][0] * x[1][1], abs_squared(x[0][0])))
        reader_fail(r, 0,
                    "IMUMIX and IMVMIX show a CP phase in mu or M2, but IMHMIX 1 and IMMSOFT 2 are "
                    "missing or zero; supply them, or set susy.phase_mu");
    if (stop.mixed != 0 && is_visibly_complex(stop.mixed, stop.left))
        reader_fail(r, 0,
                    "IM%s shows a CP phase in At or mu, but IMAU 3 3 and IMHMIX 1 are missing or "
                    "zero; supply them, or set susy.phase_At",
                    block_name(stops));
}
