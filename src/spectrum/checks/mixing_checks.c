/* Compares entries of the mass matrices, as the poles and as the running blocks give them. */
#include "spectrum/checks/mixing_checks.h"

#include "numerics/elementary.h"
#include "spectrum/entries/mass_matrices.h"

#define STOP_ERROR 0.2      /* of the stops' left-right entry */
#define CHARGINO_ERROR 0.25 /* of M2 and mu */

/* Generators differ on where they keep phases, so complex values are compared by their moduli. */
static double distance(double complex a, double complex b, bool signs_count)
{
    return signs_count && cimag(b) == 0 ? fabs(creal(a) - creal(b)) : fabs(cabs(a) - cabs(b));
}

typedef struct {
    double complex mixed;
    double room; /* for rounding, and for loops that do not vanish with the mixing */
    bool signs_count;
} stop_entry;

static bool explains(const stop_entry *pole, double complex expected)
{
    return !(distance(pole->mixed, expected, pole->signs_count) >
             pole->room + STOP_ERROR * sqrt(fmax(abs_squared(pole->mixed), abs_squared(expected))));
}

/* Some generators keep the tree-level angle beside the pole masses. Their split is taken as far as
 * loops can have made it. */
static double complex with_running_angle(const window_inputs *in, const expected_shifts *loops,
                                         double complex tree, double split)
{
    const double gap = signed_square(in->soft->left[2]) - signed_square(in->soft->up[2]);
    const double shifted = fabs(gap + loops->left[2].shift - loops->up[2].shift);
    const double doubt = LOOP_ERROR * (loops->left[2].size + loops->up[2].size);
    const double mixing = 2 * sqrt(abs_squared(tree));
    const double least = hypot(fmax(shifted - doubt, 0), mixing),
                 most = hypot(shifted + doubt, mixing);
    return isnan(gap) ? tree : tree * fmin(fmax(split, least), most) / (hypot(gap, mixing) + 1);
}

static bool loops_explain(const stop_entry *pole, const window_inputs *in, double complex tree,
                          double split)
{
    const expected_shifts loops = expect_shifts(in);
    return explains(pole, tree + loops.mixed) ||
           explains(pole, with_running_angle(in, &loops, tree, split));
}

implied compare_stop_mixing(reader *r, const window_inputs *in)
{
    const soft_terms *s = in->soft;
    if (!has_block(r, stop_mixing_block(r)))
        return (implied){0};
    const squark_entries stop = peek_up_squark_matrix(r);
    const double mt = rough_top_mass(in),
                 split = sqrt(square(stop.left - stop.right) + 4 * abs_squared(stop.mixed));
    const double complex mu_cotb = conj(s->mu) / in->tanb, tree = mt * (s->At - mu_cotb);
    const stop_entry pole = {stop.mixed,
                             0.003 * split + mt * (20 + 0.02 * fmax(sqrt(abs_squared(s->M3)), 0)),
                             !has_quirk(r, REVERSED_STOP_ANGLE) && s->top_yukawa == 0 &&
                                 cimag(s->M3) == 0 && !table_has(r->hmix, 500)};
    const bool agrees = explains(&pole, tree) || loops_explain(&pole, in, tree, split);
    return (implied){!agrees, stop.mixed / in->sm->mtpole + mu_cotb};
}

static implied compare_entry(double complex pole, double complex running, double room,
                             bool signs_count)
{
    return (implied){distance(pole, running, signs_count) >
                         room +
                             CHARGINO_ERROR * sqrt(fmax(abs_squared(pole), abs_squared(running))),
                     pole};
}

/* The signs mean something only where the larger off-diagonal entry has that of the SLHA. */
void compare_chargino_mixing(reader *r, const window_inputs *in, implied *M2, implied *mu)
{
    *M2 = *mu = (implied){0};
    if (!has_block(r, BLOCK_UMIX) || !has_block(r, BLOCK_VMIX))
        return;
    const soft_terms *s = in->soft;
    const bool before = mute_if(r, true);
    double complex x[2][2];
    chargino_matrix(r, x);
    r->muted = before;
    const bool signs_count = creal(in->tanb > 1 ? x[0][1] : x[1][0]) > -0.1 * in->sm->mw &&
                             cimag(s->M2) == 0 && cimag(s->mu) == 0 && !table_has(r->hmix, 500);
    const double room = 10 + 0.01 * sqrt(abs_squared(x[0][0]) + abs_squared(x[1][1]));
    *M2 = compare_entry(x[0][0], s->M2, room, signs_count);
    *mu = compare_entry(x[1][1], s->mu, room, signs_count);
}
