/* The full thresholds for squarks with no flavour mixing of their own, to first order in Vts. */
#ifndef WILSON_MSSM_THRESHOLDS_MINIMAL_H
#define WILSON_MSSM_THRESHOLDS_MINIMAL_H

#include <stdbool.h>

#include "wilson/mssm/chargino.h"
#include "wilson/mssm/thresholds/squark_loops.h"
#include "wilson/mssm/thresholds/turns.h"

/* What does not depend on the bottom Yukawa coupling. */
typedef struct {
    const threshold_model *model;
    const chargino_terms *chargino;
    double complex charged;   /* the charginos' share of eps_b */
    double complex changing;  /* that less their share of eps_s, which makes b_R -> s_L */
    double complex gluino[2]; /* the gluino's epsilon at the vertex of H+ and t_R with s_L; b_L */
} minimal_model;

/* Keeps both pointers. */
minimal_model make_minimal_model(const threshold_model *model, const chargino_terms *chargino);

/* What every imod holds. The gluino's part is zero. */
held_terms terms_held(const minimal_model *m);

/* What the two-loop terms hold of the gluino's loop, in the DRbar scheme of the MFV condition. */
flips gluino_held(const minimal_model *m);

/* The bottom Yukawa coupling of the Lagrangian, and the loops that every alignment needs. */
typedef struct {
    mssm_spectrum spectrum; /* eps.top stands for all but the gluino */
    first_order_dipoles gluino, neutralinos;
    double complex bottom_vertex; /* the epsilon at the vertex of H+, t_R and b_L */
} minimal_solution;

susybsg_status solve_minimal(const minimal_model *m, minimal_solution *solution);

/* The quarks for which the squarks are diagonal. */
typedef struct {
    int alignment; /* a SUSYBSG_ALIGNMENT_* */
    bool physical; /* not the Lagrangian's: the on-shell scheme of the MFV condition */
} squark_basis;

/* The full one-loop sum less `held`. */
susybsg_status minimal_terms(const minimal_model *m, const minimal_solution *solution,
                             const held_terms *held, squark_basis basis, half_tally *terms);

/* What the alignment `up` or `down` adds in appendix B of the manual, where no quark turns. */
half_tally minimal_appendix_b(const threshold_model *m, int alignment);

#endif
