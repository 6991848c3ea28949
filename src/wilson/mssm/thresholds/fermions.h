/* The gluino, the charginos and the neutralinos: their vertices with a squark S and a down-type
 * quark, L = bar(F) (a P_L + b P_R) d S* + h.c., and the dipoles that they make. */
#ifndef WILSON_MSSM_THRESHOLDS_FERMIONS_H
#define WILSON_MSSM_THRESHOLDS_FERMIONS_H

#include "wilson/dipole.h"
#include "wilson/mssm/thresholds/kernels.h"

/* The factor of a squark's component along the quark's own partner, and that of the other
 * component times its Yukawa coupling. */
typedef struct {
    double complex gauge, yukawa;
} chiral_coupling;

typedef struct {
    double mass;
    chiral_coupling a, b;
    /* Vts* Vtb C = conj(a_s) (a_b rest + b_b yukawa / mb). C' has a and b exchanged. */
    split_dipole (*loop)(double mass, double squark_mass2);
} fermion;

static inline double complex vertex(chiral_coupling c, double complex own, double complex other)
{
    return c.gauge * own + c.yukawa * other;
}

enum { CHARGINOS = 2, NEUTRALINOS = 4 };

fermion make_gluino(const threshold_model *m);
void make_charginos(const threshold_model *m, fermion charginos[CHARGINOS]);
void make_neutralinos(const threshold_model *m, fermion neutralinos[NEUTRALINOS]);

#endif
