/* The one-loop dipoles of squarks with flavour mixing. */
#ifndef WILSON_MSSM_THRESHOLDS_SQUARK_LOOPS_H
#define WILSON_MSSM_THRESHOLDS_SQUARK_LOOPS_H

#include "model/squarks.h"
#include "wilson/mssm/thresholds/fermions.h"
#include "wilson/mssm/thresholds/quark_basis.h"
#include "wilson/mssm/thresholds/tally.h"

/* A squark's components along the partners of the down-type quarks, as `vertex` takes them. */
typedef struct {
    double mass2;
    double complex left[3], yukawa_right[3]; /* for a */
    double complex right[3], yukawa_left[3]; /* for b */
} squark_state;

/* `masses` stand for the down-type Yukawa couplings. */
void down_squark_states(const threshold_model *m, const eigensystem6 *squarks,
                        const double masses[3], squark_state states[6]);
void up_squark_states(const threshold_model *m, const eigensystem6 *squarks, const double masses[3],
                      const matrix3 *ckm, squark_state states[6]);

typedef struct {
    matrix3 c7, c8;
} dipole_matrices;

/* Between the Lagrangian's quarks: the sums of conj(a_i) a_j, conj(b_i) b_j and conj(a_i) b_j times
 * their loop functions. */
typedef struct {
    dipole_matrices left, right, flip;
    dipole_matrices trilinear; /* the share of flip with the Yukawa coupling in a */
} bare_dipoles;

bare_dipoles sum_loops(const fermion *fermions, int count, const squark_state states[6]);

/* The up-type or the down-type squarks, without mixing between the generations. */
typedef struct {
    const eigensystem2 *third;
    double light;              /* the mass squared of the second generation's left squark */
    double complex own_yukawa; /* of the third generation's right squark */
    double complex bottom_yukawa;
} unmixed_squarks;

/* Vts* Vtb C7 and C8 for a unit of flavour change. */
typedef struct {
    flips turned;   /* for a share of b_L in s_L: the dipole of b less that of s */
    flips inserted; /* for 1 GeV^2 between the partners of s_L and b_L */
} first_order_dipoles;

first_order_dipoles sum_to_first_order(const fermion *fermions, int count,
                                       const unmixed_squarks *squarks, double mb);

/* The gluino has no Yukawa coupling. Its `trilinear` is the first order in the entries of TD
 * between b and the others, which is good enough for a size. */
void set_trilinear_share(const fermion *gluino, const squark_blocks *down, bare_dipoles *loop);

/* b -> quark, for physical quarks. */
typedef struct {
    const quark_basis *basis;
    int quark;
    double complex norm; /* 1 / (Vtq* Vtb) */
    double mb;
} transition;

/* What the quarks' rotation brings is a term apart from the loop without it. */
typedef struct {
    flips direct, rotated;
} held_loop;

/* Adds the loop less what is held of it. */
void tally_loop(tally *t, const transition *to, const bare_dipoles *loop, const held_loop *held);

#endif
