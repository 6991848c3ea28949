/* The loops that correct the quark masses, for given squark masses squared (arXiv:1103.4272, as
 * quoted in SUSY_FLAVOR). They are of first order in the mixing of gauginos with higgsinos, and
 * belong to the term bar(q_L) q_R. */
#ifndef WILSON_MSSM_THRESHOLDS_KERNELS_H
#define WILSON_MSSM_THRESHOLDS_KERNELS_H

#include "model/running.h"
#include "model/spectrum.h"

/* The MSSM at the scale where the thresholds are taken. */
typedef struct {
    const running_sm *at;
    const mssm_spectrum *spectrum; /* its bottom sector is solved with `at` */
    double g, g_prime;
    double complex M1;
    double yt, yukawa_per_mass; /* the top's Yukawa coupling; a down-type one over its mass */
} threshold_model;

threshold_model make_threshold_model(const running_sm *at, const mssm_spectrum *spectrum);

typedef struct {
    double isospin;     /* twice that of the left-handed quark */
    double hypercharge; /* of the right-handed quark */
    double winos;       /* the share of wino_kernel that has the left squark in question */
} quark_kind;

/* The down-type quarks' mass, but for the charged wino, which has up-type squarks. */
#define DOWN_MASS ((quark_kind){-1, -1.0 / 3, 0.5})
/* The vertex of H+ with a left-handed down-type and a right-handed up-type quark. */
#define UP_VERTEX ((quark_kind){1, 2.0 / 3, 1.5})

/* Minus the self-energy over the squarks' left-right entry: of the gluino, and of the bino. */
double complex gluino_kernel(const threshold_model *m, double left, double right);
double complex bino_kernel(const threshold_model *m, quark_kind kind, double left, double right);

/* The self-energy over the squarks' right-left entry and both Yukawa couplings. */
double complex higgsino_kernel(const threshold_model *m, double left, double right);

/* The epsilon of the charged wino with a higgsino. */
double complex wino_kernel(const threshold_model *m, double left);

/* The epsilons of a gaugino and a higgsino with a left squark, and with a right one. */
double complex left_epsilon(const threshold_model *m, quark_kind kind, double left);
double complex right_epsilon(const threshold_model *m, quark_kind kind, double right);

/* For unmixed squarks, the bino's and both of the above. */
double complex electroweak_epsilon(const threshold_model *m, quark_kind kind, double left,
                                   double right);

#endif
