/* The terms that are added to an imod's own, and their separate sizes. */
#ifndef WILSON_THRESHOLDS_TALLY_H
#define WILSON_THRESHOLDS_TALLY_H

#include "wilson/term_size.h"

/* C7 and C8; C7' and C8'. */
typedef struct {
    complex_dipole plain, primed;
} chiral_dipole;

/* The factors of the type II loop's `rest` and `yukawa`. */
typedef struct {
    double complex rest, yukawa;
} higgs_factors;

typedef struct {
    chiral_dipole squarks;      /* the sum of the loops with squarks */
    double size2, primed_size2; /* of their separate terms, as in term_size.h */
    higgs_factors higgs, primed_higgs;
} tally;

/* a + factor b */
static inline complex_dipole dipole_combination(complex_dipole a, double complex factor,
                                                complex_dipole b)
{
    return (complex_dipole){a.c7 + factor * b.c7, a.c8 + factor * b.c8};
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

static inline void tally_add(tally *t, complex_dipole term)
{
    t->squarks.plain = dipole_combination(t->squarks.plain, 1, term);
    t->size2 += complex_dipole_size2(term);
}

static inline void tally_add_primed(tally *t, complex_dipole term)
{
    t->squarks.primed = dipole_combination(t->squarks.primed, 1, term);
    t->primed_size2 += complex_dipole_size2(term);
}

/* A loop in two parts, like split_dipole: the chirality flips on the b quark, or inside. */
typedef struct {
    complex_dipole outside, inside;
} flips;

/* The part of the full one-loop sum that the imod holds already. */
typedef struct {
    flips chargino; /* not rotated, and with the imod's kappa */
    flips gluino;   /* rotated by the chargino's self-energy */
    higgs_factors higgs;
} held_terms;

static inline void tally_add_difference(tally *t, flips loop, flips held)
{
    tally_add(t, dipole_combination(loop.outside, -1, held.outside));
    tally_add(t, dipole_combination(loop.inside, -1, held.inside));
}

#endif
