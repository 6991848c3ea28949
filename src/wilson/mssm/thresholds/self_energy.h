/* The quarks' chirality-changing self-energies for general squark mass matrices. Rows belong to
 * the left-handed quarks, and the basis is the Lagrangian's. */
#ifndef WILSON_MSSM_THRESHOLDS_SELF_ENERGY_H
#define WILSON_MSSM_THRESHOLDS_SELF_ENERGY_H

#include "model/squarks.h"
#include "wilson/mssm/thresholds/kernels.h"

/* mc / mt at any one scale. */
#define CHARM_OVER_TOP 0.0037

/* The left or the right squarks alone: x M x^+ = diag(m2). */
typedef struct {
    double m2[3];
    matrix3 x;
} chiral_squarks;

/* All squarks, for given Yukawa couplings and CKM matrix. */
typedef struct {
    matrix3 ckm;
    squark_blocks up, down;
    chiral_squarks up_left, up_right, down_left, down_right;
} squark_sector;

/* Fills the last four members from the blocks. */
susybsg_status diagonalise_blocks(squark_sector *sector);

typedef struct {
    matrix3 own;   /* with the vev of the quarks' own doublet; its diagonal is left out */
    matrix3 other; /* with that of the other doublet */
} down_self_energy;

down_self_energy down_quark_self_energy(const threshold_model *m, const squark_sector *sector);

/* The gluino's and the bino's; its diagonal is left out. */
matrix3 up_quark_self_energy(const threshold_model *m, const squark_sector *sector);

/* The epsilons times the masses, over mt, at the vertex of H+ with d_L (rows) and u_R. */
matrix3 up_vertex_epsilons(const threshold_model *m, const squark_sector *sector);

#endif
