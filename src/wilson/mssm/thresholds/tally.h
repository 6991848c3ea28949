/* The terms that are added to an imod's own, and their separate sizes. */
#ifndef WILSON_MSSM_THRESHOLDS_TALLY_H
#define WILSON_MSSM_THRESHOLDS_TALLY_H

#include "wilson/term_size.h"

/* C7 and C8; C7' and C8'. */
typedef struct {
    complex_dipole plain, primed;
} chiral_dipole;

/* The factors of the type II loop's `rest` and `yukawa`. */
typedef struct {
    double complex rest, yukawa;
} higgs_factors;

/* The terms of one chirality. */
typedef struct {
    complex_dipole squarks; /* the sum of the loops with squarks */
    double size2;           /* of their separate terms, as in term_size.h */
    higgs_factors higgs;
} half_tally;

typedef struct {
    half_tally plain, primed;
} tally;

static inline chiral_dipole squark_dipoles(tally t)
{
    return (chiral_dipole){t.plain.squarks, t.primed.squarks};
}

/* a + factor b */
static inline complex_dipole dipole_combination(complex_dipole a, double complex factor,
                                                complex_dipole b)
{
    return (complex_dipole){a.c7 + factor * b.c7, a.c8 + factor * b.c8};
}

static inline half_tally half_difference(const half_tally *a, const half_tally *b)
{
    return (half_tally){
        .squarks = dipole_combination(a->squarks, -1, b->squarks),
        .higgs = {a->higgs.rest - b->higgs.rest, a->higgs.yukawa - b->higgs.yukawa}};
}

/* It has no sizes. */
static inline tally tally_difference(const tally *a, const tally *b)
{
    return (tally){half_difference(&a->plain, &b->plain), half_difference(&a->primed, &b->primed)};
}

static inline chiral_dipole chiral_combination(chiral_dipole a, double factor, chiral_dipole b)
{
    return (chiral_dipole){dipole_combination(a.plain, factor, b.plain),
                           dipole_combination(a.primed, factor, b.primed)};
}

static inline complex_dipole dipole_times(double complex factor, complex_dipole d)
{
    return (complex_dipole){factor * d.c7, factor * d.c8};
}

/* C(0) + alpha_s / (4 pi) C(1) */
static inline chiral_dipole whole_dipoles(const susybsg_coefficients *c, double alphas)
{
    const double a = alphas / (4 * M_PI);
    return (chiral_dipole){{from_public(c->c7[0]) + a * from_public(c->c7[1]),
                            from_public(c->c8[0]) + a * from_public(c->c8[1])},
                           {from_public(c->c7p[0]) + a * from_public(c->c7p[1]),
                            from_public(c->c8p[0]) + a * from_public(c->c8p[1])}};
}

static inline void tally_add(half_tally *t, complex_dipole term)
{
    t->squarks = dipole_combination(t->squarks, 1, term);
    t->size2 += complex_dipole_size2(term);
}

/* A loop in parts that may cancel. The chirality flips on the b quark or inside the loop, and
 * `trilinear` is the share of the latter that a trilinear coupling can make. */
typedef struct {
    complex_dipole outside, inside, trilinear;
} flips;

static inline flips flips_times(double complex factor, flips f)
{
    return (flips){dipole_times(factor, f.outside), dipole_times(factor, f.inside),
                   dipole_times(factor, f.trilinear)};
}

/* Of a loop whose trilinear share is not known. */
static inline void tally_add_flips(half_tally *t, double complex factor, const flips *loop)
{
    tally_add(t, dipole_times(factor, loop->outside));
    tally_add(t, dipole_times(factor, loop->inside));
}

/* The part of the full one-loop sum that the imod holds already. */
typedef struct {
    flips chargino; /* not rotated, and with the imod's kappa */
    flips gluino;   /* rotated by the chargino's self-energy */
    higgs_factors higgs;
} held_terms;

static inline void tally_add_difference(half_tally *t, flips loop, flips held)
{
    tally_add(t, dipole_combination(loop.outside, -1, held.outside));
    const complex_dipole trilinear = dipole_combination(loop.trilinear, -1, held.trilinear);
    tally_add(t, trilinear);
    tally_add(t,
              dipole_combination(dipole_combination(loop.inside, -1, held.inside), -1, trilinear));
}

#endif
