/* The self-energies of self_energy.c, to first order in Vts. With the doublets split by D, the
 * alignment `up` gives the down squarks an entry D V0_ts* V0_tb between s~L and b~L. `down` takes
 * as much away from the up squarks, between the partners of s_L and b_L. */
#include "wilson/mssm/thresholds/turns.h"

#include "numerics/interval.h"

static double complex gaugino_kernel(const threshold_model *m, quark_kind kind, double left,
                                     double right)
{
    return gluino_kernel(m, left, right) + bino_kernel(m, kind, left, right);
}

/* The self-energy of b_R and a left quark with this squark, over the Yukawa coupling's mass. */
static double complex neutral_loops(const threshold_model *m, const mssm_spectrum *s, double left)
{
    const double tanb = s->susy.tanb;
    return (s->mu * tanb - conj(s->Ab)) * gaugino_kernel(m, DOWN_MASS, left, right_sbottom2(s)) +
           tanb * left_epsilon(m, DOWN_MASS, left);
}

/* Both turns for V0 = V. */
static quark_turns from_up_squarks(const threshold_model *m, const mssm_spectrum *s)
{
    const interval left = interval_for_slope(s->sup_left2, left_stop2(s));
    const double entry = doublet_splitting(&s->susy) / (left.to - left.from);
    const double complex mixing = s->mt_stop / m->at->mt * (conj(s->At) - s->mu / s->susy.tanb);
    return (quark_turns){.down = entry * s->susy.tanb * conj(s->eps.kappa) *
                                 (wino_kernel(m, left.to) - wino_kernel(m, left.from)),
                         .up = entry * mixing *
                               (gaugino_kernel(m, UP_VERTEX, left.to, right_stop2(s)) -
                                gaugino_kernel(m, UP_VERTEX, left.from, right_stop2(s)))};
}

quark_turns turns_of(const threshold_model *m, const mssm_spectrum *s, double complex changing,
                     int alignment)
{
    quark_turns t = alignment == SUSYBSG_ALIGNMENT_DOWN ? from_up_squarks(m, s) : (quark_turns){0};
    double complex self_energy = changing * s->susy.tanb;
    if (alignment == SUSYBSG_ALIGNMENT_UP)
        self_energy +=
            neutral_loops(m, s, third_doublet2(s)) - neutral_loops(m, s, s->sstrange_left2);
    t.down -= self_energy * conj(s->eps.kappa);
    const double complex bare = reciprocal(1 + t.down + t.up);
    return (quark_turns){bare, bare * t.down, bare * t.up};
}
