/* The tree-level mass matrices, read backwards. They define the on-shell scheme. */
#include "spectrum/mssm/poles.h"

#include "model/spectrum.h"
#include "numerics/elementary.h"
#include "spectrum/entries/extpar.h"
#include "spectrum/entries/mass_matrices.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/tan_beta.h"
#include "spectrum/entries/value.h"
#include "spectrum/mssm/pole_charginos.h"
#include "spectrum/mssm/trilinears.h"

/* In stop masses. Charge and colour break from about 3 on. */
#define ABSURD_XT 8.0

/* ISAJET writes STOPMIX with the opposite sign of the mixing angle. Elsewhere the gluino's loop can
 * reverse a small Xt. FlexibleSUSY leaves out the imaginary parts of its mixing matrices. */
static double complex on_shell_Xt(reader *r, double complex mixed, double complex stated)
{
    const double complex xt =
        without_round_off(mixed / r->result->sm.mtpole, SMALLEST_TRILINEAR_PHASE);
    if (fabs(cimag(stated)) > 0 &&
        (!has_imaginary_block(r, stop_mixing_block(r)) || table_has(r->hmix, 500))) {
        reader_warn(r, WARN_PHASES, 0,
                    "the stop mixing does not show the phase of At, which is taken from the "
                    "running blocks");
        return turned_like(xt, stated);
    }
    const bool is_isajet = has_quirk(r, REVERSED_STOP_ANGLE);
    const bool reversed = creal(stated * conj(xt)) < 0 && cabs(stated) > cabs(xt) / 2 &&
                          (is_isajet || !(cabs(stated) < 0.2 * fabs(table_peek(r->mass, 1000021))));
    if (reversed)
        reader_warn(r, WARN_MIXING_DISAGREES, 0,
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
    reader_warn(r, WARN_FALLBACK, 0, "AD 3 3 is missing; susy.Ab is taken to be 0");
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
    reader_warn(r, WARN_MIXING_DISAGREES, 0,
                "the left stop and sbottom of MASS and the mixing matrices are no doublet (%.4g "
                "and %.4g GeV); the left and right %s are exchanged",
                sqrt(up->left), sqrt(down->left), stops < sbottoms ? "stop" : "sbottom");
    exchange(stops < sbottoms ? up : down);
}

static bool is_absurd(const reader *r, const squark_entries *stop)
{
    return abs_squared(stop->mixed / r->result->sm.mtpole) >
           square(ABSURD_XT) * fmax(stop->left, stop->right);
}

bool has_absurd_stop_mixing(reader *r)
{
    const squark_entries stop = peek_up_squark_matrix(r);
    return is_absurd(r, &stop);
}

/* Keeps both masses and their order, and sets the left-right entry as far as they allow. */
static void remix(squark_entries *e, double complex mixed)
{
    const double mean = (e->left + e->right) / 2, half = (e->left - e->right) / 2;
    const double gap = sqrt(square(half) + abs_squared(e->mixed));
    e->mixed = cabs(mixed) > gap ? turned_like(gap, mixed) : mixed;
    e->left = mean + copysign(sqrt(fmax(square(gap) - abs_squared(e->mixed), 0)), half);
    e->right = 2 * mean - e->left;
}

/* Without the file's own At, there is no comparison to give the warning. */
static void replace_stop_mixing(reader *r, squark_entries *stop, double complex stated_Xt)
{
    const double mt = r->result->sm.mtpole;
    if (isnan(creal(stated_Xt)))
        reader_warn(r, WARN_MIXING_DISAGREES, real_table(r, stop_mixing_block(r))->block->line,
                    "%s and MASS imply an At of %.0f stop masses; the mixing is not used",
                    block_name(stop_mixing_block(r)),
                    cabs(stop->mixed) / mt / sqrt(fmax(stop->left, stop->right)));
    remix(stop, isnan(creal(stated_Xt)) ? 0 : mt * stated_Xt);
}

/* `negligible` is the flavour mixing, relative to the masses squared, that goes without a warning.
 */
static void read_squarks(reader *r, double complex mu, double tanb, double complex stated_At,
                         bool with_stop_mixing, double negligible, soft_terms *own)
{
    const susybsg_sminputs *sm = &r->result->sm;
    squark_entries up = up_squark_matrix(r), down = down_squark_matrix(r);
    const double tanb2 = square(tanb), mt2 = square(sm->mtpole);
    const d_terms d = tree_level_d_terms(sm, (1 - tanb2) / (1 + tanb2));
    if (is_needed(r, INPUT_MSQL) && !has_block(r, BLOCK_USQMIX))
        table_need(r, r->mass, 1000004, INPUT_MSQL);
    const double complex mu_cotb = conj(mu) / tanb;
    const bool replaced =
        is_needed(r, INPUT_AT) && !isnan(up.left) && (!with_stop_mixing || is_absurd(r, &up));
    if (replaced)
        replace_stop_mixing(r, &up, stated_At - mu_cotb);
    const bool before_order = mute_if(r, replaced); /* the order was the stale mixing's */
    order_by_doublet(r, &up, &down, mt2 + d.up_left - d.down_left);
    r->muted = before_order;
    own->left[2] = signed_root(up.left - mt2 - d.up_left);
    own->up[2] = signed_root(up.right - mt2 - d.up_right);
    own->down[2] = signed_root(down.right - d.down_right);
    own->left[1] = signed_root(up.second - d.up_left);
    const bool before = mute_if(r, !is_needed(r, INPUT_AT) || replaced);
    own->At = without_round_off(on_shell_Xt(r, up.mixed, stated_At - mu_cotb) + mu_cotb,
                                SMALLEST_TRILINEAR_PHASE);
    const table *mixing = real_table(r, BLOCK_STOPMIX);
    if (is_needed(r, INPUT_AT))
        r->result->origins[INPUT_AT] =
            table_has(mixing, 12) && !replaced ? (place){mixing, 12} : (place){0};
    r->muted = before;
    const bool has_own_mixing = r->asked_imod == SUSYBSG_IMOD_FLAVOUR && own->has_mixing;
    if (!has_own_mixing && (fmax(up.flavour_mixing, own->flavour_mixing) > negligible * up.left ||
                            down.flavour_mixing > negligible * down.left))
        reader_warn(r, WARN_FLAVOUR_IGNORED, 0,
                    "the squarks' flavour mixing is left out: imod 4 takes it from MSQ2, MSU2, "
                    "MSD2, TU and TD");
}

static double complex stated_At(reader *r, double complex running)
{
    if (!isnan(creal(running)) || !has_trilinear(r, INPUT_AT, extpar_is_low_scale(r)))
        return running;
    return file_trilinear(r, INPUT_AT, true);
}

double complex read_poles(reader *r, const soft_terms *running, bool with_stop_mixing,
                          soft_terms *own)
{
    const double tanb = yukawa_tanb(r);
    *own = *running;
    read_pole_charginos(r, tanb, own);
    const double complex At = stated_At(r, running->At);
    read_squarks(r, own->mu, tanb, At, with_stop_mixing, LARGE_FLAVOUR_MIXING, own);
    own->Ab = on_shell_Ab(r, running->Ab);
    return At;
}

double complex fall_back_on_poles(reader *r, soft_terms *own)
{
    own->flavour_mixing = 0;
    fall_back_on_charginos(r, own);
    susybsg_susy used = r->result->model.susy;
    take_complex(&used.mu, &used.phase_mu, own->mu);
    const bool before = mute_if(r, !is_needed(r, INPUT_AT));
    const double complex At = stated_At(r, NAN);
    r->muted = before;
    read_squarks(r, with_phase(used.mu, used.phase_mu), used.tanb, At, true, 1e-6, own);
    own->Ab = on_shell_Ab(r, NAN);
    return At;
}
