/* The Fortran interface of the manual's section 3, as gfortran and g77 name and pass things: lower
 * case with an underscore, every argument by address, and a LOGICAL as an int. */
#ifndef FORTRAN_INTERFACE_H
#define FORTRAN_INTERFACE_H

#include "susybsg.h"

SUSYBSG_API void wilsoncoeff_(const int *imod, const int scheme[2], const double *mu0,
                              const double *mususy, const double *mumfv, const double *msq3,
                              const double *mstr, const double *msbr, const double *msql,
                              const double *At, const double *Ab, const double *mHp,
                              const double *mg, const double *M2, const double *mu,
                              const double *tanb, double CISM[6], double C7SM[2], double C8SM[2],
                              double CINP[6], double C7NP[2], double C8NP[2], int *prob,
                              int eqmass[SUSYBSG_MASS_COUNT]);

SUSYBSG_API void getbr_(const double *muw, const double *mut, const double *mub, const double *muc,
                        const double *E0, const double CINP[6], const double C7NP[2],
                        const double C8NP[2], double *BR);

#endif
