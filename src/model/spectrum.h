/* The MSSM spectrum under minimal flavour violation, from the Lagrangian parameters. */
#ifndef MODEL_SPECTRUM_H
#define MODEL_SPECTRUM_H

#include <complex.h>
#include <math.h>
#include <stdbool.h>

#include "model/running.h"
#include "numerics/eigen2.h"
#include "numerics/elementary.h"
#include "susybsg.h"

/* The electroweak D-terms of the squark masses squared, at tree level. */
typedef struct {
    double up_left, up_right, down_left, down_right;
} d_terms;

d_terms tree_level_d_terms(const susybsg_sminputs *sm, double cos2b);

/* The corrections to the bottom mass, mb(SM) = mb(MSSM) (1 + eps_b tan(beta)), of appendix C. They
 * belong to the superpotential's coupling, bar(b_R) b_L, and so go with conj(mu M3) and
 * conj(mu At). C7 and C8 have their conjugates. */
typedef struct {
    double complex strong, top; /* eps_b^(s) and eps_b^(t) */
    double complex total;       /* eps_b */
    double complex kappa;       /* 1 / (1 + eps_b tan(beta)), without delta_b */
} bottom_threshold;

/* Squark i is x[i][0] left + x[i][1] right, with the mass squared m2[i] > 0. The charginos have
 * conj(u) M v^+ = diag(m) with m > 0; column 0 is the wino, column 1 the higgsino. The top Yukawa
 * coupling is real. The bottom's has the phase that leaves the SM's bottom mass real. */
typedef struct {
    susybsg_susy susy;                 /* the inputs, whose real members lack their phases */
    double complex mu, At, Ab, M2, M3; /* with their phases */
    bool is_complex;                   /* one of those five phases is not zero */
    double sinb, cosb;
    d_terms d;
    eigensystem2 stop, sbottom;
    double sup_left2, sstrange_left2; /* masses squared of u~L = c~L and of s~L */
    singular_system2 chargino;
    double mt_stop; /* the top mass in the stop matrix: DRbar at mususy, or the pole mass */
    double complex mb_sbottom; /* the bottom mass in the sbottom matrix: eps.kappa times the SM's */
    bottom_threshold eps;
} mssm_spectrum;

/* m^2 with the sign of m, for a soft mass parameter. */
static inline double signed_square(double m)
{
    return m < 0 ? -m * m : m * m;
}

/* The third doublet's soft mass squared less that of the others. */
static inline double doublet_splitting(const susybsg_susy *susy)
{
    return signed_square(susy->msq3) - signed_square(susy->msql);
}

/* The diagonal entries of the third generation's mass matrices. */
static inline double left_stop2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msq3) + square(s->mt_stop) + s->d.up_left;
}

static inline double right_stop2(const mssm_spectrum *s)
{
    return signed_square(s->susy.mstr) + square(s->mt_stop) + s->d.up_right;
}

static inline double left_sbottom2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msq3) + abs_squared(s->mb_sbottom) + s->d.down_left;
}

static inline double right_sbottom2(const mssm_spectrum *s)
{
    return signed_square(s->susy.msbr) + abs_squared(s->mb_sbottom) + s->d.down_right;
}

/* b~L without the bottom mass, which is s~L for equal doublets. */
static inline double third_doublet2(const mssm_spectrum *s)
{
    const double mass2 = signed_square(s->susy.msq3) + s->d.down_left;
    return mass2 > 1 ? mass2 : 1;
}

/* The geometric mean of the stop masses. */
static inline double stop_scale(const mssm_spectrum *s)
{
    return sqrt(sqrt(s->stop.m2[0] * s->stop.m2[1]));
}

/* Everything but sbottom, mb_sbottom and eps, which solve_bottom_sector adds. */
susybsg_status build_spectrum(const susybsg_sminputs *sm, const susybsg_susy *susy, int scheme,
                              double mususy, mssm_spectrum *spectrum);

/* The mass matrices of the third generation for a given quark mass. */
eigensystem2 diagonalise_stops(const mssm_spectrum *spectrum, double mt);
eigensystem2 diagonalise_sbottoms(const mssm_spectrum *spectrum, double complex mb);

#endif
